/** What goes before the `#` of a link that leaves the page. */
export interface LinkBase {
  readonly address: string;
  /** Whether only this computer can follow the link. Others must paste it into their own copy. */
  readonly isLocal: boolean;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** Nobody else can reach a copy on disk, so its links go to the published site, if the build knew of one. */
export function linkBaseOf(pageAddress: string, hostedAddress: string | null): LinkBase {
  const isOnDisk = !/^https?:/.test(pageAddress);
  if (!isOnDisk) return { address: pageAddress, isLocal: LOOPBACK.test(new URL(pageAddress).hostname) };
  return hostedAddress === null ? { address: pageAddress, isLocal: true } : { address: hostedAddress, isLocal: false };
}

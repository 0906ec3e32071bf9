import { InputError } from "./errors.ts";

export const LIMITS = {
  /** After unpacking. */
  inputBytes: 100_000_000,
  /** Mail and chat programs may cut a link that is longer. */
  safeLinkLength: 2_000,
  /** A link that its schedule would make longer than this goes without it. */
  linkWithScheduleLength: 60_000,
  workers: 64,
} as const;

/** Lets a caller refuse a file by its size, before reading it. */
export function checkInputSize(bytes: number): void {
  if (bytes > LIMITS.inputBytes) throw new InputError("The input is larger than the limit of 100 MB.");
}

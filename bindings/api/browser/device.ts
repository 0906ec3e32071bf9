import type { Device } from "../device.ts";

/** A worker's navigator has no `maxTouchPoints`, and only Chromium's has `deviceMemory`, in gigabytes. */
type Clues = Pick<Navigator, "hardwareConcurrency" | "userAgent"> & { maxTouchPoints?: number; deviceMemory?: number };

const LEAST_AMPLE_GIGABYTES = 4;

/** However much memory a phone or a tablet has, it lets a tab have little of it. */
function isHandheld({ userAgent, maxTouchPoints = 0 }: Clues): boolean {
  // An iPad calls itself a Mac, and so does an iPhone that asks for desktop sites.
  return /Android|iPhone|iPad|Mobile/.test(userAgent) || (userAgent.includes("Macintosh") && maxTouchPoints > 1);
}

export function deviceOf(clues: Clues): Device {
  const isScarce = isHandheld(clues) || (clues.deviceMemory ?? Infinity) < LEAST_AMPLE_GIGABYTES;
  return { cores: clues.hardwareConcurrency || 2, memory: isScarce ? "scarce" : "ample" };
}

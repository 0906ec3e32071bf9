import { onTestFinished } from "vitest";

/** Changes what `process.platform` says until the test ends. */
export function pretendPlatform(name: NodeJS.Platform): void {
  const real = process.platform;
  Object.defineProperty(process, "platform", { value: name });
  onTestFinished(() => void Object.defineProperty(process, "platform", { value: real }));
}

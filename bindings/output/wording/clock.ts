import { formatNumber, formatTime, rounded } from "./format.ts";

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
/** Each divides the next larger unit, so ticks fall on times that a clock makes round. */
export const TICK_STEPS = [
  ...[1, 2, 5, 10, 15, 30].flatMap((step) => [step, step * MINUTE]),
  ...[1, 2, 3, 4, 6, 12].map((step) => step * HOUR),
].sort((a, b) => a - b);

const twoDigits = (value: number): string => (value < 10 ? "0" : "") + formatTime(value);

/** Seconds from the first midnight as "06:05", "06:05:30" or, on the next day, "00:10 +1d". */
export function formatClock(secondsFromMidnight: number): string {
  const seconds = rounded(secondsFromMidnight);
  const day = Math.floor(seconds / DAY);
  const inDay = seconds - day * DAY;
  const parts = [Math.floor(inDay / HOUR), Math.floor((inDay % HOUR) / MINUTE)];
  if (inDay % MINUTE > 0) parts.push(inDay % MINUTE);
  return parts.map(twoDigits).join(":") + (day === 0 ? "" : ` ${day > 0 ? "+" : "−"}${Math.abs(day)}d`);
}

/** "12 min", "12 min 30 s" or "30 s". Hours stay minutes, in which delays are counted and compared. */
export function formatMinutes(length: number): string {
  const seconds = rounded(Math.abs(length));
  const [minutes, rest] = [Math.floor(seconds / MINUTE), seconds % MINUTE];
  const parts = [(minutes > 0 || rest === 0) && `${formatNumber(minutes)} min`, rest > 0 && `${formatTime(rest)} s`];
  return (length < 0 && seconds > 0 ? "-" : "") + parts.filter(Boolean).join(" ");
}

/** Round clock times between two, at most about `count` of them. All are seconds from midnight. */
export function clockTicks(from: number, to: number, count: number): number[] {
  const least = (to - from) / count;
  const step = TICK_STEPS.find((step) => step >= least) ?? Math.ceil(least / DAY) * DAY;
  const ticks: number[] = [];
  for (let tick = Math.ceil(from / step) * step; tick <= to; tick += step) ticks.push(tick);
  return ticks;
}

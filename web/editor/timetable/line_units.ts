import type { LineFacts } from "../draft.ts";
import { withDecimalPoint } from "../located_text.ts";
import { rounded } from "../../../bindings/output/wording/format.ts";

const twoDigits = (value: number): string => (value < 10 ? "0" : "") + String(value);

/** Unlike the chart's clock it counts on past midnight, as "25:10", which a timetable reads back. */
export function clockText(time: number): string {
  const seconds = rounded(time);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return (seconds % 60 > 0 ? [...parts, rounded(seconds % 60)] : parts).map(twoDigits).join(":");
}

/** Between an instance's unit and the grid's clock times and minutes. Without a clock, the unit passes for a minute. */
export class LineUnits {
  readonly seconds: number;

  constructor(private readonly line: Omit<LineFacts, "spare">) {
    this.seconds = line.unitSeconds ?? 60;
  }

  timeText(time: number): string {
    return this.line.unitSeconds === null
      ? String(rounded(time))
      : clockText(this.line.clockSeconds + time * this.seconds);
  }

  timeAt(secondsFromMidnight: number): number {
    const time = (secondsFromMidnight - this.line.clockSeconds) / this.seconds;
    return this.line.unitSeconds === null ? rounded(time) : time;
  }

  /** Five decimals of a minute keep three of a second. */
  minutesText(length: number): string {
    return String(Number(((length * this.seconds) / 60).toFixed(5)));
  }

  /** `offset` plus so many minutes. What is no number stays as it is, for the engine to refuse. */
  fromMinutes(text = "", offset = 0): string {
    const minutes = Number(withDecimalPoint(text));
    return Number.isFinite(minutes) ? String(rounded(offset + (minutes * 60) / this.seconds)) : text;
  }
}

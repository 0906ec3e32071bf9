/** A shop's clock. It is wall-clock time, so all of it is reckoned in UTC, which has no summer time. */

import type { Clock } from "../../api/types.ts";
import { DAY, formatClock, HOUR, MINUTE } from "./clock.ts";
import { formatNumber, formatTime, rounded } from "./format.ts";

const UNIT_SECONDS = { second: 1, minute: MINUTE, hour: HOUR, day: DAY };
const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const LENGTHS = [
  ["d", DAY],
  ["h", HOUR],
  ["min", MINUTE],
  ["s", 1],
] as const;

export interface Day {
  readonly weekday: string;
  readonly day: number;
  readonly month: string;
  readonly year: number;
}

/** Of a moment in seconds from 1970. */
export function dayOf(seconds: number): Day {
  const date = new Date(1000 * seconds);
  const [weekday, month] = [WEEKDAYS[date.getUTCDay()], MONTHS[date.getUTCMonth()]];
  return { weekday, day: date.getUTCDate(), month, year: date.getUTCFullYear() };
}

/** Converts between an instance's times and the calendar, and puts them into words. */
export class Dates {
  readonly unitSeconds: number;
  readonly #start: number;
  readonly #year: number;

  constructor({ start, unit }: Clock) {
    this.unitSeconds = UNIT_SECONDS[unit];
    this.#start = Date.parse(`${start}Z`) / 1000;
    this.#year = dayOf(this.#start).year;
  }

  /** From 1970. */
  secondsOf(time: number): number {
    return this.#start + this.#seconds(time);
  }

  timeOf(seconds: number): number {
    return (seconds - this.#start) / this.unitSeconds;
  }

  /** "Thu 5 Mar 14:30", with the year if it is not that of time 0. Where the unit is a day, midnight goes unsaid. */
  moment(time: number): string {
    const [date, clock] = this.#parts(time, false);
    return this.unitSeconds === DAY && clock === "00:00" ? date : `${date} ${clock}`.trim();
  }

  /** What ends at midnight belongs to the day before: "Fri 6 Mar 24:00". */
  end(time: number): string {
    return this.#parts(time, true).join(" ").trim();
  }

  /** "Thu 5 Mar". */
  day(time: number): string {
    return this.#parts(time, false)[0];
  }

  /** "Thu 5 Mar 08:00 to 12:00", with the second date only if it differs. */
  stretch(from: number, to: number): string {
    const [[firstDate, first], [lastDate, last]] = [this.#parts(from, false), this.#parts(to, to > from)];
    return firstDate === lastDate ? `${firstDate} ${first} to ${last}` : `${this.moment(from)} to ${this.end(to)}`;
  }

  /** "2 d 3 h 25 min". A day has 24 hours. */
  span(length: number): string {
    return inUnits(this.#seconds(length), LENGTHS);
  }

  /** "2 d 3 h": the two largest units, cut off and never rounded up. */
  brief(length: number): string {
    const seconds = this.#seconds(length);
    const largest = LENGTHS.findIndex(([, size]) => size <= Math.abs(seconds));
    const least = largest < 0 ? undefined : LENGTHS.at(largest + 1)?.[1];
    return inUnits(least ? Math.trunc(seconds / least) * least : seconds, LENGTHS);
  }

  /** "30 h": hours stay hours, since a working day has fewer than 24. */
  work(length: number): string {
    return inUnits(this.#seconds(length), this.unitSeconds === DAY ? LENGTHS : LENGTHS.slice(1));
  }

  /** A thousandth of an hour is 3.6 s, so 20 minutes are 0.333 hours. What is finer than that unit is noise. */
  #seconds(length: number): number {
    const seconds = length * this.unitSeconds;
    const step = this.unitSeconds >= HOUR ? MINUTE : 1;
    const whole = Math.round(seconds / step) * step;
    return this.unitSeconds === 1 || whole === 0 ? rounded(seconds) : whole;
  }

  #parts(time: number, isEnd: boolean): [date: string, clock: string] {
    const seconds = this.secondsOf(time);
    const midnight = (isEnd ? Math.ceil(seconds / DAY) - 1 : Math.floor(seconds / DAY)) * DAY;
    const { weekday, day, month, year } = dayOf(midnight);
    // No calendar reaches as far as the largest times.
    if (Number.isNaN(year)) return [formatTime(time), ""];
    const date = `${weekday} ${day} ${month}${year === this.#year ? "" : ` ${year}`}`;
    return [date, seconds - midnight === DAY ? "24:00" : formatClock(seconds - midnight)];
  }
}

function inUnits(seconds: number, units: readonly (typeof LENGTHS)[number][]): string {
  let rest = Math.abs(seconds);
  const parts = units.flatMap(([name, size]) => {
    const count = size === 1 ? rounded(rest) : Math.floor(rest / size);
    rest -= count * size;
    return count > 0 ? `${formatNumber(count)} ${name}` : [];
  });
  return parts.length === 0 ? "0" : (seconds < 0 ? "-" : "") + parts.join(" ");
}

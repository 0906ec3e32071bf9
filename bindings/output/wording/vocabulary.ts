import { scaleLinear } from "d3-scale";
import type { Instance, Line } from "../../api/types.ts";
import { clockTicks, formatClock, formatMinutes } from "./clock.ts";
import { Dates } from "./dates.ts";
import { formatNumber, formatTime } from "./format.ts";

/** The words and the units in which an instance is spoken of. Nouns are singular, lower case and take a plain "s". */
export interface Vocabulary {
  readonly domain: "shop" | "railway";
  readonly job: string;
  readonly machine: string;
  readonly operation: string;
  readonly tardiness: string;
  readonly weight: string;
  readonly completion: string;
  /** The charts' labels for a release date and for a job's tardiness. */
  readonly release: string;
  readonly lateBy: string;
  /** A point in time. */
  time(value: number): string;
  /** One at which something ends or is due. Among dates, midnight is then 24:00 of the day before. */
  end(value: number): string;
  /** "3 to 8". */
  stretch(from: number, to: number): string;
  /** A length of time. */
  span(value: number): string;
  /** The same for a badge: among dates, only its two largest units. */
  brief(value: number): string;
  /** A length of working time, such as a duration: among dates, in hours and not in days. */
  work(value: number): string;
  /** A weighted sum of times, which can have more decimals than a time. */
  total(value: number): string;
  /** A weighted number of jobs. */
  count(value: number): string;
  /** Round times for an axis, about `count` of them. */
  ticks(from: number, to: number, count: number): number[];
  /** A minute in the instance's unit, or null where there is no clock. */
  readonly minute: number | null;
  /** Null unless the instance has a `clock`. A railway's times of day are no dates. */
  readonly dates: Dates | null;
}

type TimeWords = Pick<Vocabulary, "time" | "end" | "stretch" | "span" | "brief" | "work">;

/** Without dates, there is one way to say a moment and one to say a length. */
export function timeWords(time: TimeWords["time"], span: TimeWords["span"]): TimeWords {
  return { time, end: time, stretch: (from, to) => `${time(from)} to ${time(to)}`, span, brief: span, work: span };
}

export const SHOP: Vocabulary = {
  domain: "shop",
  job: "job",
  machine: "machine",
  operation: "operation",
  tardiness: "tardiness",
  weight: "weight",
  completion: "completion",
  release: "Release",
  lateBy: "Late by",
  ...timeWords(formatTime, formatTime),
  total: formatNumber,
  count: formatNumber,
  ticks: (from, to, count) => scaleLinear().domain([from, to]).ticks(count),
  minute: null,
  dates: null,
};

const RAILWAY: Vocabulary = {
  ...SHOP,
  domain: "railway",
  job: "train",
  machine: "section",
  operation: "run",
  tardiness: "delay",
  weight: "priority",
  completion: "arrival",
  release: "Ready",
  lateBy: "Delay",
};

/** A shorter chain of machines is more likely a small shop whose routes happen to line up. */
const LEAST_INFERRED_SECTIONS = 4;

function withClock(unitSeconds: number, clockSeconds: number): Vocabulary {
  const onClock = (time: number): number => clockSeconds + time * unitSeconds;
  const span = (length: number): string => formatMinutes(length * unitSeconds);
  return {
    ...RAILWAY,
    ...timeWords((time) => formatClock(onClock(time)), span),
    total: span,
    ticks: (from, to, count) =>
      clockTicks(onClock(from), onClock(to), count).map((tick) => (tick - clockSeconds) / unitSeconds),
    minute: 60 / unitSeconds,
  };
}

function withDates(nouns: Vocabulary, dates: Dates): Vocabulary {
  return {
    ...nouns,
    time: (time) => dates.moment(time),
    end: (time) => dates.end(time),
    stretch: (from, to) => dates.stretch(from, to),
    span: (length) => dates.span(length),
    brief: (length) => dates.brief(length),
    work: (length) => dates.work(length),
    total: (length) => dates.span(length),
    ticks: (from, to, count) =>
      clockTicks(dates.secondsOf(from), dates.secondsOf(to), count).map((tick) => dates.timeOf(tick)),
    minute: 60 / dates.unitSeconds,
    dates,
  };
}

function hasBothDirections({ jobs }: Instance, { origins, destinations }: Line): boolean {
  const setsOutForwards = jobs.map(({ firstOperation }, job) => destinations[firstOperation] > origins[job]);
  return setsOutForwards.includes(true) && setsOutForwards.includes(false);
}

/** A flow shop has a line too, and gets its diagram, but is still spoken of as a shop. */
export function isRailway(instance: Instance): boolean {
  return vocabularyOf(instance).domain === "railway";
}

function chooseVocabulary(instance: Instance): Vocabulary {
  const { line, clock } = instance;
  if (line && line.unitSeconds !== null) return withClock(line.unitSeconds, line.clockSeconds);
  if (clock) return withDates(line?.inferred === false ? RAILWAY : SHOP, new Dates(clock));
  if (!line) return SHOP;
  if (!line.inferred) return RAILWAY;
  return line.sections.length >= LEAST_INFERRED_SECTIONS && hasBothDirections(instance, line) ? RAILWAY : SHOP;
}

const chosen = new WeakMap<Instance, Vocabulary>();

/** For an instance that stands for trains, but has no line. */
export function speakAsRailway(instance: Instance): void {
  chosen.set(instance, RAILWAY);
}

export function vocabularyOf(instance: Instance): Vocabulary {
  const words = chosen.get(instance) ?? chooseVocabulary(instance);
  chosen.set(instance, words);
  return words;
}

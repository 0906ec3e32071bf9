import { scaleLinear } from "d3-scale";
import type { Instance, Line } from "../../api/types.ts";
import { clockTicks, formatClock, formatMinutes } from "./clock.ts";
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
  /** A length of time. */
  span(value: number): string;
  /** A weighted sum of times, which can have more decimals than a time. */
  total(value: number): string;
  /** A weighted number of jobs. */
  count(value: number): string;
  /** Round times for an axis, about `count` of them. */
  ticks(from: number, to: number, count: number): number[];
  /** A minute in the instance's unit, or null where there is no clock. */
  readonly minute: number | null;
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
  time: formatTime,
  span: formatTime,
  total: formatNumber,
  count: formatNumber,
  ticks: (from, to, count) => scaleLinear().domain([from, to]).ticks(count),
  minute: null,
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
    time: (time) => formatClock(onClock(time)),
    span,
    total: span,
    ticks: (from, to, count) =>
      clockTicks(onClock(from), onClock(to), count).map((tick) => (tick - clockSeconds) / unitSeconds),
    minute: 60 / unitSeconds,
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

function chooseVocabulary(instance: Instance, line: Line): Vocabulary {
  if (line.unitSeconds !== null) return withClock(line.unitSeconds, line.clockSeconds);
  if (!line.inferred) return RAILWAY;
  return line.sections.length >= LEAST_INFERRED_SECTIONS && hasBothDirections(instance, line) ? RAILWAY : SHOP;
}

const chosen = new WeakMap<Instance, Vocabulary>();

export function vocabularyOf(instance: Instance): Vocabulary {
  if (!instance.line) return SHOP;
  const words = chosen.get(instance) ?? chooseVocabulary(instance, instance.line);
  chosen.set(instance, words);
  return words;
}

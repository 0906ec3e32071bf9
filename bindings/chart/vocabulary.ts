import type { Instance } from "../api/types.ts";
import { formatNumber, formatTime } from "./format.ts";

/** The words and the units in which an instance is spoken of. Nouns are singular, lower case and take a plain "s". */
export interface Vocabulary {
  readonly job: string;
  readonly machine: string;
  readonly operation: string;
  readonly tardiness: string;
  readonly weight: string;
  /** A point in time. */
  time(value: number): string;
  /** A length of time. */
  span(value: number): string;
  /** An objective's value, to which weights can give more decimals than a time has. */
  total(value: number): string;
}

const SHOP: Vocabulary = {
  job: "job",
  machine: "machine",
  operation: "operation",
  tardiness: "tardiness",
  weight: "weight",
  time: formatTime,
  span: formatTime,
  total: formatNumber,
};

export const vocabularyOf: (instance: Instance) => Vocabulary = () => SHOP;

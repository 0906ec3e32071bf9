/** The words for set-ups, factors and times, which the page and the command share. */

import type { AlgorithmInfo } from "../../api/types.ts";
import { counted } from "../wording/phrases.ts";
import { trialCount } from "./run.ts";
import type { Setup } from "./setup.ts";

export const NOUNS = {
  shop: { instance: "job shop", jobs: "job", machines: "machine" },
  line: { instance: "single-track line", jobs: "train", machines: "section" },
} as const;

export type Nouns = (typeof NOUNS)[Setup["kind"]];

const threeDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export function labelOf(algorithms: readonly AlgorithmInfo[], name: string): string {
  return algorithms.find((algorithm) => algorithm.name === name)?.label ?? name;
}

export function formatFactor(factor: number): string {
  return Number.isFinite(factor) ? threeDigits.format(factor) : "∞";
}

export function formatDuration(seconds: number): string {
  if (seconds < 0.0009995) return `${threeDigits.format(seconds * 1e6)}\u00a0µs`;
  return seconds < 0.9995 ? `${threeDigits.format(seconds * 1e3)}\u00a0ms` : `${threeDigits.format(seconds)}\u00a0s`;
}

function span(sizes: readonly number[], noun: string): string {
  return `${sizes.length > 1 ? `${sizes[0]} to ` : ""}${counted(sizes[sizes.length - 1], noun)}`;
}

export function describeSetup(setup: Setup): string {
  const nouns = NOUNS[setup.kind];
  const sizes = `${span(setup.jobs, nouns.jobs)} and ${span(setup.machines, nouns.machines)}`;
  return `${counted(trialCount(setup), `random ${nouns.instance}`)} with ${sizes}`;
}

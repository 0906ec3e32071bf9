import type { AlgorithmInfo } from "../../../bindings/api/types.ts";
import type { Trial } from "../../../bindings/output/experiment/run.ts";
import type { Setup } from "../../../bindings/output/experiment/setup.ts";
import { NOUNS } from "../../../bindings/output/experiment/wording.ts";
import { counted } from "../../../bindings/output/wording/phrases.ts";
import type { Mark } from "./marks.ts";
import type { Label } from "./text.ts";

export interface PlotData {
  readonly setup: Setup;
  readonly trials: readonly Trial[];
  readonly algorithms: readonly AlgorithmInfo[];
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What every plot has, and its frame draws. */
export interface Plot {
  readonly title: string;
  /** At least the height that was offered. */
  readonly height: number;
  readonly labels: readonly Label[];
  readonly marks: readonly Mark[];
  /** Shown until a mark is chosen. */
  readonly hint: string;
}

/** What the views of the plots take. */
export interface PlotProps {
  readonly data: PlotData;
  readonly visited: string | null;
  readonly onopen: (mark: Mark) => void;
}

export function describeSize({ kind }: Setup, { jobs, machines }: Trial): string {
  return `${counted(jobs, NOUNS[kind].jobs)}, ${counted(machines, NOUNS[kind].machines)}`;
}

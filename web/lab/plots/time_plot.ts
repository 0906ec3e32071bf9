/** Solving time against one dimension. Both axes are logarithmic, so a power law is a straight line. */

import { scaleLog } from "d3-scale";
import { matchOf, wasCut } from "../../../bindings/output/experiment/claims.ts";
import { groupBySize, type Trial } from "../../../bindings/output/experiment/run.ts";
import { geometricMean } from "../../../bindings/output/experiment/statistics.ts";
import { formatDuration, labelOf, NOUNS } from "../../../bindings/output/experiment/wording.ts";
import { formatNumber } from "../../../bindings/output/wording/format.ts";
import { capitalised } from "../../../bindings/output/wording/phrases.ts";
import type { Mark } from "./marks.ts";
import { describeSize, type Plot, type PlotData, type Size } from "./plot.ts";
import { flow, type Label, LINE_HEIGHT, PADDING, thinned, widthOf } from "./text.ts";

export type Dimension = "jobs" | "machines";

export interface Series {
  readonly algorithm: string;
  /** Where its sample stands in the legend. */
  readonly key: { readonly x: number; readonly y: number };
  readonly points: readonly (Mark & { readonly isCut: boolean })[];
  /** Through the geometric means, as the `points` of a polyline. */
  readonly line: string;
}

export interface TimePlot extends Plot {
  readonly left: number;
  readonly right: number;
  readonly gridYs: readonly number[];
  readonly series: readonly Series[];
}

/** More would hide each other and slow the page down. The lines use every run. */
const MOST_POINTS = 1200;
export const KEY_WIDTH = 22;
const AXIS_WIDTH = 53;
const AXIS_HEIGHT = 44;
const INSET = 18;
const RING = 13;

/** The powers of ten that span all times. Both plots have the same, so their slopes can be compared. */
function decadesOf(trials: readonly Trial[]): number[] {
  const logs = trials.flatMap(({ runs }) => Object.values(runs).map(({ seconds }) => Math.log10(seconds)));
  const first = Math.floor(logs.reduce((a, b) => Math.min(a, b), logs[0] ?? -5));
  const last = Math.max(first + 1, Math.ceil(logs.reduce((a, b) => Math.max(a, b), logs[0] ?? 0)));
  return Array.from({ length: last - first + 1 }, (_, index) => 10 ** (first + index));
}

export function layOutTimePlot(data: PlotData, dimension: Dimension, { width, height }: Size): TimePlot {
  const { setup, trials, algorithms } = data;
  const other = dimension === "jobs" ? "machines" : "jobs";
  const nouns = NOUNS[setup.kind];
  const sizes = setup[dimension];
  const names = [...new Set([matchOf(setup.algorithms).subject, ...setup.algorithms])];
  const drawn = trials.slice(0, Math.floor(MOST_POINTS / names.length));

  const legend = names.map((name) => labelOf(algorithms, name));
  const legendWidths = legend.map((text) => KEY_WIDTH + widthOf(text));
  const keys = flow(legendWidths, width, 14);
  const top = keys[keys.length - 1].y + LINE_HEIGHT + 6;
  // A long legend makes the plot taller.
  const bottom = Math.max(height - AXIS_HEIGHT, top + 120);
  const [left, right] = [PADDING + AXIS_WIDTH, width - PADDING];
  const decades = decadesOf(trials);
  const x = scaleLog([sizes[0], sizes[sizes.length - 1]], [left + INSET, right - INSET]);
  const y = scaleLog([decades[0], decades[decades.length - 1]], [bottom, top]);

  // The points of one size fan out by the other dimension, smallest on the left.
  const fan = Math.min(24, ...sizes.slice(1).map((size, index) => 0.7 * (x(size) - x(sizes[index]))));
  const shift = (trial: Trial): number =>
    fan * ((setup[other].indexOf(trial[other]) + 0.5) / setup[other].length - 0.5);

  // A mean over only some sizes of the other dimension would bend the line, so such a mean is left out.
  const groups = groupBySize(trials);
  const columns = sizes
    .map((size) => groups.filter(([trial]) => trial[dimension] === size))
    .filter((column) => column.length === setup[other].length);

  const series = names.map((algorithm, index): Series => {
    const typical = (group: Trial[]): number => geometricMean(group.map(({ runs }) => runs[algorithm].seconds));
    const points = drawn.map((trial) => {
      const { seconds, value } = trial.runs[algorithm];
      const isCut = wasCut(trial, algorithm);
      const outcome = `${formatDuration(seconds)}${isCut ? " (time limit)" : ""}, tardiness ${formatNumber(value)}`;
      return {
        id: `${dimension} ${trial.seed} ${algorithm}`,
        x: x(trial[dimension]) + shift(trial),
        y: y(seconds),
        width: RING,
        height: RING,
        trial,
        algorithm,
        isCut,
        text: `${describeSize(setup, trial)}, seed ${trial.seed}. ${legend[index]}: ${outcome}.`,
      };
    });
    const line = columns.map((column) => `${x(column[0][0][dimension])},${y(geometricMean(column.map(typical)))}`);
    return { algorithm, key: keys[index], points, line: line.join(" ") };
  });

  const marks = series.flatMap(({ points }) => points);
  const axisTitle = `${capitalised(nouns[dimension])}s (${dimension === "jobs" ? "n" : "m"}), log scale`;
  const labels: Label[] = [
    ...keys.map((key, index): Label => ({ x: key.x + KEY_WIDTH, y: key.y, text: legend[index], anchor: "start" })),
    ...thinned(decades.map((time) => ({ x: left - 6, y: y(time), text: formatDuration(time), anchor: "end" }))),
    ...thinned(sizes.map((size) => ({ x: x(size), y: bottom + 13, text: String(size), anchor: "middle" }))),
    { x: (left + right) / 2, y: bottom + 32, text: axisTitle, anchor: "middle" },
  ];
  const hint = [
    drawn.length < trials.length ? `Points show the first ${drawn.length} instances` : "A point is one run",
    marks.some(({ isCut }) => isCut) ? ", hollow if it met the time limit" : "",
    ". Choose one to open its instance.",
  ];
  return {
    title: `Time against ${nouns[dimension]}s`,
    height: bottom + AXIS_HEIGHT,
    labels,
    marks,
    hint: hint.join(""),
    left,
    right,
    gridYs: decades.map(y),
    series,
  };
}

/** For each size, the subject's total tardiness over the rival's. */

import { scaleBand } from "d3-scale";
import { matchOf } from "../../../bindings/output/experiment/claims.ts";
import { groupBySize, type Trial } from "../../../bindings/output/experiment/run.ts";
import { sum } from "../../../bindings/output/experiment/statistics.ts";
import { labelOf, NOUNS } from "../../../bindings/output/experiment/wording.ts";
import { formatNumber } from "../../../bindings/output/wording/format.ts";
import { capitalised, counted } from "../../../bindings/output/wording/phrases.ts";
import type { Mark } from "./marks.ts";
import { HEAT_RANGE } from "./palette.ts";
import { describeSize, type Plot, type PlotData, type Size } from "./plot.ts";
import { flow, FONT_SIZE, type Label, PADDING, thinned, widthOf } from "./text.ts";

export interface Tile {
  /** Of its middle. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Null until there are data. */
  readonly ratio: number | null;
  /** Empty if it does not fit. */
  readonly text: string;
}

export interface HeatMap extends Plot {
  /** The cells, and then the steps of the legend. */
  readonly tiles: readonly Tile[];
  readonly rowTitle: { readonly x: number; readonly y: number; readonly text: string };
}

const AXIS_WIDTH = 24;
const AXIS_HEIGHT = 44;
const GAP = 2;
const LEGEND_STEPS = ["⅛", "¼", "½", "1", "2", "4", "8"];
const LEGEND_HEIGHT = 18;

function formatRatio(top: number, bottom: number, sign: string): string {
  if (bottom === 0) return top === 0 ? "0:0" : "∞";
  const ratio = top / bottom;
  // One decimal would hide whether a ratio near 1 is within the claim's 10%.
  return ratio.toFixed(ratio < 1.5 ? 2 : ratio < 10 ? 1 : 0) + sign;
}

/** The instance with the median difference in tardiness. */
function typicalOf(group: readonly Trial[], subject: string, rival: string): Trial {
  const difference = ({ runs }: Trial): number => runs[subject].value - runs[rival].value;
  return [...group].sort((a, b) => difference(a) - difference(b))[group.length >> 1];
}

function legendTiles(left: number, right: number, y: number): Tile[] {
  const width = (right - left) / LEGEND_STEPS.length;
  return LEGEND_STEPS.map((step, index) => ({
    x: left + (index + 0.5) * width,
    y,
    width,
    height: LEGEND_HEIGHT,
    ratio: 2 ** index / HEAT_RANGE,
    text: step,
  }));
}

export function layOutHeatMap({ setup, trials, algorithms }: PlotData, { width, height }: Size): HeatMap {
  const nouns = NOUNS[setup.kind];
  const { subject, rival } = matchOf(setup.algorithms);
  const subjectLabel = labelOf(algorithms, subject);
  const rivalLabel = rival === null ? "its rival" : labelOf(algorithms, rival);

  const whole = `${subjectLabel} ÷ ${rivalLabel}`;
  const subtitle = widthOf(whole) <= width - 2 * PADDING ? [whole] : [`${subjectLabel} ÷`, rivalLabel];
  const subtitlePlaces = flow(subtitle.map(widthOf), width, 4);
  const legendY = subtitlePlaces[subtitle.length - 1].y + 23;
  const left = PADDING + AXIS_WIDTH + widthOf(String(setup.jobs.at(-1)));
  const [right, top, bottom] = [width - PADDING, legendY + 18, height - AXIS_HEIGHT];
  const columns = scaleBand(setup.machines, [left, right]);
  const rows = scaleBand(setup.jobs, [bottom, top]);
  const x = (machines: number): number => (columns(machines) ?? 0) + columns.bandwidth() / 2;
  const y = (jobs: number): number => (rows(jobs) ?? 0) + rows.bandwidth() / 2;
  const cell = { width: columns.bandwidth() - GAP, height: rows.bandwidth() - GAP };
  const fits = (text: string): boolean => widthOf(text) <= cell.width && FONT_SIZE <= cell.height;

  const groups = groupBySize(trials);
  const tiles: Tile[] = [];
  const marks: Mark[] = [];
  for (const jobs of setup.jobs) {
    for (const machines of setup.machines) {
      const box = { x: x(machines), y: y(jobs), ...cell };
      const group = groups.find(([trial]) => trial.jobs === jobs && trial.machines === machines);
      if (!group || rival === null) {
        tiles.push({ ...box, ratio: null, text: "" });
        continue;
      }
      const [own, rivals] = [subject, rival].map((name) => sum(group.map(({ runs }) => runs[name].value)));
      const ratio = formatRatio(own, rivals, fits("0.00×") ? "×" : "");
      tiles.push({ ...box, ratio: own === rivals ? 1 : own / rivals, text: fits(ratio) ? ratio : "" });
      const trial = typicalOf(group, subject, rival);
      const totals = `${formatNumber(own)} against ${formatNumber(rivals)} in ${counted(group.length, "instance")}`;
      const text = `${describeSize(setup, trial)}: ${totals}. Seed ${trial.seed} is typical.`;
      marks.push({ ...box, id: `ratio ${jobs} ${machines}`, trial, algorithm: subject, text });
    }
  }

  const hints = [
    tiles.some(({ text }) => text === "∞") && `At ∞ only ${subjectLabel} is late.`,
    tiles.some(({ text }) => text === "0:0") && "At 0:0 neither is late.",
    "Choose a cell to open a typical instance.",
  ];
  const [better, worse] = ["better", "worse"];
  const labels: Label[] = [
    ...subtitle.map((text, index): Label => ({ ...subtitlePlaces[index], text, anchor: "start" })),
    { x: PADDING, y: legendY, text: better, anchor: "start" },
    { x: right, y: legendY, text: worse, anchor: "end" },
    ...thinned(setup.jobs.map((jobs) => ({ x: left - 5, y: y(jobs), text: String(jobs), anchor: "end" }))),
    ...thinned(setup.machines.map((count) => ({ x: x(count), y: bottom + 13, text: String(count), anchor: "middle" }))),
    { x: (left + right) / 2, y: bottom + 32, text: `${capitalised(nouns.machines)}s (m)`, anchor: "middle" },
  ];
  return {
    title: "Ratio of total tardiness",
    height,
    labels,
    marks,
    hint: rival === null ? "This needs a second algorithm." : hints.filter(Boolean).join(" "),
    tiles: [...tiles, ...legendTiles(PADDING + widthOf(better) + 4, right - widthOf(worse) - 8, legendY)],
    rowTitle: { x: PADDING + 6, y: (top + bottom) / 2, text: `${capitalised(nouns.jobs)}s (n)` },
  };
}

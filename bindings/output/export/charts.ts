/** The charts of a schedule, or of two that are compared, as figures for a slide or a paper. */

import type { Duetime, Instance, Schedule } from "../../api/types.ts";
import { createFrame } from "../chart/frame.ts";
import { drawGantt } from "../chart/gantt.ts";
import { sharedHorizon, type Horizon } from "../chart/horizon.ts";
import { createLayout } from "../chart/layout.ts";
import { drawWholeDiagram } from "../chart/line/diagram.ts";
import { createLineScene } from "../chart/line/scene.ts";
import type { Marks } from "../chart/marks.ts";
import { createScene, type Grouping } from "../chart/scene.ts";
import type { Theme } from "../chart/theme.ts";
import { FIT } from "../chart/viewport.ts";
import { counted } from "../wording/phrases.ts";
import { CANNOT_RUN, latenessOf, qualityOf, totalOf } from "../wording/objectives.ts";
import { isRailway, vocabularyOf } from "../wording/vocabulary.ts";
import { drawFigure, type Figure, type Look, type Panel } from "./figure.ts";
import { differenceKeys, ganttKeys, jobKeys, lineKeys } from "./keys.ts";
import type { Picture } from "./svg_painter.ts";

/** `line` is the time-distance diagram of the schedule, and `wished` that of the timetable before it. */
export const CHART_VIEWS = ["machine", "job", "line", "wished"] as const;
export type ChartView = (typeof CHART_VIEWS)[number];

export interface ChartedRun {
  readonly schedule: Schedule;
  /** How it was made, such as an algorithm's label. */
  readonly label: string;
}

export interface Chart {
  readonly instance: Instance;
  readonly view: ChartView;
  /** Several are drawn on one time axis. */
  readonly runs: readonly ChartedRun[];
  /** How they differ. */
  readonly marks?: Marks | undefined;
  /** Whether closed time is folded away. By default, as the page does at first. */
  readonly folds?: boolean | null;
}

/** Across a slide, this text is about 12 points. */
const SIZE = { width: 1232, fontSize: 16 };
/** A slide's room for charts, of which several may take a little more. */
const ROOM = { one: 500, several: 640 };
/** Rows keep their names and labels, in a taller figure, for as long as it fits a page. */
const ROW = { least: 24, most: 84 };
const TALLEST = 1440;
const AXES = 76;

export function viewsOf(instance: Instance): ChartView[] {
  return CHART_VIEWS.filter((view) => view === "machine" || view === "job" || instance.line);
}

export function defaultView(instance: Instance): ChartView {
  return instance.line?.inferred === false ? "line" : "machine";
}

export function viewTitle(instance: Instance, view: ChartView): string {
  if (view === "line") return "Time–distance diagram";
  return view === "wished" ? "Time–distance diagram as wished" : `Gantt chart by ${vocabularyOf(instance)[view]}`;
}

function headingOf(instance: Instance, { schedule, label }: ChartedRun): Pick<Panel, "caption" | "warning"> {
  const facts = [label, totalOf(instance, schedule), latenessOf(instance, schedule)];
  const canRun = schedule.runnable !== false;
  const caption = [...facts, canRun && qualityOf(instance, schedule)].filter(Boolean).join(" · ");
  return canRun ? { caption } : { caption, warning: CANNOT_RUN };
}

function heightOf(rows: number, panels: number, rowHeight = ROW.most): number {
  const room = (panels === 1 ? ROOM.one : ROOM.several) / panels;
  const needed = AXES + rows * ROW.least;
  return Math.round(Math.min(AXES + rows * rowHeight, needed <= TALLEST / panels ? Math.max(room, needed) : room));
}

type Content = Pick<Figure, "panels" | "legend">;

function gantt({ instance, runs, marks, folds }: Chart, grouping: Grouping, horizon: Horizon, theme: Theme): Content {
  const schedules = runs.map(({ schedule }) => schedule);
  const panels = runs.map((run): Panel => {
    const scene = createScene(instance, run.schedule, grouping, folds);
    const height = heightOf(scene.rows.length, runs.length);
    return {
      ...headingOf(instance, run),
      height,
      draw(painter) {
        const layout = createLayout(scene, horizon, { ...SIZE, height, measure: painter.measure });
        drawGantt({ painter, frame: createFrame(scene, layout, FIT), theme, followed: null, active: null, marks });
      },
    };
  });
  const jobs = grouping === "job" ? [] : jobKeys(instance, runs.length === 1 ? schedules[0] : undefined);
  return {
    panels,
    legend: [jobs, [...ganttKeys(instance, schedules, grouping), ...(marks ? differenceKeys(false) : [])]],
  };
}

async function diagram(engine: Duetime, chart: Chart, horizon: Horizon, theme: Theme): Promise<Content> {
  const { instance, runs, marks, view } = chart;
  const traffics = await Promise.all(runs.map(({ schedule }) => engine.traffic(instance, schedule)));
  const phase = view === "wished" ? "before" : "after";
  const scenes = runs.map(({ schedule }, at) => createLineScene(instance, schedule, traffics[at], phase));
  const height = heightOf(scenes[0].track.line.sections.length, runs.length, Infinity);
  const wish = `${isRailway(instance) ? "As wished" : "Unhindered"} · ${counted(traffics[0].conflictCount, "conflict")}`;
  const panels = scenes.map((scene, at): Panel => ({
    ...(view === "wished" ? { caption: wish } : headingOf(instance, runs[at])),
    height,
    draw: (painter) => drawWholeDiagram(painter, scene, { ...SIZE, height, theme, horizon, marks }),
  }));
  return { panels, legend: [[...lineKeys(scenes), ...(marks ? differenceKeys(true) : [])]] };
}

/** The whole chart, whatever the zoom on the screen. */
export async function chartPicture(engine: Duetime, chart: Chart, look: Look): Promise<Picture> {
  const { instance, view, runs } = chart;
  const horizon = sharedHorizon(
    instance,
    runs.map(({ schedule }) => schedule),
  );
  const content =
    view === "machine" || view === "job"
      ? gantt(chart, view, horizon, look.theme)
      : await diagram(engine, chart, horizon, look.theme);
  return drawFigure({ ...SIZE, ...content, title: instance.name }, look);
}

import type { Duetime, Instance } from "../../bindings/api/types.ts";
import {
  chartPicture,
  viewsOf,
  viewTitle,
  type ChartedRun,
  type ChartView,
} from "../../bindings/output/export/charts.ts";
import { counted } from "../../bindings/output/wording/phrases.ts";
import { differencesOf } from "../compare/differences.ts";
import type { SolveScreen } from "../sharing/links/solve_place.ts";
import { bestRun, runLabel, type Run } from "../solve/runs.ts";
import type { PictureChoice } from "./pictures.ts";

function comparedRuns({ comparison, runs, settings }: SolveScreen): Run[] {
  const pair = comparison?.pair?.flatMap((algorithm) => bestRun(runs, algorithm, settings.objective) ?? []) ?? [];
  return pair.length === 2 ? pair : [];
}

function viewOnScreen({ settings: { view }, phase, comparison }: SolveScreen): ChartView {
  if (view === "line") return phase === "before" && !comparison ? "wished" : "line";
  return view === "table" ? "machine" : view;
}

/** The charts of the compared pair, or else of the shown schedule. The one on the screen comes first. */
export function solvePictures(engine: Duetime, instance: Instance, state: SolveScreen): PictureChoice[] {
  const pair = comparedRuns(state);
  const isPair = pair.length > 0;
  const shown = isPair ? pair : state.shown ? [state.shown] : [];
  // The title is the instance's name, which what-if changes leave as it was.
  const changes = state.whatIf ? `, after ${counted(state.whatIf.changes.length, "change")}` : "";
  const runs = shown.map(({ algorithm, schedule }): ChartedRun => ({
    schedule,
    label: runLabel(state.algorithms, algorithm) + changes,
  }));
  if (runs.length === 0) return [];

  const first = viewOnScreen(state);
  const views = viewsOf(instance).filter((view) => !(isPair && view === "wished"));
  views.sort((a, b) => Number(b === first) - Number(a === first));
  return views.map((view) => {
    const title = viewTitle(instance, view) + (isPair ? ", compared" : "");
    return {
      id: view,
      title,
      fileName: `${instance.name} ${title}`,
      async draw(look) {
        const found = isPair && (await differencesOf(engine, instance, pair[0].schedule, pair[1].schedule));
        const marks =
          found && found.changed.includes(1) ? { strong: found.changed, outlined: found.reordered } : undefined;
        return chartPicture(engine, { instance, view, runs, marks, folds: state.folds }, look);
      },
    };
  });
}

import type { AlgorithmInfo, Instance, LinkSettings, Objective } from "../../bindings/api/types.ts";
import { isRailway } from "../../bindings/output/wording/vocabulary.ts";
import { defaultObjective } from "../../bindings/output/wording/objectives.ts";

export const VIEWS = ["machine", "job", "table", "line"] as const;

export type View = (typeof VIEWS)[number];

export interface Settings {
  readonly algorithm: string;
  readonly objective: Objective;
  /** Null for the algorithm's own limit. */
  readonly seconds: number | null;
  readonly seed: number | null;
  readonly view: View;
}

export const FIRST_SETTINGS: Settings = {
  algorithm: "",
  objective: "tardiness",
  seconds: null,
  seed: null,
  view: "machine",
};

export function findAlgorithm(algorithms: readonly AlgorithmInfo[], name?: string): AlgorithmInfo | undefined {
  return algorithms.find((algorithm) => algorithm.name === name);
}

/** A link to Solve that names no view never means the diagram, since the page leaves out only "machine". */
function viewFor(instance: Instance, current: View, link: LinkSettings): View {
  const { line } = instance;
  const isSolveLink = Object.keys(link).length > 0 && (link.page?.mode ?? "solve") === "solve";
  const linked = VIEWS.find((view) => view === link.view);
  if (linked && (line || linked !== "line")) return linked;
  if (isSolveLink || !isRailway(instance)) return current === "line" ? "machine" : current;
  return line?.inferred ? current : "line";
}

/** A link's settings win over the `current` ones. What this version does not know is passed over. */
export function settingsFor(
  instance: Instance,
  algorithms: readonly AlgorithmInfo[],
  current: Settings,
  link: LinkSettings = {},
): Settings {
  const linked = findAlgorithm(algorithms, link.algorithm);
  return {
    algorithm: (linked ?? findAlgorithm(algorithms, current.algorithm) ?? algorithms[0]).name,
    objective: link.objective ?? defaultObjective(instance),
    seconds: link.seconds ?? (linked ? null : current.seconds),
    seed: link.seed ?? null,
    view: viewFor(instance, current.view, link),
  };
}

/** Leaves out what goes without saying, since every character counts in a link. */
export function linkSettings(instance: Instance, settings: Settings): Omit<LinkSettings, "page"> {
  return {
    algorithm: settings.algorithm,
    objective: settings.objective === defaultObjective(instance) ? undefined : settings.objective,
    seconds: settings.seconds ?? undefined,
    seed: settings.seed ?? undefined,
    view: settings.view === VIEWS[0] ? undefined : settings.view,
  };
}

import type { AlgorithmInfo, Explanation, Instance, LinkSettings } from "../../bindings/api/types.ts";
import type { MoveResult, Objective, Schedule, Traffic } from "../../bindings/api/types.ts";
import { isRailway } from "../../bindings/output/chart/vocabulary.ts";
import { hasDueDates } from "../../bindings/output/chart/wording.ts";
import type { Challenge } from "./classroom/challenge.ts";
import { NO_EDITS, type Edits } from "./classroom/edits.ts";
import type { Doubt, Origin } from "./opening/input.ts";
import type { ModeProps, Place } from "./mode.ts";
import type { Run } from "./solving/runs.ts";
import type { Variation } from "./railway/variation.ts";

export { hasDueDates };

export const VIEWS = ["machine", "job", "table", "line"] as const;
export type View = (typeof VIEWS)[number];

/** The timetable as it was wished for, with its conflicts, or as it is scheduled. */
export const PHASES = ["after", "before"] as const;
export type Phase = (typeof PHASES)[number];

export const MODES = ["solve", "learn", "lab"] as const;
export type Mode = (typeof MODES)[number];
/** The modes that keep their own state, and tell the page only their place. */
export type GuestMode = Exclude<Mode, "solve">;

export type Display = ModeProps["display"];
export const DISPLAYS: readonly Display[] = ["normal", "presenting", "embedded"];

/** The history stores this: add fields, and never change what one means. */
export interface Whereabouts {
  readonly mode: Mode;
  readonly display: Display;
  /** Where the user is, or was last, in each. */
  readonly places: Readonly<Record<GuestMode, Place>>;
}

/** An instance, and where it came from. */
export interface Work {
  readonly instance: Instance;
  /** The gallery's id for it. */
  readonly example: string | null;
  /** What was recognised, in words. */
  readonly format: string | null;
  readonly notices: readonly string[];
  readonly origin?: Origin;
  /** If its due dates were made with the slider. */
  readonly dating?: { readonly undated: Work; readonly factor: number };
}

/** One stay in the editor. */
export interface Editing {
  /** Names its draft in the tab's storage. */
  readonly id: string;
  /** It began with New. */
  readonly isNew: boolean;
}

export interface Settings {
  readonly algorithm: string;
  readonly objective: Objective;
  /** Null for the algorithm's own limit. */
  readonly seconds: number | null;
  readonly seed: number | null;
  readonly view: View;
}

export interface Problem {
  readonly title: string;
  readonly message: string;
}

/** An operation in the user's hand, or one whose drop was refused. */
export interface Move {
  readonly operation: number;
  /** Where it is aimed, from 0, among the `places` of its machine. */
  readonly position: number;
  readonly places: number;
  /** Null while it is where it was lifted. */
  readonly result: MoveResult | null;
  readonly isHeld: boolean;
}

/** Why a job is done when it is, in this schedule. */
export interface Answer {
  readonly job: number;
  readonly schedule: Schedule;
  readonly explanation: Explanation;
}

/** Two runs, by their algorithms. */
export type Pair = readonly [string, string];

export interface Comparison {
  /** Null while all runs are listed. */
  readonly pair: Pair | null;
  /** The algorithm that is making a missing run, and how many of those are done. */
  readonly running: { readonly label: string; readonly fraction: number } | null;
  /** Seconds, by algorithm, for those too quick for one run to be timed. */
  readonly timings?: Readonly<Record<string, number>>;
}

export interface State extends Whereabouts {
  /** The place at which the user entered the mode on the screen. */
  readonly arrival: Place;
  /** The algorithms as the engine describes them, and in the words of the instance. */
  readonly catalogue: readonly AlgorithmInfo[];
  readonly algorithms: readonly AlgorithmInfo[];
  readonly work: Work | null;
  readonly settings: Settings;
  /** What is being opened, in words. */
  readonly opening: string | null;
  /** What must be answered before an input can be opened. */
  readonly doubt: Doubt | null;
  readonly editing: Editing | null;
  /** The id of `editing`, once something was typed that a reload must bring back. */
  readonly draft: string | null;
  /** The run under way. */
  readonly progress: { readonly seconds: number; readonly fraction: number } | null;
  /** The schedule on the screen: a finished run, or the best so far of the one under way. */
  readonly shown: Run | null;
  /** The finished runs on this instance. */
  readonly runs: readonly Run[];
  /** The job that the user follows through the shop. */
  readonly followed: number | null;
  readonly isAskingWhy: boolean;
  /** It may lag a moment behind the job and the schedule. */
  readonly answer: Answer | null;
  readonly move: Move | null;
  readonly edits: Edits;
  readonly challenge: Challenge | null;
  readonly comparison: Comparison | null;
  /** What happens on a line. It may lag a moment behind the schedule, but is always of the instance on the screen. */
  readonly traffic: { readonly schedule: Schedule; readonly traffic: Traffic } | null;
  readonly selectedSection: number | null;
  readonly phase: Phase;
  /** Null while the instance is as it was opened. */
  readonly whatIf: Variation | null;
  readonly problem: Problem | null;
}

export const INITIAL_STATE: State = {
  mode: "solve",
  display: "normal",
  places: { learn: {}, lab: {} },
  arrival: {},
  catalogue: [],
  algorithms: [],
  work: null,
  settings: { algorithm: "", objective: "tardiness", seconds: null, seed: null, view: "machine" },
  opening: null,
  doubt: null,
  editing: null,
  draft: null,
  progress: null,
  shown: null,
  runs: [],
  followed: null,
  isAskingWhy: false,
  answer: null,
  move: null,
  edits: NO_EDITS,
  challenge: null,
  comparison: null,
  traffic: null,
  selectedSection: null,
  phase: "after",
  whatIf: null,
  problem: null,
};

export const NOT_FOLLOWING = { followed: null, isAskingWhy: false, answer: null } satisfies Partial<State>;

export function isOnTour({ mode, places }: Whereabouts): boolean {
  return mode === "learn" && "tour" in places.learn;
}

/** The instance as it was opened. It stays the same object through what-if changes. */
export function baseOf({ whatIf, work }: State): Instance | undefined {
  return whatIf?.base ?? work?.instance;
}

export function defaultObjective(instance: Instance): Objective {
  return hasDueDates(instance) ? "tardiness" : "makespan";
}

export function findAlgorithm(algorithms: readonly AlgorithmInfo[], name?: string): AlgorithmInfo | undefined {
  return algorithms.find((algorithm) => algorithm.name === name);
}

/** The shown run, if it belongs to the chosen algorithm and objective. */
export function currentRun({ shown, settings }: State): Run | null {
  return shown?.algorithm === settings.algorithm && shown.schedule.objective === settings.objective ? shown : null;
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

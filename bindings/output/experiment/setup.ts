/** What an experiment varies, and its form as text, which flags, links and the page's form share. */

import type { AlgorithmInfo } from "../../api/types.ts";

export interface Setup {
  readonly kind: "shop" | "line";
  /** Both ascending. Every number of jobs is paired with every number of machines. */
  readonly jobs: readonly number[];
  readonly machines: readonly number[];
  /** Of each size. */
  readonly instances: number;
  readonly algorithms: readonly string[];
  /** Of the first instance. */
  readonly seed: number;
  readonly dueFactor: number;
  /** The time limit of one run, or null for each algorithm's own. */
  readonly seconds: number | null;
}

export const SETUP_KEYS = [
  "kind",
  "jobs",
  "machines",
  "instances",
  "algorithms",
  "seed",
  "due-factor",
  "seconds",
] as const;
export type SetupKey = (typeof SETUP_KEYS)[number];
export type SetupTexts = Readonly<Partial<Record<SetupKey, string>>>;

/** For each text that is wrong, what it should be: "a whole number from 1 to 1000". */
export type Needs = Partial<Record<SetupKey, string>>;

export const DEFAULT_DUE_FACTORS = { shop: 1.3, line: 1.05 } as const;

/** The paper's range of sizes and its two algorithms. */
export const DEFAULT_SETUP: Setup = {
  kind: "shop",
  jobs: [5, 10, 15, 20],
  machines: [5, 10, 15, 20],
  instances: 5,
  algorithms: ["srt", "shifting-bottleneck"],
  seed: 1,
  dueFactor: DEFAULT_DUE_FACTORS.shop,
  seconds: null,
};

/** `size` squared is the engine's limit on operations, and `seed` leaves room for the seeds that follow it. */
const MOST = { size: 1000, sizes: 20, instances: 1000, seed: 1e15, dueFactor: 100, seconds: 3600 };

function listed(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

function whole(text: string, least: number, most: number): number | null {
  return /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : null;
}

function decimal(text: string, least: number, most: number): number | null {
  return /^(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(text) && Number(text) >= least && Number(text) <= most
    ? Number(text)
    : null;
}

function sizes(text: string): number[] | null {
  const values = [...new Set(listed(text).map((part) => whole(part, 1, MOST.size)))];
  if (values.length === 0 || values.length > MOST.sizes) return null;
  return values.every((value) => value !== null) ? values.sort((a, b) => a - b) : null;
}

function choice(text: string, names: readonly string[]): string[] | null {
  const chosen = [...new Set(listed(text))];
  return chosen.length > 0 && chosen.every((name) => names.includes(name)) ? chosen : null;
}

/** A text that is absent takes its default. `setup` is null if anything `needs` mending. */
export function parseSetup(texts: SetupTexts, known: readonly AlgorithmInfo[]): { setup: Setup | null; needs: Needs } {
  const needs: Needs = {};
  function read<Value>(key: SetupKey, fallback: Value, need: string, parse: (text: string) => Value | null): Value {
    const text = texts[key];
    if (text === undefined) return fallback;
    const value = parse(text.trim());
    if (value === null) needs[key] = need;
    return value ?? fallback;
  }

  const names = known.map(({ name }) => name);
  const sizesNeed = `up to ${MOST.sizes} whole numbers from 1 to ${MOST.size}, such as 5,10`;
  const kind = read("kind", DEFAULT_SETUP.kind, "shop or line", (text) =>
    text === "shop" || text === "line" ? text : null,
  );
  const setup: Setup = {
    kind,
    jobs: read("jobs", DEFAULT_SETUP.jobs, sizesNeed, sizes),
    machines: read("machines", DEFAULT_SETUP.machines, sizesNeed, sizes),
    instances: read("instances", DEFAULT_SETUP.instances, `a whole number from 1 to ${MOST.instances}`, (text) =>
      whole(text, 1, MOST.instances),
    ),
    algorithms: read("algorithms", DEFAULT_SETUP.algorithms, `one or more of ${names.join(", ")}`, (text) =>
      choice(text, names),
    ),
    seed: read("seed", DEFAULT_SETUP.seed, "a whole number from 0 to 10^15", (text) => whole(text, 0, MOST.seed)),
    dueFactor: read<number>("due-factor", DEFAULT_DUE_FACTORS[kind], `a number from 0 to ${MOST.dueFactor}`, (text) =>
      decimal(text, 0, MOST.dueFactor),
    ),
    seconds: read("seconds", DEFAULT_SETUP.seconds, `a number from 0.001 to ${MOST.seconds}`, (text) =>
      decimal(text, 0.001, MOST.seconds),
    ),
  };
  return { setup: Object.keys(needs).length === 0 ? setup : null, needs };
}

/** Defaults are written out too, so that a link means the same in every version. */
export function textsOf(setup: Setup): SetupTexts {
  return {
    kind: setup.kind,
    jobs: setup.jobs.join(","),
    machines: setup.machines.join(","),
    instances: String(setup.instances),
    algorithms: setup.algorithms.join(","),
    seed: String(setup.seed),
    "due-factor": String(setup.dueFactor),
    ...(setup.seconds !== null && { seconds: String(setup.seconds) }),
  };
}

export function commandOf(setup: Setup): string {
  return ["duetime experiment", ...Object.entries(textsOf(setup)).map(([key, text]) => `--${key} ${text}`)].join(" ");
}

/** The paper's three claims, as tests on paired trials. wording.ts puts their findings into sentences. */

import { groupBySize, type Trial } from "./run.ts";
import { contrast, type Interval, mapInterval, ratioOfMeans, slopeWeights } from "./statistics.ts";

export type Verdict = "supported" | "refuted" | "undecided";

/** The factors for which a claim is true. */
export interface Zone {
  readonly least: number;
  readonly most: number;
}

/** The paper gives no numbers for its words. These are fixed, and never fitted to the data. */
export const ZONES = {
  /** "Much faster": the rival's time over the subject's. */
  speed: { least: 10, most: Infinity },
  /** "Quickly": the factor on the time when the jobs double. */
  jobs: { least: 2, most: Infinity },
  /** "Very slowly": the factor on the time when the machines double. */
  machines: { least: 0, most: 1.5 },
  /** "Not meaningfully different": the subject's tardiness over the rival's. */
  quality: { least: 1 / 1.1, most: 1.1 },
} as const satisfies Record<string, Zone>;

export type Quantity = keyof typeof ZONES;

/** A size shows its variance from two instances on. */
export const LEAST = { perSize: 2, inAll: 5 } as const;

/** Why there is no interval, or why it settles nothing. */
export type Obstacle = "no rival" | "no wide size" | "one size" | "too few" | "seldom late" | "time limit";

export interface Finding {
  readonly quantity: Quantity;
  readonly verdict: Verdict;
  readonly interval: Interval | null;
  readonly obstacle: Obstacle | null;
  /** The trials that it rests on. */
  readonly trials: readonly Trial[];
}

/** The claims are about `subject`, and compare it with `rival`. */
export interface Match {
  readonly subject: string;
  readonly rival: string | null;
}

export function matchOf(algorithms: readonly string[]): Match {
  const subject = algorithms.includes("srt") ? "srt" : algorithms[0];
  return { subject, rival: algorithms.find((name) => name !== subject) ?? null };
}

export function wasCut(trial: Trial, algorithm: string): boolean {
  return trial.runs[algorithm].status === "limit";
}

function verdictOf({ low, high }: Interval, { least, most }: Zone): Verdict {
  if (low >= least && high <= most) return "supported";
  return high < least || low > most ? "refuted" : "undecided";
}

function found(quantity: Quantity, interval: Interval, trials: readonly Trial[]): Finding {
  return { quantity, verdict: verdictOf(interval, ZONES[quantity]), interval, obstacle: null, trials };
}

function blocked(quantity: Quantity, obstacle: Obstacle): Finding {
  return { quantity, verdict: "undecided", interval: null, obstacle, trials: [] };
}

function censored(finding: Finding): Finding {
  return { ...finding, verdict: "undecided", obstacle: "time limit" };
}

/** The sizes that have enough instances, or null if together they have too few. */
function strataOf(trials: readonly Trial[]): Trial[][] | null {
  const strata = groupBySize(trials).filter((group) => group.length >= LEAST.perSize);
  return strata.flat().length >= LEAST.inAll ? strata : null;
}

/** The geometric mean of the paired time ratios where m > n, with the same weight for every size. */
export function testSpeed(trials: readonly Trial[], { subject, rival }: Match): Finding {
  if (rival === null) return blocked("speed", "no rival");
  if (!strataOf(trials)) return blocked("speed", "too few");
  const wide = trials.filter(({ jobs, machines }) => machines > jobs);
  const strata = strataOf(wide);
  if (!strata) return blocked("speed", wide.length === 0 ? "no wide size" : "too few");
  const logs = strata.map((group) => group.map(({ runs }) => Math.log(runs[rival].seconds / runs[subject].seconds)));
  const weights = strata.map(() => 1 / strata.length);
  const finding = found("speed", mapInterval(contrast(logs, weights), Math.exp), strata.flat());

  // A run that was cut would have taken longer: for the rival that can only help the claim, for the subject only harm it.
  if (finding.verdict === "undecided") return finding;
  const couldOverturn = finding.verdict === "supported" ? subject : rival;
  return finding.trials.some((trial) => wasCut(trial, couldOverturn)) ? censored(finding) : finding;
}

/** Fits time = c n^a m^b, and gives 2^a or 2^b: the factor on the time when that dimension doubles. */
export function testGrowth(trials: readonly Trial[], { subject }: Match, dimension: "jobs" | "machines"): Finding {
  const strata = strataOf(trials);
  if (!strata) return blocked(dimension, "too few");
  const doublings = (of: "jobs" | "machines"): number[] => strata.map(([trial]) => Math.log2(trial[of]));
  const weights = slopeWeights(doublings(dimension), doublings(dimension === "jobs" ? "machines" : "jobs"));
  if (!weights) {
    return blocked(dimension, trials.every((one) => one[dimension] === trials[0][dimension]) ? "one size" : "too few");
  }
  const logs = strata.map((group) => group.map(({ runs }) => Math.log(runs[subject].seconds)));
  const finding = found(dimension, mapInterval(contrast(logs, weights), Math.exp), strata.flat());
  return finding.trials.some((trial) => wasCut(trial, subject)) ? censored(finding) : finding;
}

/** An equivalence test on the ratio of total tardiness: finding no difference is not enough to support the claim. */
export function testQuality(trials: readonly Trial[], { subject, rival }: Match): Finding {
  if (rival === null) return blocked("quality", "no rival");
  const strata = strataOf(trials);
  if (!strata) return blocked("quality", "too few");
  const pairs = strata.map((group) => group.map(({ runs }) => [runs[subject].value, runs[rival].value] as const));
  if (pairs.flat().filter(([a, b]) => a + b > 0).length < LEAST.inAll) return blocked("quality", "seldom late");
  return found("quality", ratioOfMeans(pairs), strata.flat());
}

/** A claim with several parts needs them all. */
export function jointVerdict(findings: readonly Finding[]): Verdict {
  if (findings.some(({ verdict }) => verdict === "refuted")) return "refuted";
  return findings.every(({ verdict }) => verdict === "supported") ? "supported" : "undecided";
}

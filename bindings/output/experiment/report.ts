/** Each claim with its verdict and its evidence, in sentences. */

import type { AlgorithmInfo } from "../../api/types.ts";
import { counted } from "../wording/phrases.ts";
import {
  type Finding,
  jointVerdict,
  LEAST,
  type Match,
  matchOf,
  testGrowth,
  testQuality,
  testSpeed,
  type Verdict,
  wasCut,
  ZONES,
} from "./claims.ts";
import { sizeCount, type Trial } from "./run.ts";
import type { Setup } from "./setup.ts";
import { CONFIDENCE, geometricMean, type Interval } from "./statistics.ts";
import { formatDuration, formatFactor, labelOf, NOUNS, type Nouns } from "./wording.ts";

export interface Evidence extends Finding {
  /** What the factor is: "Time when jobs double". */
  readonly measure: string;
  /** What the claim needs of it, with the word that this stands for. */
  readonly rule: string;
}

export interface ClaimReport {
  readonly statement: string;
  readonly verdict: Verdict;
  readonly evidence: readonly Evidence[];
  /** What the verdict rests on, and what stands in its way. */
  readonly notes: readonly string[];
}

export function describeInterval({ low, high }: Interval): string {
  return `${formatFactor(low)} to ${formatFactor(high)}`;
}

function doubtOf({ obstacle, quantity, verdict }: Finding, nouns: Nouns): string | null {
  switch (obstacle) {
    case "no rival":
      return "This needs a second algorithm.";
    case "no wide size":
      return `No instance has more ${nouns.machines}s than ${nouns.jobs}s.`;
    case "one size":
      return `This needs at least two numbers of ${quantity === "jobs" ? nouns.jobs : nouns.machines}s.`;
    case "too few":
      return `Too few instances: this needs ${LEAST.perSize} of a size and ${LEAST.inAll} in all.`;
    case "seldom late":
      return `Fewer than ${LEAST.inAll} instances have a late ${nouns.jobs}. Try tighter due dates or more instances.`;
    case "time limit":
      return "Runs that reached the time limit hide their true time. A higher limit may settle it.";
    case null:
      return verdict === "undecided" ? "The interval crosses a threshold. More instances may settle it." : null;
  }
}

function typicalTimesOf(trials: readonly Trial[], names: readonly string[]): string | null {
  if (trials.length === 0) return null;
  const times = names.map((name) => geometricMean(trials.map(({ runs }) => runs[name].seconds)));
  return `Typically ${times.map(formatDuration).join(" against ")}.`;
}

function splitOf(withJobs: Finding, withMachines: Finding, nouns: Nouns): string | null {
  if (withJobs.verdict === withMachines.verdict) return null;
  const verbs = { supported: "holds", refuted: "fails", undecided: "is open" };
  return `It ${verbs[withJobs.verdict]} for ${nouns.jobs}s and ${verbs[withMachines.verdict]} for ${nouns.machines}s.`;
}

function tallyOf(trials: readonly Trial[], { subject, rival }: Match, label: string): string | null {
  if (rival === null || trials.length === 0) return null;
  const signs = trials.map(({ runs }) => Math.sign(runs[subject].value - runs[rival].value));
  const [better, equal, worse] = [-1, 0, 1].map((sign) => signs.filter((one) => one === sign).length);
  return `${label} is better on ${counted(better, "instance")}, equal on ${equal} and worse on ${worse}.`;
}

export function reportClaims(setup: Setup, trials: readonly Trial[], known: readonly AlgorithmInfo[]): ClaimReport[] {
  const nouns = NOUNS[setup.kind];
  const [jobs, machines] = [`${nouns.jobs}s`, `${nouns.machines}s`];
  const match = matchOf(setup.algorithms);
  const subject = labelOf(known, match.subject);
  const rival = match.rival === null ? "its rival" : labelOf(known, match.rival);
  const both = match.rival === null ? [match.subject] : [match.subject, match.rival];
  const hasThinSizes = trials.length < LEAST.perSize * sizeCount(setup);

  function claim(statement: string, evidence: Evidence[], involved: string[], remark: string | null): ClaimReport {
    const verdict = jointVerdict(evidence);
    const used = evidence.find(({ interval }) => interval)?.trials ?? [];
    const cuts = involved.map((name) => {
      const count = used.filter((trial) => wasCut(trial, name)).length;
      return count > 0 ? `${labelOf(known, name)} reached its time limit on ${count}.` : null;
    });
    const basis = used.length > 0 ? `${100 * CONFIDENCE}% confidence, from ${counted(used.length, "instance")}.` : null;
    const gap =
      used.length > 0 && hasThinSizes ? `Sizes with fewer than ${LEAST.perSize} instances are left out.` : null;
    const doubts = verdict === "undecided" ? evidence.map((finding) => doubtOf(finding, nouns)) : [];
    const notes = [...new Set(doubts), remark, ...cuts, basis, gap].filter((note) => typeof note === "string");
    return { statement, verdict, evidence, notes };
  }

  const speed = {
    ...testSpeed(trials, match),
    measure: `Speed-up of ${subject}`,
    rule: `“Much faster”: at least ${ZONES.speed.least}×`,
  };
  const withJobs = {
    ...testGrowth(trials, match, "jobs"),
    measure: `Time when ${jobs} double`,
    rule: `“Quickly”: at least ${ZONES.jobs.least}×`,
  };
  const withMachines = {
    ...testGrowth(trials, match, "machines"),
    measure: `Time when ${machines} double`,
    rule: `“Very slowly”: at most ${ZONES.machines.most}×`,
  };
  const quality = {
    ...testQuality(trials, match),
    measure: `Relative tardiness of ${subject}`,
    rule: `“Do not differ”: within ${formatFactor(100 * (ZONES.quality.most - 1))}%`,
  };
  return [
    claim(
      `${subject} is much faster than ${rival} when there are more ${machines} than ${jobs}.`,
      [speed],
      both,
      typicalTimesOf(speed.trials, both),
    ),
    claim(
      `The time of ${subject} grows quickly with ${jobs} and very slowly with ${machines}.`,
      [withJobs, withMachines],
      [match.subject],
      splitOf(withJobs, withMachines, nouns),
    ),
    claim(
      `${subject} and ${rival} do not differ meaningfully in quality.`,
      [quality],
      both,
      tallyOf(quality.trials, match, subject),
    ),
  ];
}

import type { Candidate, Step } from "../../../bindings/api/types.ts";
import { chainOf } from "./machine_graph.ts";
import { type Phrase, say, type Term, termsOf } from "./phrase.ts";
import type { Replay } from "./replay.ts";
import { onMachine, type Spotlight, startedBy } from "./scene.ts";
import { largestFirst, tiedWith } from "./scores.ts";

/** A long queue is cut down to the winner and its closest rivals. */
const MOST_CHOICES = 6;

/** `tied` is as good as the algorithm's own choice, and counts as right. */
export type Verdict = "right" | "tied" | "wrong";

export interface Choice {
  readonly label: Term;
  readonly verdict: Verdict;
  /** Picking one of these in a pane gives this answer. */
  readonly operations: readonly number[];
}

/** The decision of a step, asked on the state before it. */
export interface Question {
  readonly prompt: Phrase;
  readonly choices: readonly Choice[];
  readonly spotlight: Spotlight;
}

/** Null where the step leaves nothing to choose. */
export function questionAt(replay: Replay, index: number): Question | null {
  const { shop } = replay;
  const the = termsOf(shop);
  const step: Step = replay.steps[index];
  const ofOperation = (operation: number): Omit<Choice, "verdict"> => ({
    label: the.operation(operation),
    operations: [operation],
  });
  if ("candidates" in step && step.candidates.length < 2) return null;

  switch (step.kind) {
    case "critical": {
      const choices = choicesOf(largestFirst(step.candidates, step.job), (job) => ({
        label: the.job(job),
        operations: shop.route(job),
      }));
      return {
        prompt: say`Which ${shop.words.job} does SRT examine next?`,
        choices,
        spotlight: { operations: choices.flatMap(({ operations }) => operations) },
      };
    }
    case "compare": {
      const { operation, other, first } = step;
      const heads = replay.headsAt(index);
      const ranked = [first, first === other ? operation : other].map((index) => ({ index, score: heads[index] }));
      return {
        prompt: say`Who goes first on ${the.machineOf(operation)}?`,
        choices: choicesOf(ranked, ofOperation),
        spotlight: {
          ...onMachine(shop, shop.machineOf(operation)),
          job: shop.jobOf(operation),
          leads: [operation, other],
          edges: [[operation, other]],
        },
      };
    }
    case "bottleneck":
      return {
        prompt: say`Which ${shop.words.machine} is the bottleneck?`,
        choices: choicesOf(largestFirst(step.candidates, step.machine), (machine) => ({
          label: the.machine(machine),
          operations: shop.visits[machine],
        })),
        spotlight: {},
      };
    case "reoptimize": {
      if (step.verdict === "same") return null;
      const before = replay.steps[index - 1].value;
      const choice = (text: string, isTaken: boolean): Choice => ({
        label: { text },
        verdict: isTaken ? "right" : step.tried === before ? "tied" : "wrong",
        operations: [],
      });
      return {
        prompt: say`A new order on ${the.machine(step.machine)} gives ${the.total(step.tried)}, and the old one ${the.total(before)}. Which stays?`,
        choices: [choice("The new order", step.verdict === "kept"), choice("The old order", step.verdict === "worse")],
        spotlight: { ...onMachine(shop, step.machine), trial: chainOf(step.sequence) },
      };
    }
    case "dispatch": {
      const choices = choicesOf(step.candidates, ofOperation);
      const leads = choices.flatMap(({ operations }) => operations);
      return {
        prompt: say`At ${the.time(step.time)}, ${the.machine(step.machine)} is free. Who starts?`,
        choices,
        spotlight: {
          machine: step.machine,
          now: step.time,
          leads,
          operations: [...startedBy(replay, index - 1), ...leads],
        },
      };
    }
    default:
      return null;
  }
}

/** `ranked` has the winner first. The choices come in the instance's order, which gives nothing away. */
function choicesOf(ranked: readonly Candidate[], describe: (index: number) => Omit<Choice, "verdict">): Choice[] {
  const winner = ranked[0].index;
  const tied = tiedWith(ranked, winner);
  return ranked
    .slice(0, MOST_CHOICES)
    .sort((a, b) => a.index - b.index)
    .map(({ index }) => ({
      ...describe(index),
      verdict: index === winner ? "right" : tied.includes(index) ? "tied" : "wrong",
    }));
}

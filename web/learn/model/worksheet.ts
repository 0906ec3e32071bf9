import type { Candidate } from "../../../bindings/api/types.ts";
import { capitalised, hasDueDates } from "../../../bindings/output/wording/phrases.ts";
import type { StepOf } from "./narration.ts";
import { termsOf, type Term } from "./phrase.ts";
import type { Replay } from "./replay.ts";
import { formatScore, largestFirst, scoreName } from "./scores.ts";
import type { Heads, Shop } from "./shop.ts";

/** More rows than anyone reads would only slow the player down. */
const MOST_ROWS = 40;

export interface WorksheetRow {
  readonly name: Term;
  readonly cells: readonly string[];
  readonly isMarked?: boolean;
}

/** The figures behind a step, as a small table. The first heading stands over the names. */
export interface Worksheet {
  readonly title: string;
  readonly headings: readonly string[];
  readonly rows: readonly WorksheetRow[];
  readonly omitted: number;
}

/** While the step is still `asked` of the user, neither the order nor a mark tells its outcome. */
export function worksheetAt(replay: Replay, index: number, asked: boolean): Worksheet {
  const { shop } = replay;
  const { words } = shop;
  const the = termsOf(shop);
  const step = replay.steps[index];
  const before = replay.headsAt(Math.max(0, index - 1));
  const machineName = (machine: number): string => shop.instance.machines[machine].name;
  const ranking = (ranked: readonly Candidate[], row: (candidate: Candidate) => WorksheetRow): WorksheetRow[] =>
    asked
      ? ranked.toSorted((a, b) => a.index - b.index).map(row)
      : ranked.map((candidate, place) => ({ ...row(candidate), isMarked: place === 0 }));

  switch (step.kind) {
    case "start":
    case "end":
      return jobSheet(shop, replay.headsAt(index));
    case "critical":
      return sheet(
        "Not yet examined",
        [words.job, "would end"],
        ranking(largestFirst(step.candidates, step.job), ({ index, score }) => ({
          name: the.job(index),
          cells: [words.time(score ?? 0)],
        })),
      );
    case "compare":
      return comparisonSheet(replay, step, index, asked);
    case "raise":
      if (step.moved.length === 0) return jobSheet(shop, before);
      return sheet(
        "Heads that rise",
        [words.job, "on", "head"],
        Array.from(step.moved, (operation, place) => ({ operation, head: step.heads[place] }))
          .sort((a, b) => a.head - b.head)
          .map(({ operation, head }) => ({
            name: the.operation(operation),
            cells: [shop.machineNameOf(operation), `${words.time(before[operation])} → ${words.time(head)}`],
          })),
      );
    case "subproblem":
      return sheet(
        `${machineName(step.machine)} alone`,
        [words.job, "head", "starts", "needed by"],
        Array.from(step.sequence, (operation, place) => ({
          name: the.operation(operation),
          cells: [
            words.time(before[operation]),
            words.time(step.starts[place]),
            Number.isFinite(step.dues[place]) ? words.time(step.dues[place]) : "–",
          ],
        })),
      );
    case "bottleneck":
      return sheet(
        `Open ${words.machine}s`,
        [words.machine, shop.aim.isSum ? "harm" : shop.aim.name],
        ranking(largestFirst(step.candidates, step.machine), ({ index, score }) => ({
          name: the.machine(index),
          cells: [shop.aim.format(score ?? 0)],
        })),
      );
    case "reoptimize": {
      const row = (text: string, value: number, stays: boolean): WorksheetRow => ({
        name: { text },
        cells: [shop.aim.format(value)],
        isMarked: stays && !asked,
      });
      return sheet(
        `${machineName(step.machine)} again`,
        ["order", shop.aim.name],
        [
          row("Old", replay.steps[index - 1].value, step.verdict !== "kept"),
          row(step.verdict === "same" ? "New, the same" : "New", step.tried, step.verdict === "kept"),
        ],
      );
    }
    case "dispatch":
      return sheet(
        `Queue at ${machineName(step.machine)}`,
        [words.job, scoreName(replay)],
        ranking(step.candidates, ({ index, score }) => ({
          name: the.operation(index),
          cells: [formatScore(replay, score)],
        })),
      );
  }
}

export function jobSheet(shop: Shop, heads: Heads): Worksheet {
  const { words, instance } = shop;
  const the = termsOf(shop);
  const isDated = hasDueDates(instance);
  return sheet(
    `The ${words.job}s`,
    isDated ? [words.job, "ends", "due", "late"] : [words.job, "ends"],
    instance.jobs.map(({ due }, job) => {
      const end = words.time(shop.completion(job, heads));
      const lateness = due === null ? ["–", "–"] : [words.time(due), words.span(shop.tardiness(job, heads))];
      return { name: the.job(job), cells: isDated ? [end, ...lateness] : [end] };
    }),
  );
}

/** Every edge at the critical job's operation: those decided so far, this one, and those to come. */
function comparisonSheet(replay: Replay, step: StepOf<"compare">, index: number, asked: boolean): Worksheet {
  const { shop, steps } = replay;
  const the = termsOf(shop);
  const heads = replay.headsAt(index);
  const row = (operation: number, outcome: string): WorksheetRow => ({
    name: the.operation(operation),
    cells: [shop.words.time(heads[operation]), outcome],
    isMarked: operation === step.other,
  });

  let first = index;
  while (steps[first - 1].kind === "compare" && index - first < MOST_ROWS / 2) first--;
  const rows = [row(step.operation, "critical")];
  for (let at = first; ; at++) {
    const edge = steps[at];
    if (edge.kind !== "compare") break;
    const isDecided = at < index || (at === index && !asked);
    rows.push(row(edge.other, !isDecided ? "?" : edge.first === edge.other ? "before it" : "after it"));
  }
  return sheet(`Edges on ${shop.machineNameOf(step.operation)}`, [shop.words.job, "head", "goes"], rows);
}

function sheet(title: string, headings: readonly string[], rows: readonly WorksheetRow[]): Worksheet {
  return {
    title,
    headings: headings.map(capitalised),
    rows: rows.slice(0, MOST_ROWS),
    omitted: Math.max(0, rows.length - MOST_ROWS),
  };
}

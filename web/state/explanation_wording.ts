import type { Instance, Wait } from "../../bindings/api/types.ts";
import { vocabularyOf } from "../../bindings/chart/vocabulary.ts";
import type { Answer } from "./state.ts";
import { counted, operationName } from "./wording.ts";

/** Past these, a list is no longer read. */
const MOST_WAITS = 12;
const MOST_LEGS = 6;

/** One line of the sum that leads to a job's lateness. */
export interface LedgerLine {
  readonly text: string;
  readonly note?: string;
  readonly amount: string;
  /** The job that was waited for. */
  readonly blocker?: number;
  readonly kind?: "sum" | "late";
}

export function questionOf(instance: Instance, tardiness: Float64Array, job: number): string {
  const { name } = instance.jobs[job];
  return tardiness[job] > 0 ? `Why is ${name} late?` : `What does ${name} wait for?`;
}

function waitLine(instance: Instance, { operation, blocker, from, duration, idle }: Wait): LedgerLine {
  const words = vocabularyOf(instance);
  const job = instance.operations.job[blocker];
  const isItself = job === instance.operations.job[operation];
  const machine = instance.machines[instance.operations.machine[operation]].name;
  const kept = idle > 0 ? `, ${words.span(idle)} of it before ${instance.jobs[job].name} arrived` : "";
  return {
    text: isItself ? `Waited out its own headway on ${machine}` : `Waited for ${operationName(instance, blocker)}`,
    note: `${words.time(from)} to ${words.time(from + duration)}${kept}`,
    amount: `+${words.span(duration)}`,
    blocker: job,
  };
}

/** The longest waits in the order of time, and the rest in one line, so that the sum stays exact. */
function waitLines(instance: Instance, waits: readonly Wait[], waited: number): LedgerLine[] {
  if (waits.length <= MOST_WAITS) return waits.map((wait) => waitLine(instance, wait));
  const longest = [...waits].sort((a, b) => b.duration - a.duration).slice(0, MOST_WAITS - 1);
  const rest = longest.reduce((left, { duration }) => left - duration, waited);
  return [
    ...longest.sort((a, b) => a.from - b.from).map((wait) => waitLine(instance, wait)),
    { text: counted(waits.length - longest.length, "other wait"), amount: `+${vocabularyOf(instance).span(rest)}` },
  ];
}

export function ledgerOf(instance: Instance, { job, schedule, explanation }: Answer): LedgerLine[] {
  const words = vocabularyOf(instance);
  const { unhindered, waits, waited, recovered, completion } = explanation;
  const { due } = instance.jobs[job];
  const lines: LedgerLine[] = [
    { text: "With no waiting, done at", amount: words.time(unhindered) },
    ...waitLines(instance, waits, waited),
  ];
  if (recovered > 0) {
    const note = `a later ${words.operation} could not have started sooner`;
    lines.push({ text: "Waiting that cost nothing", note, amount: `−${words.span(recovered)}` });
  }
  lines.push({
    text: waits.length > 0 ? "Done at" : "It never waits: done at",
    amount: words.time(completion),
    kind: "sum",
  });
  if (due === null) return lines;
  const tardiness = schedule.tardiness[job];
  return [
    ...lines,
    { text: "Due at", amount: words.time(due) },
    tardiness > 0
      ? { text: "Late by", amount: words.span(tardiness), kind: "late" }
      : { text: "On time, with this to spare", amount: words.span(due - completion), kind: "sum" },
  ];
}

/** The critical path by the jobs that it runs through. */
export function pathOf(instance: Instance, { explanation: { path } }: Answer): string {
  const { job } = instance.operations;
  const legs = [...path].map((operation) => job[operation]).filter((own, at, all) => own !== all[at - 1]);
  const names = legs.slice(-MOST_LEGS).map((leg) => instance.jobs[leg].name);
  const through = `${legs.length > MOST_LEGS ? "… → " : ""}${names.join(" → ")}`;
  return `${counted(path.length, vocabularyOf(instance).operation)}, each held up by the one before: ${through}.`;
}

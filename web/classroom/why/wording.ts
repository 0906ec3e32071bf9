import type { Instance, Schedule, TrackWait, Wait } from "../../../bindings/api/types.ts";
import { endOfWait } from "../../../bindings/output/chart/marks.ts";
import { machineNameOf } from "../../../bindings/output/choices.ts";
import { capitalised, counted, operationName } from "../../../bindings/output/wording/phrases.ts";
import { isRailway, vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
import type { Answer } from "./state.ts";

/** Past these, a list is no longer read. */
const MOST_WAITS = 12;
const MOST_BLOCKERS = 8;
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

function waitLine(instance: Instance, schedule: Schedule, wait: Wait): LedgerLine {
  const { operation, blocker, from, duration, idle } = wait;
  const words = vocabularyOf(instance);
  const job = instance.operations.job[blocker];
  const isItself = job === instance.operations.job[operation];
  const machine = machineNameOf(instance, schedule, operation);
  const kept = idle > 0 ? `, ${words.work(idle)} of it before ${instance.jobs[job].name} arrived` : "";
  return {
    text: isItself
      ? `Waited out its own headway on ${machine}`
      : `Waited for ${operationName(instance, schedule, blocker)}`,
    note: `${words.stretch(from, endOfWait(instance, schedule, wait))}${kept}`,
    amount: `+${words.work(duration)}`,
    blocker: job,
  };
}

function durationOf(waits: readonly Wait[]): number {
  return waits.reduce((sum, { duration }) => sum + duration, 0);
}

/** All waits for one job, in the order of time. */
function blockerLine(instance: Instance, schedule: Schedule, waits: readonly Wait[]): LedgerLine {
  const line = waitLine(instance, schedule, waits[0]);
  if (waits.length === 1) return line;
  const { operations, jobs } = instance;
  const [first, last] = [waits[0], waits[waits.length - 1]].map((wait) =>
    machineNameOf(instance, schedule, wait.operation),
  );
  return {
    ...line,
    text: `Waited for ${jobs[operations.job[waits[0].blocker]].name}`,
    note: `${counted(waits.length, "time")}, from ${first} to ${last}`,
    amount: `+${vocabularyOf(instance).work(durationOf(waits))}`,
  };
}

/** Many waits are told by the job waited for, the worst first. The rest share a line, so that the sum stays exact. */
function waitLines(instance: Instance, schedule: Schedule, waits: readonly Wait[]): LedgerLine[] {
  if (waits.length <= MOST_WAITS) return waits.map((wait) => waitLine(instance, schedule, wait));
  const byBlocker = new Map<number, Wait[]>();
  for (const wait of waits) {
    const job = instance.operations.job[wait.blocker];
    const group = byBlocker.get(job) ?? [];
    group.push(wait);
    byBlocker.set(job, group);
  }
  const groups = [...byBlocker.values()].sort((a, b) => durationOf(b) - durationOf(a));
  const rest = groups.length > MOST_BLOCKERS ? groups.splice(MOST_BLOCKERS - 1) : [];
  const lines = groups.map((group) => blockerLine(instance, schedule, group));
  if (rest.length === 0) return lines;
  const { job, work } = vocabularyOf(instance);
  return [
    ...lines,
    { text: `Waited for ${counted(rest.length, `other ${job}`)}`, amount: `+${work(durationOf(rest.flat()))}` },
  ];
}

function trackLines(instance: Instance, waits: readonly TrackWait[], total: number): LedgerLine[] {
  const words = vocabularyOf(instance);
  if (waits.length > MOST_BLOCKERS)
    return [
      { text: "Waited for station tracks", note: counted(waits.length, "time"), amount: `+${words.span(total)}` },
    ];
  return waits.map(({ station, blocker, from, duration, held }) => {
    const until = blocker !== null && `until ${instance.jobs[blocker].name} had left`;
    return {
      text: `Waited for a track at ${instance.line?.stations[station].name ?? ""}`,
      note: [words.stretch(from, from + duration), held && "held at the entrance", until].filter(Boolean).join(", "),
      amount: `+${words.span(duration)}`,
      ...(blocker !== null && { blocker }),
    };
  });
}

function lossLine(length: number, text: string, format: (length: number) => string): LedgerLine[] {
  return length > 0 ? [{ text, amount: `+${format(length)}` }] : [];
}

export function ledgerOf(instance: Instance, { job, schedule, explanation }: Answer): LedgerLine[] {
  const words = vocabularyOf(instance);
  const { unhindered, waits, setups, closed, past, trackWaits, tracks, recovered, completion } = explanation;
  const { due } = instance.jobs[job];
  const done = isRailway(instance) ? "arrives at" : "done at";
  const lines: LedgerLine[] = [
    { text: `With no waiting, ${done}`, amount: words.end(unhindered) },
    ...lossLine(past, "Waited before now", words.span),
    ...waitLines(instance, schedule, waits),
    ...trackLines(instance, trackWaits, tracks),
    ...lossLine(setups, "Waited for its setups", words.work),
    ...lossLine(closed, `${capitalised(words.machine)}s were closed`, words.span),
  ];
  const hasWaited = lines.length > 1;
  if (recovered > 0) {
    const note = `a later ${words.operation} could not have started sooner`;
    lines.push({ text: "Waiting that cost nothing", note, amount: `−${words.span(recovered)}` });
  }
  lines.push({
    text: hasWaited ? capitalised(done) : `It never waits: ${done}`,
    amount: words.end(completion),
    kind: "sum",
  });
  if (due === null) return lines;
  const tardiness = schedule.tardiness[job];
  return [
    ...lines,
    { text: "Due at", amount: words.end(due) },
    tardiness > 0
      ? { text: isRailway(instance) ? "Delay" : "Late by", amount: words.span(tardiness), kind: "late" }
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

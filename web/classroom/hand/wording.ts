import type { Decisions, Instance, Schedule } from "../../../bindings/api/types.ts";
import { machineNameOf, machinesOf, optionsOf } from "../../../bindings/output/choices.ts";
import { eitherOf, operationName } from "../../../bindings/output/wording/phrases.ts";
import { changeOf, totalOf } from "../../../bindings/output/wording/objectives.ts";
import { vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";
import type { MoveStatus } from "../../chart/attach_mover.ts";
import type { Move } from "./state.ts";

const MOST_LINKS = 6;

/** Each thing that would have to come first, all the way round. Steps along one route are told as one. */
function circuitOf(instance: Instance, schedule: Decisions, circuit: Int32Array): string[] {
  const { job } = instance.operations;
  const jobName = (operation: number): string => instance.jobs[job[operation]].name;
  const machineName = (operation: number): string => machineNameOf(instance, schedule, operation);
  const links: { from: number; to: number; isRoute: boolean }[] = [];
  circuit.forEach((from, at) => {
    const to = circuit[(at + 1) % circuit.length];
    const isRoute = job[from] === job[to] && to > from;
    const last = links.at(-1);
    if (isRoute && last?.isRoute) last.to = to;
    else links.push({ from, to, isRoute });
  });
  const sentences = links.map(({ from, to, isRoute }) => {
    if (isRoute) return `${jobName(from)} needs ${machineName(from)} before ${machineName(to)}`;
    const second = job[from] === job[to] ? "its own earlier visit" : jobName(to);
    return `${machineName(from)} takes ${jobName(from)} before ${second}`;
  });
  if (sentences.length <= MOST_LINKS) return sentences;
  return [...sentences.slice(0, MOST_LINKS - 2), `${sentences.length - MOST_LINKS + 1} more`, ...sentences.slice(-1)];
}

/** The machines as they would be after the move. */
function aimedOf(instance: Instance, before: Decisions, { operation, machine }: Move): Decisions {
  if (!before.machines) return before;
  return { ...before, machines: machinesOf(instance, before).map((taken, at) => (at === operation ? machine : taken)) };
}

function choicesOf(instance: Instance, operation: number): string {
  return eitherOf(optionsOf(instance, operation).map(({ machine }) => instance.machines[machine].name));
}

export interface Refusal {
  readonly title: string;
  readonly cause: string;
}

/** Null for a move that can be made. */
export function refusalOf(instance: Instance, before: Decisions, move: Move): Refusal | null {
  const { operation, machine, barred, result } = move;
  const name = operationName(instance, before, operation);
  if (barred === "begun") {
    const start = vocabularyOf(instance).time(before.starts[operation]);
    return { title: `${name} cannot move.`, cause: `It began at ${start}, which is before now.` };
  }
  if (barred === "machine") {
    const title = `${name} cannot go to ${instance.machines[machine].name}.`;
    return { title, cause: `This step runs only on ${choicesOf(instance, operation)}.` };
  }
  if (result?.deadlock) {
    const trains = Array.from(result.deadlock, (job) => instance.jobs[job].name);
    const cause = `${new Intl.ListFormat("en-GB").format(trains)} would block each other, with too few station tracks to get past.`;
    return { title: `${name} cannot go there: it makes a deadlock.`, cause };
  }
  if (!result?.circuit) return null;
  const links = circuitOf(instance, aimedOf(instance, before, move), result.circuit);
  return { title: `${name} cannot go there: it makes a circuit of waiting.`, cause: `${links.join("; ")}.` };
}

/** What dropping a held operation would do: in a few words over its bar, and in full for a screen reader. */
export function statusOf(instance: Instance, before: Schedule, move: Move): MoveStatus {
  const { operation, machine, position, places, result, barred } = move;
  const { name } = instance.machines[machine];
  const place = `${operationName(instance, aimedOf(instance, before, move), operation)}, place ${position + 1} of ${places}.`;
  if (barred) return { text: `Not on ${name}`, spoken: `Not possible on ${name}.`, isBad: true };
  if (!result) {
    const hasChoice = optionsOf(instance, operation).length > 1;
    const rows = hasChoice ? ` up and down arrows choose ${choicesOf(instance, operation)},` : "";
    return {
      text: hasChoice ? "Move it along, or to a framed row" : "Move it left or right",
      spoken: `${place} Left and right arrows move it,${rows} Enter drops it, Escape puts it back.`,
      isBad: false,
    };
  }
  if (result.deadlock) return { text: "Deadlock", spoken: `${place} Not possible: a deadlock.`, isBad: true };
  if (!result.schedule) return { text: "Circuit", spoken: `${place} Not possible: a circuit.`, isBad: true };
  const canRun = result.schedule.runnable !== false;
  const change =
    changeOf(instance, before.objective, before.value, result.schedule.value) + (canRun ? "" : ", cannot run");
  return {
    text: machine === machinesOf(instance, before)[operation] ? change : `On ${name}: ${change}`,
    spoken: `${place} ${totalOf(instance, result.schedule)}, ${change}.`,
    isBad: !canRun || result.schedule.value > before.value,
  };
}

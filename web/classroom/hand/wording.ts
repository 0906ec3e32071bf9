import type { Decisions, Instance, Schedule } from "../../../bindings/api/types.ts";
import { machineNameOf } from "../../../bindings/output/choices.ts";
import { operationName } from "../../../bindings/output/wording/phrases.ts";
import { changeOf, totalOf } from "../../../bindings/output/wording/objectives.ts";
import type { Move } from "./state.ts";

const MOST_LINKS = 6;

/** Each thing that would have to come first, all the way round. Steps along one route are told as one. */
export function circuitOf(instance: Instance, schedule: Decisions, circuit: Int32Array): string[] {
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

/** For a screen reader, while an operation is held. */
export function spokenMove(
  instance: Instance,
  before: Schedule,
  { operation, position, places, result }: Move,
): string {
  const place = `${operationName(instance, before, operation)}, place ${position + 1} of ${places}.`;
  if (!result) return `${place} Left and right arrows move it, Enter drops it, Escape puts it back.`;
  if (!result.schedule) return `${place} Not possible: a circuit.`;
  return `${place} ${totalOf(instance, result.schedule)}, ${changeOf(instance, before.objective, before.value, result.schedule.value)}.`;
}

import { capitalised, eitherOf, operationName } from "../../bindings/output/wording/phrases.ts";
import type { Instance, Schedule } from "../../bindings/api/types.ts";
import { formatNumber, rounded } from "../../bindings/output/wording/format.ts";
import { isRailway, vocabularyOf } from "../../bindings/output/wording/vocabulary.ts";
import { durationOf, familyOf, hasBegun, machinesOf, optionsOf } from "../../bindings/output/choices.ts";
import { notesOf, ownStepOf } from "../../bindings/output/notes.ts";
import { calendarsOf, setupOf } from "../../bindings/output/chart/calendar.ts";
import { readyTime } from "../../bindings/output/chart/timing.ts";

export interface OperationDetails {
  readonly job: number;
  readonly title: string;
  readonly lines: readonly string[];
  readonly verdict: string;
  readonly isLate: boolean;
  readonly hasBegun?: boolean;
}

export function verdictOf(instance: Instance, schedule: Schedule, job: number): string {
  const { due } = instance.jobs[job];
  const words = vocabularyOf(instance);
  const done = `${capitalised(words.job)} ${isRailway(instance) ? "arrives" : "done"} at ${words.end(schedule.completions[job])}`;
  if (due === null) return done;
  const tardiness = schedule.tardiness[job];
  return `${done}, due at ${words.end(due)}: ${tardiness > 0 ? `${words.span(tardiness)} late` : "on time"}`;
}

/** Where a run starts and ends, on a line whose stations have names. */
function stationsOf({ line, jobs, operations }: Instance, operation: number): string[] | null {
  if (!line || line.inferred) return null;
  const job = operations.job[operation];
  const from = operation === jobs[job].firstOperation ? line.origins[job] : line.destinations[operation - 1];
  return [from, line.destinations[operation]].map((station) => line.stations[station].name);
}

/** What only setups, closed time, choices or holds give to say. */
function shopLines(instance: Instance, schedule: Schedule, operation: number): (string | false)[] {
  const { machines } = instance;
  const words = vocabularyOf(instance);
  const taken = machinesOf(instance, schedule)[operation];
  const calendar = calendarsOf(instance).byMachine[taken];
  const paused = rounded(
    schedule.ends[operation] - schedule.starts[operation] - durationOf(instance, schedule, operation),
  );
  const stations = stationsOf(instance, operation);
  const setup = setupOf(instance, schedule, operation);
  const family = familyOf(instance, operation);
  const others = optionsOf(instance, operation)
    .filter(({ machine }) => machine !== taken)
    .map(({ machine, duration }) => `${machines[machine].name} (${words.work(duration)})`);
  return [
    paused > 0 && stations !== null && `Held for ${words.span(paused)} at the entrance of ${stations[1]}`,
    paused > 0 &&
      !stations &&
      calendar !== null &&
      `Pauses for ${words.span(paused)} while ${machines[taken].name} is closed`,
    setup !== null &&
      `Setup${family ? ` for ${family}` : ""}: ${words.stretch(setup.from, setup.to)}, takes ${words.work(setup.work)}`,
    hasBegun(instance, operation)
      ? "Has begun, and cannot move"
      : others.length > 0 && `May also take ${eitherOf(others)}`,
  ];
}

export function detailsOf(instance: Instance, schedule: Schedule, operation: number): OperationDetails {
  const { operations } = instance;
  const words = vocabularyOf(instance);
  const job = operations.job[operation];
  const { release, weight, firstOperation, operationCount } = instance.jobs[job];
  const machine = instance.machines[machinesOf(instance, schedule)[operation]];
  const start = schedule.starts[operation];
  const arrival = operation === firstOperation ? release : schedule.ends[operation - 1];
  // A train that stands until its timetabled departure is not kept waiting.
  const planned = isRailway(instance)
    ? rounded(readyTime(instance, operation, arrival) - arrival)
    : operations.dwell[operation];
  const waited = rounded(start - arrival - planned);

  const says = isRailway(instance)
    ? { step: "Run", dwell: "planned stop", start: "leave", released: "ready" }
    : { step: "Step", dwell: "dwell", start: "start", released: "released" };
  const pause = planned > 0 && `${says.dwell} of ${words.span(planned)}`;
  const number = ownStepOf(instance, operation);
  const place = `${formatNumber(operation - firstOperation + 1)} of ${formatNumber(operationCount)}`;
  const step = `${says.step} ${number ? `${number} (${place})` : place}`;
  const [from, to] = [start, schedule.ends[operation]].map(words.time);
  const stations = stationsOf(instance, operation);
  const times = stations
    ? `${stations[0]} ${from} to ${stations[1]} ${to}`
    : `${step}: ${words.stretch(start, schedule.ends[operation])}`;
  const lines = [
    `${times}, takes ${words.work(durationOf(instance, schedule, operation))}`,
    ...shopLines(instance, schedule, operation),
    waited > 0 ? `Waited ${words.span(waited)}${pause ? `, after a ${pause}` : ""}` : pause && capitalised(pause),
    operations.release[operation] > 0 && `May not ${says.start} before ${words.time(operations.release[operation])}`,
    machine.headway > 0 && `Headway ${words.span(machine.headway)}`,
    release > 0 && `${capitalised(words.job)} ${says.released} at ${words.time(release)}`,
    weight !== 1 && `${capitalised(words.weight)} ${formatNumber(weight)}`,
    ...notesOf(instance, operation).map(({ heading, text }) => `${capitalised(heading)}: ${text}`),
  ];
  return {
    job,
    title: operationName(instance, schedule, operation),
    lines: lines.filter((line) => line !== false),
    verdict: verdictOf(instance, schedule, job),
    isLate: schedule.tardiness[job] > 0,
    ...(hasBegun(instance, operation) && { hasBegun: true }),
  };
}

/** The ways to add capacity that are worth a trial in `rankChanges`. */

import { InputError } from "./errors.ts";
import type { Change, Instance } from "./types.ts";

const OVERTIME_SECONDS = 2 * 3600;
const UNIT_SECONDS = { second: 1, minute: 60, hour: 3600, day: 86_400 };

export function secondTracksOf({ line }: Instance): Change[] {
  if (!line) throw new InputError("This instance is not a railway: its routes do not run along one line.");
  return line.sections.flatMap(({ forward, backward }, section) =>
    forward === backward ? [{ kind: "double", section }] : [],
  );
}

/** One more track for each station that counts them. */
export function passingLoopsOf({ line }: Instance): Change[] {
  return (line?.stations ?? []).flatMap(({ tracks }, station) =>
    tracks ? [{ kind: "tracks", station, tracks: tracks + 1 }] : [],
  );
}

/** The machines of each group, and each other machine on its own. */
export function workCentresOf({ machines }: Instance): number[][] {
  const centres = new Map<string | number, number[]>();
  machines.forEach(({ group }, machine) => {
    const members = centres.get(group ?? machine) ?? [];
    members.push(machine);
    centres.set(group ?? machine, members);
  });
  return [...centres.values()];
}

/** Two hours, or without a clock a quarter of the machine's longest stretch of work. */
export function usualOvertime({ clock, machines }: Instance, machine: number): number {
  const longest = machines[machine].hours?.open.reduce((most, [from, to]) => Math.max(most, to - from), 0) ?? 0;
  return Math.round(1000 * (clock ? OVERTIME_SECONDS / UNIT_SECONDS[clock.unit] : longest / 4)) / 1000;
}

/** For each work centre another machine, and longer days where it has hours. */
export function reliefsOf(instance: Instance): Change[] {
  return workCentresOf(instance).flatMap((centre): Change[] => {
    const another: Change = { kind: "machine", like: centre[0] };
    const machine = centre.find((member) => instance.machines[member].hours);
    return machine === undefined
      ? [another]
      : [{ kind: "longer", machine, time: usualOvertime(instance, machine) }, another];
  });
}

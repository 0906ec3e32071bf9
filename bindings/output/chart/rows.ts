import type { Instance } from "../../api/types.ts";

/** A work centre of several machines: the rows from `first` up to `end`. */
export interface Centre {
  readonly name: string;
  readonly first: number;
  readonly end: number;
}

export interface MachineRows {
  /** By row: the machines in the instance's order, but each work centre together, where its first one stands. */
  readonly machines: readonly number[];
  readonly centres: readonly Centre[];
}

export function machineRowsOf({ machines }: Instance): MachineRows {
  const groups = new Map<string | number, number[]>();
  machines.forEach(({ group }, machine) => {
    const members = groups.get(group ?? machine) ?? [];
    members.push(machine);
    groups.set(group ?? machine, members);
  });
  let end = 0;
  const centres = [...groups].flatMap(([name, { length }]) => {
    end += length;
    return length > 1 ? { name: String(name), first: end - length, end } : [];
  });
  return { machines: [...groups.values()].flat(), centres };
}

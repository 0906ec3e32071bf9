import type { Duetime, LinkSettings } from "../api/index.ts";
import { decimal, type Flags, objective, UsageError, whole } from "./flags.ts";

export const SETTINGS_FLAGS = ["algorithm", "objective", "seconds", "seed"] as const;

export async function parseSettings(duetime: Duetime, flags: Flags): Promise<LinkSettings> {
  const { algorithm } = flags;
  const names = (await duetime.algorithms()).map(({ name }) => name);
  if (algorithm !== undefined && !names.includes(algorithm)) {
    throw new UsageError(`There is no algorithm "${algorithm}"; choose one of ${names.join(", ")}.`);
  }
  const seconds = decimal("seconds", flags.seconds);
  return {
    algorithm,
    objective: objective(flags.objective),
    seconds: seconds === undefined ? undefined : Number(seconds),
    seed: whole("seed", flags.seed, 0),
  };
}

/** Flags come before the settings of a link. Its time limit belongs to its algorithm, and yields to `iterations`. */
export function mergeSettings(given: LinkSettings, linked: LinkSettings, iterations?: number): LinkSettings {
  return {
    ...linked,
    algorithm: given.algorithm ?? linked.algorithm,
    objective: given.objective ?? linked.objective,
    seconds: given.seconds ?? (given.algorithm === undefined && iterations === undefined ? linked.seconds : undefined),
    seed: given.seed ?? linked.seed,
  };
}

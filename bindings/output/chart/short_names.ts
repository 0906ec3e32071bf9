import type { Instance } from "../../api/types.ts";

/** Up to the last number, up to the first number, and up to the last word. None splits a number or a word. */
const PREFIXES = [/^.*\D(?=\d)/, /^\D+(?=\d)/, /^.*[\s_-](?=.)/];
/** A rush order with a name of its own does not bring the prefix back. */
const LEAST_SHARE = 2 / 3;

function sharedPrefix({ jobs }: Instance): string {
  for (const pattern of PREFIXES) {
    const counts = new Map<string, number>();
    for (const { name } of jobs) {
      const prefix = pattern.exec(name)?.[0];
      if (!prefix) continue;
      const count = (counts.get(prefix) ?? 0) + 1;
      if (count > 1 && count >= LEAST_SHARE * jobs.length) return prefix;
      counts.set(prefix, count);
    }
  }
  return "";
}

const known = new WeakMap<Instance, string>();

/** "1049" for "WO-1049", where the other orders begin with "WO-" too. */
export function shortNameOf(instance: Instance, job: number): string {
  const prefix = known.get(instance) ?? sharedPrefix(instance);
  known.set(instance, prefix);
  const { name } = instance.jobs[job];
  return (name.startsWith(prefix) && name.slice(prefix.length)) || name;
}

const TAIL = /\d(\d\d)$/;
const tailsKnown = new WeakMap<Instance, boolean>();

/** "49" for "WO-1049", where no other job's name ends so. */
export function tailOf(instance: Instance, job: number): string | null {
  const { jobs } = instance;
  const endings = (): string[] => jobs.map(({ name }) => name.slice(-2)).filter((ending) => /\d\d/.test(ending));
  const areDistinct = tailsKnown.get(instance) ?? new Set(endings()).size === endings().length;
  tailsKnown.set(instance, areDistinct);
  return (areDistinct && TAIL.exec(jobs[job].name)?.[1]) || null;
}

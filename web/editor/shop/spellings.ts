import type { Instance, Machine } from "../../../bindings/api/types.ts";

function alike(names: Iterable<string | undefined>, plural: string): string[] {
  const seen = new Map<string, string>();
  for (const name of names) {
    if (!name) continue;
    const other = seen.get(name.toLowerCase()) ?? name;
    if (other !== name) return [`"${other}" and "${name}" are two ${plural}.`];
    seen.set(name.toLowerCase(), name);
  }
  return [];
}

/** Families and work centres are free text, so a slip of the finger makes a valid shop that was not meant. */
export function spellingNotices({ machines, jobs, operations }: Instance): string[] {
  const groups = machines.map(({ group }) => group);
  const notices = alike(groups, "work centres");
  if (!machines.some(({ setup, setups }) => setup ?? setups)) return notices;
  const families = new Set([
    ...jobs.map(({ family, name }) => family ?? name),
    ...(operations.family ?? []),
    ...machines.map(({ family }) => family),
  ]);
  const unused = machines
    .flatMap(({ setups = [] }) => setups.flatMap(({ from, to }) => [from, to]))
    .find((family) => !families.has(family));
  if (unused !== undefined) notices.push(`A setup names the family "${unused}", which no job has.`);
  const repeats = ({ setups = [] }: Machine): boolean =>
    new Set(setups.map(({ from, to }) => JSON.stringify([from, to]))).size < setups.length;
  const repeating = machines.find(repeats);
  if (repeating) notices.push(`"${repeating.name}" has two setups for one pair, and the first counts.`);
  return [...notices, ...alike(families, "families")];
}

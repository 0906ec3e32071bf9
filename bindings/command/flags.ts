/** Every flag of every command, and the checks of their values. */

import type { parseArgs } from "node:util";
import type { Objective } from "../api/index.ts";
import { OBJECTIVE_NAMES } from "../output/wording/objectives.ts";

/** A wrong command line: exit status 2. */
export class UsageError extends Error {}

export const FLAGS = {
  algorithm: { type: "string" },
  algorithms: { type: "string" },
  base: { type: "string" },
  closed: { type: "string", multiple: true },
  column: { type: "string", multiple: true },
  date: { type: "string" },
  dates: { type: "string" },
  decimal: { type: "string" },
  delay: { type: "string", multiple: true },
  "due-at": { type: "string" },
  "due-factor": { type: "string" },
  encoding: { type: "string" },
  format: { type: "string" },
  headway: { type: "string" },
  help: { type: "boolean", short: "h" },
  hidden: { type: "string" },
  hours: { type: "string" },
  "ignore-tracks": { type: "boolean" },
  instance: { type: "string" },
  instances: { type: "string" },
  iterations: { type: "string" },
  jobs: { type: "string" },
  "jobs-in": { type: "string" },
  json: { type: "boolean" },
  kind: { type: "string" },
  machines: { type: "string" },
  "no-title": { type: "boolean" },
  now: { type: "string" },
  objective: { type: "string" },
  output: { type: "string", short: "o" },
  port: { type: "string" },
  result: { type: "string" },
  route: { type: "string", multiple: true },
  seconds: { type: "string" },
  seed: { type: "string" },
  serials: { type: "string" },
  start: { type: "string" },
  theme: { type: "string" },
  unit: { type: "string" },
  version: { type: "boolean", short: "v" },
  view: { type: "string" },
  workers: { type: "string" },
} as const;

export type Flag = keyof typeof FLAGS;
export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>["values"];

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i;

export function decimal(flag: Flag, text: string | undefined): string | undefined {
  if (text === undefined || DECIMAL.test(text)) return text;
  throw new UsageError(`--${flag} needs a number of at least 0, such as 1.5, not "${text}".`);
}

export function whole(flag: Flag, text: string | undefined, least: number, most?: number): number | undefined {
  if (text === undefined) return undefined;
  const value = DECIMAL.test(text) ? Number(text) : NaN;
  if (Number.isSafeInteger(value) && value >= least && value <= (most ?? value)) return value;
  const range = most === undefined ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new UsageError(`--${flag} needs a whole number ${range}, not "${text}".`);
}

export function delay(text: string): { job: string; time: string } {
  const [, job, sign, time = ""] = /^(.+)=([-+]?)([^=]*)$/s.exec(text) ?? [];
  if (!DECIMAL.test(time)) throw new UsageError(`--delay needs JOB=TIME, such as R1=10, not "${text}".`);
  return { job, time: sign + time };
}

export function closure(text: string): { machine: string; from: string; to: string } {
  const [, machine, from, to] = /^(.+)=([^=]+?)\.\.([^=]+)$/s.exec(text) ?? [];
  if (!machine) throw new UsageError(`--closed needs MACHINE=FROM..TO, such as Saw=8..12, not "${text}".`);
  return { machine, from, to };
}

export function column(text: string): [role: string, heading: string] {
  const [, role, heading] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!role) throw new UsageError(`--column needs ROLE=HEADING or ROLE=NUMBER, such as duration=3, not "${text}".`);
  return [role, heading];
}

export function listed(words: readonly string[]): string {
  return `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}

export function oneOf<Word extends string>(
  flag: Flag,
  text: string | undefined,
  words: readonly Word[],
): Word | undefined {
  const word = words.find((one) => one === text);
  if (text === undefined || word) return word;
  throw new UsageError(`--${flag} must be ${listed(words)}, not "${text}".`);
}

export function objective(text: string | undefined): Objective | undefined {
  return oneOf("objective", text, OBJECTIVE_NAMES);
}

export function address(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  if (/^(https?|file):/i.test(text) && URL.canParse(text)) return new URL(text).href;
  throw new UsageError(`--base needs the page's full address, such as https://example.org/duetime/, not "${text}".`);
}

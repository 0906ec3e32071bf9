import type { Duetime, Question } from "../../../bindings/api/types.ts";
import { answered, Doubt, readInput, type Answers, type Input } from "../input.ts";

/** A heading that no table has. A role that is given it gets no column, not even by a guess. */
const NO_COLUMN = "(no column)";

/** By name where that is clear, else by number from 1. Unlike a number, a name cannot fit another table by chance. */
export function nameOrNumber(names: readonly string[], index: number): string {
  const folded = names.map((name) => name.trim().toLowerCase());
  const isClear = !/^\d*$/.test(folded[index]) && folded.filter((name) => name === folded[index]).length === 1;
  return isClear ? names[index] : String(index + 1);
}

/** The answer that gives each column the role at its index, and leaves every other role out. */
export function columnsAnswer({ choices, preview }: Question, roles: readonly string[]): Answers {
  const columnOf = (role: string): string =>
    roles.includes(role) ? nameOrNumber(preview[0], roles.indexOf(role)) : NO_COLUMN;
  return { columns: Object.fromEntries(choices.map(({ value }) => [value, columnOf(value)])) };
}

export function isAboutTrains({ choices }: Question): boolean {
  return choices.some(({ value }) => value === "train");
}

/**
 * The answer that takes a shop's table for a timetable, or the reverse: one heading such as "Std" can mislead the guess.
 * The engine goes by which kind has more columns, and on a tie by the shop.
 */
export function otherKindAnswer(question: Question): Answers {
  const { columns } = columnsAnswer(question, []);
  return { columns: isAboutTrains(question) ? columns : { ...columns, train: 1 } };
}

/** The roles without which a table is none, and which no column has yet. */
export function missingRoles(question: Question, roles: readonly string[]): string[] {
  const time = roles.includes("arrival") ? "arrival" : "departure";
  const length = roles.includes("time per piece") ? "time per piece" : "duration";
  const needed = isAboutTrains(question) ? ["train", "station", time] : ["job", "machine", length];
  return needed.filter((role) => !roles.includes(role));
}

async function questionWithout(engine: Duetime, input: Input, roles: readonly string[]): Promise<Question | null> {
  const columns = { ...input.answers.columns, ...Object.fromEntries(roles.map((role) => [role, NO_COLUMN])) };
  const outcome: unknown = await readInput(engine, answered(input, { columns })).catch((error: unknown) => error);
  return outcome instanceof Doubt && outcome.question.option === "columns" ? outcome.question : null;
}

/**
 * A table's first rows and the roles that its columns were given, or null if the input is no such table. The engine
 * shows them when a role is missing, so it is asked twice, each time without another one.
 */
export async function tablePreview(engine: Duetime, input: Input): Promise<Question | null> {
  const first = await questionWithout(engine, input, ["machine", "station"]);
  const second = first && (await questionWithout(engine, input, ["job", "train"]));
  if (!first || !second) return first;
  const isPlace = (role: string): boolean => role === "machine" || role === "station";
  return { ...first, roles: first.roles.map((role, at) => (isPlace(second.roles[at]) ? second.roles[at] : role)) };
}

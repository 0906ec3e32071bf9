/** Turns the roles that the user gives to columns into answers for the engine. */

import type { Question } from "../../../bindings/api/types.ts";
import type { Answers } from "../input.ts";

/** A heading that no table has. A role that is given it gets no column, not even by a guess. */
const NO_COLUMN = "(no column)";
const OF_ROUTES = ["machine", "duration", "route", "time on this machine"];
const SHARED = ["route", "time on this machine", "times of this train", "unit"];

/** By name where that is clear, else by number from 1. Unlike a number, a name cannot fit another table by chance. */
export function nameOrNumber(names: readonly string[], index: number): string {
  const folded = names.map((name) => name.trim().toLowerCase());
  const isClear = !/^\d*$/.test(folded[index]) && folded.filter((name) => name === folded[index]).length === 1;
  return isClear ? names[index] : String(index + 1);
}

const prefixOf = ({ sheet }: Question): string => (sheet ? `${sheet}::` : "");
const nameIn = (table: Question, column: number): string => prefixOf(table) + nameOrNumber(table.preview[0], column);
const isPrinted = ({ choices }: Question): boolean => choices.some(({ value }) => value === "times of this train");

function namesOf(table: Question, roles: readonly string[], role: string): string[] {
  const names = roles.flatMap((other, at) => (other === role ? [nameIn(table, at)] : []));
  return names.length > 0 ? names : [prefixOf(table) + NO_COLUMN];
}

/** The answer that gives each column the role at its index, and leaves every other role out. */
export function columnsAnswer(question: Question, roles: readonly string[]): Answers {
  return { columns: Object.fromEntries(question.choices.map(({ value }) => [value, namesOf(question, roles, value)])) };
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
  const lacks = (...any: string[]): boolean => !any.some((role) => roles.includes(role));
  if (isAboutTrains(question)) {
    return [["train"], ["station"], ["departure", "arrival"]].filter((any) => lacks(...any)).map(([role]) => role);
  }
  if (!lacks("route", "time on this machine")) return [];
  // Without a machine, all jobs share one.
  return [["job"], ["duration", "time per piece"]].filter((any) => lacks(...any)).map(([role]) => role);
}

/** Where a row holds a whole route, several columns share a role. Otherwise the role moves. */
export function withRole(roles: readonly string[], column: number, role: string): string[] {
  const hasPairs = ["machine", "duration"].some((one) => roles.filter((other) => other === one).length > 1);
  const isShared = SHARED.includes(role) || (hasPairs && OF_ROUTES.includes(role));
  return roles.map((other, at) => (at === column ? role : other === role && !isShared ? "" : other));
}

/** The earlier answer with what the user changed in these tables. Other roles are still left to the engine. */
export function changesAnswer(
  { columns: earlier }: Answers,
  tables: readonly Question[],
  chosen: readonly (readonly string[])[],
): Answers {
  const columns = new Map(Object.entries(earlier ?? {}).map(([role, names]) => [role, [names].flat().map(String)]));
  for (const [index, table] of tables.entries()) {
    const roles = chosen[index];
    const changed = [...roles.keys()].filter((at) => roles[at] !== table.roles[at]);
    const touched = changed.flatMap((at) => [roles[at], table.roles[at]]).filter(Boolean);
    // The parts of a route depend on each other.
    if (touched.some((role) => OF_ROUTES.includes(role))) touched.push(...OF_ROUTES);
    const isOfOther = (name: string): boolean => (name.includes("::") ? !name.startsWith(prefixOf(table)) : index > 0);
    for (const role of touched)
      columns.set(role, [...(columns.get(role) ?? []).filter(isOfOther), ...namesOf(table, roles, role)]);
    const names = changed.map((at) => nameIn(table, at));
    const unused = (columns.get("unused") ?? []).filter((name) => !names.includes(name));
    columns.set("unused", [...unused, ...names.filter((_, at) => roles[changed[at]] === "")]);
  }
  return { columns: Object.fromEntries(columns) };
}

/** The answer that reads a table the other way round, and guesses its roles afresh. */
export function turnedAnswer(table: Question): Answers {
  const hasJobsInColumns = isPrinted(table) ? !table.isTurned : table.isTurned;
  return { columns: {}, jobsIn: hasJobsInColumns ? "rows" : "columns" };
}

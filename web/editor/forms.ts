/** From an instance to a draft of either form, and back. */

import type { Duetime, Instance, Job, Machine, Reading } from "../../bindings/api/types.ts";
import { isRefusal } from "../opening/input.ts";
import { Fault, type Draft, type GridDraft, type TextDraft } from "./draft.ts";
import { readShopGrid } from "./shop/read_shop_grid.ts";
import { shopGrid } from "./shop/shop_grid.ts";
import { fitsTimetable, lineGrid } from "./timetable/line_grid.ts";
import { readLineGrid } from "./timetable/read_line_grid.ts";

/** Null for a railway that only its text can hold. */
export async function gridOf(engine: Duetime, instance: Instance): Promise<GridDraft | null> {
  if (instance.line?.inferred !== false) return shopGrid(engine, instance);
  return fitsTimetable(instance) ? lineGrid(instance, instance.line) : null;
}

export async function draftOf(engine: Duetime, instance: Instance): Promise<Draft> {
  return (await gridOf(engine, instance)) ?? textOf(engine, instance);
}

/** The typed form, or JSON for what that would change, such as stations or jobs that share a name. */
export async function textOf(engine: Duetime, instance: Instance): Promise<TextDraft> {
  const { text } = await engine.instanceText(instance, { form: "typed" });
  const reading = await engine.read(text).catch(() => null);
  const isFaithful = reading && isSameInstance(reading.instance, instance);
  return { form: "text", text: isFaithful ? text : await engine.instanceJson(instance) };
}

/** Rejects with a `Fault` if the draft is refused. `name` is for a text without a title. */
export async function readDraft(engine: Duetime, draft: Draft, name: string): Promise<Reading> {
  if (draft.form === "grid") return draft.line ? readLineGrid(engine, draft, draft.line) : readShopGrid(engine, draft);
  try {
    return await engine.read(draft.text, { fileName: `${name}.txt` });
  } catch (error) {
    throw isRefusal(error) ? new Fault(error.message, null, error.line) : error;
  }
}

function isSameColumn(a: ArrayLike<unknown> = [], b: ArrayLike<unknown> = []): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return a.length === b.length;
}

/** Closures may come in any order, and a job's notes before or after those of its steps. */
export function isSameInstance(a: Instance, b: Instance): boolean {
  const ofMachine = ({ closed = [], ...rest }: Machine): unknown => [rest, closed.map(String).sort()];
  const ofJob = ({ name, release, due, weight, operationCount, family, notes = [] }: Job): unknown => [
    [name, release, due, weight, operationCount, family],
    [...notes].sort((one, other) => (one.step ?? -1) - (other.step ?? -1)),
  ];
  const outline = ({ name, machines, jobs, line, clock, now }: Instance): string =>
    JSON.stringify([
      [name, clock, now],
      machines.map(ofMachine),
      jobs.map(ofJob),
      line?.inferred === false && [line.unitSeconds, line.clockSeconds, line.stations, line.sections, line.origins],
    ]);
  const columns = ({ operations: { options, ...rest } }: Instance): (ArrayLike<unknown> | undefined)[] => [
    ...Object.values(rest),
    options?.first,
    options?.machine,
    options?.duration,
  ];
  const [ours, theirs] = [columns(a), columns(b)];
  return (
    outline(a) === outline(b) &&
    ours.length === theirs.length &&
    ours.every((column, at) => isSameColumn(column, theirs[at]))
  );
}

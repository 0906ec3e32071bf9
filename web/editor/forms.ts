/** From an instance to a draft of either form, and back. */

import type { Duetime, Instance, Reading } from "../../bindings/api/types.ts";
import { isRefusal } from "../opening/input.ts";
import { Fault, type Draft, type GridDraft, type TextDraft } from "./draft.ts";
import { readShopGrid, shopGrid } from "./grid/shop_grid.ts";
import { lineGrid } from "./timetable/line_grid.ts";
import { readLineGrid } from "./timetable/read_line_grid.ts";

export function gridOf(instance: Instance): GridDraft {
  return instance.line?.inferred === false ? lineGrid(instance, instance.line) : shopGrid(instance);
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

export function isSameInstance(a: Instance, b: Instance): boolean {
  const outline = ({ name, machines, jobs, line }: Instance): string =>
    JSON.stringify([
      name,
      machines,
      jobs.map(({ name, release, due, weight, operationCount }) => [name, release, due, weight, operationCount]),
      line?.inferred === false && [line.unitSeconds, line.clockSeconds, line.stations, line.sections, line.origins],
    ]);
  const columns = ["machine", "duration", "dwell", "release"] as const;
  return (
    outline(a) === outline(b) &&
    columns.every((column) =>
      a.operations[column].every((value: number, at: number) => value === b.operations[column][at]),
    )
  );
}

/** Whether "due 4 March" means the end of that day. A planner's dates all mean the same, so the page asks only once. */

import type { Question, ReadOptions } from "../../bindings/api/types.ts";
import { dayOf } from "../../bindings/output/wording/dates.ts";
import { browserStorages } from "../app/browser/storage.ts";

const KEY = "duetime.dueAt";

export function rememberedDueAt(): ReadOptions["dueAt"] {
  try {
    return (["start", "end"] as const).find((moment) => moment === browserStorages.lasting()?.getItem(KEY));
  } catch {
    return undefined;
  }
}

export function rememberDueAt(moment: ReadOptions["dueAt"]): void {
  try {
    if (moment) browserStorages.lasting()?.setItem(KEY, moment);
    else browserStorages.lasting()?.removeItem(KEY);
  } catch {
    // Without storage, the page asks each time.
  }
}

/** About a day such as "2026-03-04". */
export function dueAtQuestion(dueDay: string): [Question, message: string] {
  const { weekday, day, month } = dayOf(Date.parse(dueDay) / 1000);
  const choices = [
    { value: "end", label: "Yes, by the end of the day" },
    { value: "start", label: "No, before the day starts" },
  ];
  return [
    { option: "dueAt", choices, preview: [], roles: [] },
    `A job is due on ${weekday} ${day} ${month}, with no time. Most shops mean that it may be finished during that day.`,
  ];
}

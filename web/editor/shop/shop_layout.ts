/** A shop's columns. Those that it has no use for are optional, and its calendar changes how times are typed. */

import { clockOf, type GridDraft, type SheetName } from "../draft.ts";
import type { Column, Layout } from "../grid/layout.ts";
import { headingOf, isNoteOf } from "./notes.ts";

const UNIT_SIGNS = { second: "s", minute: "min", hour: "h", day: "days" };

const column = (key: string, label: string, kind: Column["kind"], hint: string): Column => ({ key, label, kind, hint });
const optional = (shown: Column, isOptional = true): Column => ({ ...shown, isOptional });

export function shopLayout(draft: GridDraft, sheet: SheetName): Layout {
  const clock = clockOf(draft);
  const calendar = draft.calendar?.[0] ?? {};
  const length = (key: string, label: string, hint: string): Column => ({
    ...column(key, label, "number", hint),
    unit: clock && UNIT_SIGNS[clock.unit],
  });
  const moment = (key: string, label: string, hint: string): Column =>
    column(key, label, clock ? "text" : "number", hint);
  const day = clock?.start.slice(0, 10) ?? "";
  const hours = clock ? "“Mon-Fri 08:00-12:00, 12:30-16:00”" : "“8-16 every 24”";
  const closed = clock ? `“${day} 08:00..12:00”, or whole days` : "“32..36, 50..58”";

  const isCrowded = !!(draft.calendar ?? draft.setups);

  switch (sheet) {
    case "jobs":
      return {
        item: "operation",
        group: "job",
        columns: [
          column("name", "Job", "name", "A name starts a job. Rows without one continue it."),
          column(
            "place",
            "Machine",
            "place",
            "A new name makes a machine, and “A or B” a choice. Tab moves right, Enter down.",
          ),
          length("duration", "Duration", "How long the machine is taken. For a choice, one for all or “4 or 6”."),
          moment(
            "due",
            "Due",
            clock
              ? `Such as “${day} 16:00”. A date alone means the end of that day. Empty: it is never late.`
              : "When the whole job should be done. Empty: it is never late.",
          ),
          optional(moment("release", "Release", `The job’s earliest start. Empty: ${clock ? "at once" : "0"}.`)),
          optional(column("weight", "Weight", "number", "Larger is more urgent. Empty: 1.")),
          optional(length("dwell", "Dwell", "The least wait before this operation.")),
          optional(moment("notBefore", "Not before", "This operation’s own earliest start.")),
          optional(
            column("family", "Family", "text", "What machines must be set up for, in the whole job. Empty: its name."),
            !draft.setups && !draft.places.some(({ setup }) => setup),
          ),
          optional(column("stepFamily", "Step’s family", "text", "If this operation’s differs from the job’s.")),
          optional(moment("begun", "Begun", "When it began, if that was before the calendar’s “now”."), !calendar.now),
          ...(draft.noteKeys ?? []).map((key) => {
            const hint = `A note on ${isNoteOf("job", key) ? "the job" : "this operation"}, which exports give back.`;
            return column(key, headingOf(key), "text", hint);
          }),
        ],
      };
    case "places":
      return {
        item: "machine",
        columns: [
          column("name", "Machine", "name", "Removing a machine removes the operations that have no other."),
          optional(length("headway", "Headway", "The least time between two operations on it."), isCrowded),
          optional(column("group", "Work centre", "text", "An operation that names it may take any of its machines.")),
          optional(
            {
              ...column("hours", "Hours", "text", `Such as ${hours}, or “24/7”. Empty: the calendar’s.`),
              fallback: calendar.hours,
            },
            !draft.calendar,
          ),
          optional(column("closed", "Closed", "text", `When it does not work, such as ${closed}.`), !draft.calendar),
          optional(column("unbroken", "No pauses", "flag", "An operation starts only where it can run through.")),
          optional(length("setup", "Setup", "The time for any change of family that Setups does not list.")),
          optional(column("family", "First family", "text", "What it is set up for at first. Empty: anything.")),
          optional(column("attached", "Setup needs job", "flag", "A setup must wait until its job is there.")),
        ],
      };
    case "setups":
      return {
        item: "setup",
        columns: [
          column("place", "Machine", "place", "A machine, or a work centre for all of its machines."),
          column("from", "From", "text", "The family before the change. A job without one is its own family."),
          column("to", "To", "text", "The family after the change. The way back needs a row of its own."),
          length("time", "Time", "For this pair, in place of the machine’s general setup."),
        ],
      };
    case "calendar":
      return {
        item: "calendar",
        columns: [
          column(
            "start",
            "Start",
            "text",
            "The date and time at which the plan begins. Empty: times are bare numbers.",
          ),
          column("unit", "Numbers count", "text", "Changing it keeps every date, and changes what durations mean."),
          column("hours", "Working hours", "text", `For each machine without hours of its own, such as ${hours}.`),
          column("closed", "Closed", "text", `When no machine works, such as ${closed}.`),
          column("now", "Now", "text", "To plan again: nothing starts before it, except operations that have begun."),
        ],
      };
  }
}

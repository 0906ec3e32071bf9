/** For the shop floor: what each machine does, in order, on a page of its own. */

import type { Instance, Schedule } from "../../api/types.ts";
import { setupOf } from "../chart/calendar.ts";
import { machineRowsOf } from "../chart/rows.ts";
import { durationOf, familyOf, hasBegun, machineNameOf } from "../choices.ts";
import { notesOf, ownStepOf } from "../notes.ts";
import { capitalised, counted } from "../wording/phrases.ts";
import { vocabularyOf } from "../wording/vocabulary.ts";
import { CANNOT_RUN } from "../wording/objectives.ts";
import { escaped } from "./markup.ts";
import { printedPage } from "./printed_page.ts";

/** A longer text may wrap. */
const LONGEST_UNBROKEN = 14;

interface Column {
  readonly heading: string;
  cell(operation: number): string | undefined;
}

/** The time at which a machine turns to an operation. */
function beginningOf(instance: Instance, schedule: Schedule, operation: number): number {
  return setupOf(instance, schedule, operation)?.from ?? schedule.starts[operation];
}

function timeColumns(instance: Instance, schedule: Schedule): Column[] {
  const { dates, time, end, work } = vocabularyOf(instance);
  // The row stands under its day, so only another day is named.
  const brief = (operation: number, moment: string): string =>
    dates ? moment.replace(`${dates.day(beginningOf(instance, schedule, operation))} `, "") : moment;
  function setup(operation: number): string | undefined {
    const found = setupOf(instance, schedule, operation);
    return found ? `${brief(operation, time(found.from))} (${work(found.work)})` : undefined;
  }
  return [
    { heading: "Setup", cell: setup },
    {
      heading: "Start",
      cell: (at) => brief(at, time(schedule.starts[at])) + (hasBegun(instance, at) ? " (begun)" : ""),
    },
    { heading: "End", cell: (at) => brief(at, end(schedule.ends[at])) },
    { heading: "Work", cell: (at) => work(durationOf(instance, schedule, at)) },
  ];
}

function columnsOf(instance: Instance, schedule: Schedule, order: readonly number[]): Column[] {
  const { jobs, operations } = instance;
  const words = vocabularyOf(instance);
  const jobOf = (operation: number): (typeof jobs)[number] => jobs[operations.job[operation]];
  const neighbour = (operation: number, offset: number): string | undefined =>
    operations.job[operation + offset] === operations.job[operation]
      ? machineNameOf(instance, schedule, operation + offset)
      : undefined;
  function due(operation: number): string | undefined {
    const time = jobOf(operation).due;
    return time === null ? undefined : words.end(time);
  }
  function lateness(operation: number): string | undefined {
    const tardiness = schedule.tardiness[operations.job[operation]];
    return tardiness > 0 ? words.brief(tardiness) : undefined;
  }
  const headings = new Set(order.flatMap((operation) => notesOf(instance, operation).map(({ heading }) => heading)));
  const columns: Column[] = [
    { heading: capitalised(words.job), cell: (at) => jobOf(at).name },
    { heading: "Step", cell: (at) => ownStepOf(instance, at) ?? String(at - jobOf(at).firstOperation + 1) },
    ...timeColumns(instance, schedule),
    { heading: "Family", cell: (at) => familyOf(instance, at) },
    ...[...headings].map((heading) => ({
      heading: capitalised(heading),
      // The step's own note comes after its job's.
      cell: (at: number) =>
        notesOf(instance, at)
          .filter((note) => note.heading === heading)
          .at(-1)?.text,
    })),
    { heading: "From", cell: (at) => neighbour(at, -1) },
    { heading: "Next", cell: (at) => neighbour(at, 1) },
    { heading: "Due", cell: due },
    { heading: words.lateBy, cell: lateness },
  ];
  return columns.filter(({ cell }) => order.some((operation) => cell(operation)));
}

function table(instance: Instance, schedule: Schedule, order: readonly number[]): string {
  const { dates } = vocabularyOf(instance);
  const columns = columnsOf(instance, schedule, order);
  const days = order.map((operation) => dates?.day(beginningOf(instance, schedule, operation)));
  const rows = order.map((operation, place) => {
    const day = days[place] !== days[place - 1] && days[place];
    const heading = day ? `<tr class="day"><th colspan="${columns.length + 1}">${day}</th></tr>` : "";
    const cells = columns.map(({ cell }, column) => {
      const text = cell(operation) ?? "";
      const rest = `${text.length > LONGEST_UNBROKEN ? ' class="long"' : ""}>${escaped(text)}`;
      return column === 0 ? `<th scope="row"${rest}</th>` : `<td${rest}</td>`;
    });
    return `${heading}<tr>${cells.join("")}<td class="tick"></td></tr>`;
  });
  const head = [...columns.map(({ heading }) => heading), "Done"].map(
    (text) => `<th scope="col">${escaped(text)}</th>`,
  );
  return `<table class="list"><thead><tr>${head.join("")}</tr></thead><tbody>\n${rows.join("\n")}\n</tbody></table>`;
}

/** `sequences` are the engine's. What was done before `now` is left out, and so is a machine with nothing to do. */
export function workListsPage(instance: Instance, schedule: Schedule, sequences: readonly Int32Array[]): string {
  const { name, machines, now } = instance;
  const words = vocabularyOf(instance);
  const isDone = (operation: number): boolean =>
    hasBegun(instance, operation) && schedule.ends[operation] <= (now ?? 0);
  const sections = machineRowsOf(instance).machines.flatMap((machine) => {
    const order = [...sequences[machine]].filter((operation) => !isDone(operation));
    if (order.length === 0) return [];
    const span = words.stretch(beginningOf(instance, schedule, order[0]), schedule.ends[order[order.length - 1]]);
    const facts = [name, counted(order.length, words.operation), span, now !== undefined && `as of ${words.time(now)}`];
    if (schedule.runnable === false) facts.push(CANNOT_RUN);
    const heading = `<h2>${escaped(machines[machine].name)}</h2><p>${escaped(facts.filter(Boolean).join(" · "))}</p>`;
    return `<section>${heading}\n${table(instance, schedule, order)}</section>`;
  });
  return printedPage(`${name}: work lists`, sections.join("\n") || "<p>All the work is done.</p>");
}

import type { Duetime, Instance, Schedule, SheetForm } from "../../../bindings/api/types.ts";
import { isRailway } from "../../../bindings/chart/vocabulary.ts";
import { timetablePage } from "../../../bindings/export/timetable_page.ts";
import { download, downloadForExcel } from "../../browser/download.ts";
import { printPage } from "../../browser/print.ts";

/** What is on the screen. */
export interface Subject {
  readonly engine: Duetime;
  readonly instance: Instance;
  readonly schedule: Schedule | undefined;
}

/** Resolves to what the format could not hold, in sentences. */
export type Action = (subject: Subject) => Promise<readonly string[]>;

export interface Choice {
  readonly title: string;
  readonly summary: string;
  /** By the labels of their buttons. */
  readonly actions: Readonly<Record<string, Action>>;
  isOffered(subject: Subject): boolean;
}

const hasTimetable = ({ instance, schedule }: Subject): boolean => isRailway(instance) && schedule !== undefined;

function timetableCsv(form: SheetForm, suffix: string): Action {
  return async ({ engine, instance, schedule }) => {
    const { text, warnings } = await engine.csv(instance, { form, schedule });
    downloadForExcel(`${instance.name} ${suffix}`, text);
    return warnings;
  };
}

function pageToPrint(deliver: (html: string, name: string) => void): Action {
  return async ({ engine, instance, schedule }) => {
    const sheet = await engine.sheet(instance, { form: "printed-timetable", schedule });
    deliver(timetablePage(instance, sheet), `${instance.name} timetable`);
    return sheet.warnings;
  };
}

export const CHOICES: readonly Choice[] = [
  {
    title: "Timetable to print",
    summary: "Each direction apart, with the trains in order of departure and their delays.",
    actions: { Print: pageToPrint(printPage), HTML: pageToPrint((html, name) => download(name, "html", html)) },
    isOffered: hasTimetable,
  },
  {
    title: "Timetable, a column for each train",
    summary: "For a spreadsheet, with the stations down the side.",
    actions: { CSV: timetableCsv("printed-timetable", "timetable in columns") },
    isOffered: hasTimetable,
  },
  {
    title: "Timetable, a row for each stop",
    summary: "Train, station, arrival, departure and delay, to sort and filter.",
    actions: { CSV: timetableCsv("timetable", "timetable") },
    isOffered: hasTimetable,
  },
  {
    title: "Instance",
    summary: "The problem as it is on the screen, without a schedule, to open again.",
    actions: {
      async JSON({ engine, instance }) {
        download(instance.name, "json", await engine.instanceJson(instance));
        return [];
      },
    },
    isOffered: () => true,
  },
];

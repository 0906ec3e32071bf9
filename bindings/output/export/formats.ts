/** Every format that the page and the command write. */

import type { Duetime, Instance, SheetForm, Solution } from "../../api/types.ts";
import { isRailway } from "../wording/vocabulary.ts";
import { chartPicture, type ChartView } from "./charts.ts";
import type { Look } from "./figure.ts";
import { jobRows, summaryRows } from "./report.ts";
import { timetablePage } from "./timetable_page.ts";
import { workListsPage } from "./work_lists_page.ts";

export type Extension = "csv" | "xlsx" | "json" | "txt" | "html" | "svg";

/** What is exported. */
export interface Subject {
  readonly engine: Duetime;
  readonly instance: Instance;
  /** Without it, a timetable has the wished-for times. */
  readonly solved?: Solved | undefined;
}

export interface Solved {
  readonly solution: Solution;
  /** How it was made, such as an algorithm's label. */
  readonly label: string;
}

export interface Written {
  readonly content: string | Uint8Array<ArrayBuffer>;
  /** What the format could not hold, in sentences. */
  readonly warnings: readonly string[];
}

export type Writer = (subject: Subject) => Promise<Written>;

export interface Format {
  /** For `--format`. It is unique among the formats of a schedule, and among those of an instance. */
  readonly name: string;
  /** A timetable needs a railway, and is written with or without a schedule. */
  readonly holds: "schedule" | "timetable" | "instance";
  /** The page does not offer it for a railway. */
  readonly isForShops?: boolean;
  readonly title: string;
  readonly summary: string;
  /** Follows the instance's name in the name of a download. */
  readonly suffix: string;
  /** The first is the default. */
  readonly writers: Readonly<Partial<Record<Extension, Writer>>>;
}

/** Without it, Excel reads UTF-8 in the system's code page, and garbles names. */
const BYTE_ORDER_MARK = "\ufeff";

const whole = (content: string): Written => ({ content, warnings: [] });

function solvedOf({ solved }: Subject): Solved {
  if (!solved) throw new Error("There is no schedule yet.");
  return solved;
}

function sheetWriters(form: SheetForm, pick: (subject: Subject) => Solved | undefined): Format["writers"] {
  return {
    async csv(subject) {
      const { text, warnings } = await subject.engine.csv(subject.instance, {
        form,
        schedule: pick(subject)?.solution,
      });
      return { content: text, warnings };
    },
    async xlsx(subject) {
      const { engine, instance } = subject;
      const solved = pick(subject);
      const written = await engine.workbook(instance, { form, schedule: solved?.solution });
      const { writeWorkbook } = await import("./workbook.ts");
      const sheets = [...written.sheets];
      if (solved && form !== "work-list") {
        const { solution, label } = solved;
        sheets.splice(
          1,
          0,
          { name: isRailway(instance) ? "Trains" : "Jobs", rows: jobRows(instance, solution) },
          { name: "Summary", rows: summaryRows(instance, solution, label) },
        );
      }
      const workbook = await writeWorkbook(sheets);
      return { content: workbook.content, warnings: [...written.warnings, ...workbook.warnings] };
    },
  };
}

function textWriter(form: "typed" | "standard"): Writer {
  return async ({ engine, instance }) => {
    const { text, warnings } = await engine.instanceText(instance, { form });
    return { content: text, warnings };
  };
}

export const FORMATS: readonly Format[] = [
  {
    name: "table",
    holds: "schedule",
    title: "Schedule as a table",
    summary: "Every start and end.",
    suffix: "schedule",
    writers: sheetWriters("table", solvedOf),
  },
  {
    name: "json",
    holds: "schedule",
    title: "Schedule with its instance",
    summary: "Opens again in Duetime as it is now.",
    suffix: "result",
    writers: {
      async json(subject) {
        const { engine, instance } = subject;
        return whole(await engine.resultJson(instance, solvedOf(subject).solution, { withInstance: true }));
      },
    },
  },
  {
    name: "json",
    holds: "instance",
    title: "Instance in full",
    summary: "The problem alone, with nothing left out.",
    suffix: "",
    writers: { json: async ({ engine, instance }) => whole(await engine.instanceJson(instance)) },
  },
  {
    name: "table",
    holds: "instance",
    title: "Instance as a table",
    summary: "To edit in a spreadsheet.",
    suffix: "",
    writers: sheetWriters("table", () => undefined),
  },
  {
    name: "typed",
    holds: "instance",
    title: "Typed form",
    summary: "A line for each job, as in an exercise.",
    suffix: "",
    writers: { txt: textWriter("typed") },
  },
  {
    name: "standard",
    holds: "instance",
    title: "Standard text",
    summary: "The benchmark format that other solvers read.",
    suffix: "standard",
    writers: { txt: textWriter("standard") },
  },
  {
    name: "page",
    holds: "timetable",
    title: "Timetable to print",
    summary: "Each direction apart, in order of departure.",
    suffix: "timetable",
    writers: {
      async html({ engine, instance, solved }) {
        const sheet = await engine.sheet(instance, { form: "printed-timetable", schedule: solved?.solution });
        return { content: timetablePage(instance, sheet), warnings: sheet.warnings };
      },
    },
  },
  {
    name: "timetable",
    holds: "timetable",
    title: "Timetable, a row for each stop",
    summary: "To sort and filter.",
    suffix: "timetable",
    writers: sheetWriters("timetable", ({ solved }) => solved),
  },
  {
    name: "printed-timetable",
    holds: "timetable",
    title: "Timetable, a column for each train",
    summary: "With the stations down the side.",
    suffix: "timetable in columns",
    writers: sheetWriters("printed-timetable", ({ solved }) => solved),
  },
  {
    name: "work-lists",
    holds: "schedule",
    isForShops: true,
    title: "Work lists",
    summary: "What each machine does, in order.",
    suffix: "work lists",
    writers: {
      async html(subject) {
        const { engine, instance } = subject;
        const { solution } = solvedOf(subject);
        return whole(workListsPage(instance, solution, await engine.sequences(instance, solution)));
      },
      ...sheetWriters("work-list", solvedOf),
    },
  },
];

/** A chart of the schedule, as one more format. */
export function chartFormat(
  viewOf: (instance: Instance) => ChartView,
  look: Look,
): Pick<Format, "name" | "holds" | "writers"> {
  const svg: Writer = async (subject) => {
    const { engine, instance } = subject;
    const { solution, label } = solvedOf(subject);
    const chart = { instance, view: viewOf(instance), runs: [{ schedule: solution, label }] };
    return whole((await chartPicture(engine, chart, look)).svg);
  };
  return { name: "chart", holds: "schedule", writers: { svg } };
}

export function writersOf({ writers }: Pick<Format, "writers">): [Extension, Writer][] {
  return Object.entries(writers) as [Extension, Writer][];
}

/** The content as it goes into a file, and not down a pipe. */
export function fileContent(extension: Extension, { content }: Written): Written["content"] {
  return extension === "csv" ? BYTE_ORDER_MARK + content : content;
}

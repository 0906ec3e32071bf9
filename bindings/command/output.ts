/** Where a command's result goes, and in which format. */

import { extname } from "node:path";
import { type Instance, InputError } from "../api/index.ts";
import { DARK, LIGHT } from "../output/chart/theme.ts";
import { isRailway } from "../output/wording/vocabulary.ts";
import { CHART_VIEWS, type ChartView, defaultView, viewsOf } from "../output/export/charts.ts";
import { chartFormat, fileContent, FORMATS, writersOf } from "../output/export/formats.ts";
import type { Extension, Format, Subject, Writer } from "../output/export/formats.ts";
import { type Flags, listed, oneOf, UsageError } from "./flags.ts";
import { checkWritable, writeWhole } from "./output_file.ts";
import { note, print } from "./terminal.ts";

export const OUTPUT_FLAGS = ["output", "format"] as const;
export const CHART_FLAGS = ["view", "theme", "no-title"] as const;

export interface Output {
  /** Null for standard output. */
  readonly path: string | null;
  readonly extension: Extension;
  /** Refuses an instance that the format is not for. */
  check(instance: Instance): void;
  write(subject: Subject): Promise<void>;
}

interface Choice extends Pick<Format, "holds"> {
  readonly extension: Extension;
  readonly writer: Writer;
  readonly view: ChartView | undefined;
}

/** `--format` names a format or an ending. The file's ending decides what that leaves open. */
function chooseFormat(flags: Flags, holds: "schedule" | "instance", path: string | null): Choice {
  const view = oneOf("view", flags.view, CHART_VIEWS);
  const theme = oneOf("theme", flags.theme, ["light", "dark"]) === "dark" ? DARK : LIGHT;
  const chart = chartFormat((instance) => view ?? defaultView(instance), { theme, hasTitle: !flags["no-title"] });
  const all = [...FORMATS, chart]
    .filter((format) => format.holds === holds || format.holds === "timetable")
    .flatMap((format) => writersOf(format).map(([extension, writer]) => ({ ...format, extension, writer, view })));
  const endings = [...new Set(all.map(({ extension }) => extension))];
  const words = [...new Set([...endings, ...all.map(({ name }) => name)])];

  const word = oneOf("format", flags.format ?? (path === null ? "json" : undefined), words);
  const ending = extname(path ?? "")
    .slice(1)
    .toLowerCase();
  const named = all.filter(({ name, extension }) => word === undefined || word === name || word === extension);
  const chosen = named.find(({ extension }) => extension === ending) ?? (word && named[0]);
  if (!chosen) {
    const hint = ending === "png" ? " The page exports PNG." : "";
    throw new UsageError(
      `--output needs a name that ends in ${listed(endings.map((one) => `.${one}`))}, or --format.${hint}`,
    );
  }
  if (chosen.extension !== ending && ending !== "txt" && endings.some((one) => one === ending)) {
    throw new UsageError(`--format ${word} writes no .${ending} file.`);
  }
  return chosen;
}

/** Checks the flags and the place, so that no work is done in vain. Without either flag, it prints JSON. */
export async function prepareOutput(flags: Flags, holds: "schedule" | "instance"): Promise<Output> {
  if (flags.output === "") throw new UsageError("--output needs the name of a file.");
  const path = flags.output === undefined || flags.output === "-" ? null : flags.output;
  const { extension, writer, view, ...format } = chooseFormat(flags, holds, path);
  const stray = extension !== "svg" && CHART_FLAGS.find((flag) => flags[flag] !== undefined);
  if (stray) throw new UsageError(`--${stray} goes with a chart, as in --output chart.svg.`);
  if (path !== null) await checkWritable(path);
  else if (extension === "xlsx" && process.stdout.isTTY) throw new UsageError("A workbook needs --output FILE.");

  return {
    path,
    extension,
    check(instance) {
      if (format.holds === "timetable" && !isRailway(instance)) {
        throw new InputError("This instance is no railway line, so it has no timetable.");
      }
      if (view && !viewsOf(instance).includes(view)) {
        throw new InputError("This instance is no line, so it has no time-distance diagram.");
      }
    },
    async write(subject) {
      const written = await writer(subject);
      written.warnings.forEach(note);
      if (path === null) return print(written.content);
      await writeWhole(path, fileContent(extension, written));
      note(`Wrote ${path}.`);
    },
  };
}

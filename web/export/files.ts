import {
  fileContent,
  FORMATS,
  writersOf,
  type Format,
  type Solved,
  type Subject,
} from "../../bindings/output/export/formats.ts";
import { isRailway } from "../../bindings/output/wording/vocabulary.ts";
import { download } from "../app/browser/download.ts";
import { printPage } from "../app/browser/print.ts";
import { runLabel } from "../solve/runs.ts";
import type { SolveState } from "../solve/state.ts";

/** Resolves to what the user should know, in sentences. */
export type Action = () => Promise<readonly string[]>;

export function solvedOf({ shown, algorithms }: SolveState): Solved | undefined {
  if (!shown) return undefined;
  const { algorithm, schedule, seconds, notices } = shown;
  return {
    solution: { ...schedule, algorithm, seconds, notices, status: "finished" },
    label: runLabel(algorithms, algorithm),
  };
}

export function offeredFormats({ instance, solved }: Subject, holds: Format["holds"]): Format[] {
  const isOffered = { instance: true, schedule: solved !== undefined, timetable: isRailway(instance) }[holds];
  return isOffered
    ? FORMATS.filter((format) => format.holds === holds && !(format.isForShops && isRailway(instance)))
    : [];
}

/** By the labels of their buttons. */
export function actionsOf(format: Format, subject: Subject): Record<string, Action> {
  const isWished = format.holds === "timetable" && !subject.solved;
  const name = `${subject.instance.name} ${isWished ? "wished " : ""}${format.suffix}`;
  const actions: Record<string, Action> = {};
  for (const [extension, write] of writersOf(format)) {
    if (extension === "html") {
      actions.Print = async () => {
        const { content, warnings } = await write(subject);
        printPage(String(content));
        return warnings;
      };
    }
    actions[extension.toUpperCase()] = async () => {
      const written = await write(subject);
      download(name, extension, fileContent(extension, written));
      return written.warnings;
    };
  }
  return actions;
}

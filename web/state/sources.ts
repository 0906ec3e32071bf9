import type { Duetime, GenerateOptions, LinkSettings, Schedule } from "../../bindings/api/types.ts";
import { checkInputSize } from "../../bindings/api/index.ts";
import { vocabularyOf } from "../../bindings/chart/vocabulary.ts";
import type { Example } from "../../examples/gallery.ts";
import { linkedVariation } from "./baseline_link.ts";
import type { Work } from "./state.ts";
import type { Variation } from "./variation.ts";

export interface Opened {
  readonly work: Work;
  /** Only a link has these. */
  readonly settings?: LinkSettings;
  readonly schedule?: Schedule | null;
  readonly whatIf?: Variation | null;
}

/** Somewhere an instance comes from. */
export interface Source {
  /** Completes "Opening …" and "Could not open …". */
  readonly label: string;
  load(engine: Duetime, signal: AbortSignal): Promise<Opened>;
}

export function fileSource(file: File): Source {
  return {
    label: file.name,
    async load(engine, signal) {
      checkInputSize(file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      const reading = await engine.read(bytes, { fileName: file.name, signal });
      const { instance, format, notices, settings, schedule } = reading;
      const whatIf = await linkedVariation(engine, reading, signal);
      return { work: { instance, example: null, format, notices }, settings, schedule, whatIf };
    },
  };
}

export function linkSource(link: string): Source {
  return {
    label: "the link",
    async load(engine, signal) {
      const reading = await engine.read(link, { signal });
      const { instance, notices, settings, schedule } = reading;
      const whatIf = await linkedVariation(engine, reading, signal);
      return { work: { instance, example: null, format: null, notices }, settings, schedule, whatIf };
    },
  };
}

export function textSource(text: string): Source {
  return {
    label: "the pasted text",
    async load(engine, signal) {
      const { instance, format, notices } = await engine.read(text, { fileName: "Pasted instance", signal });
      return { work: { instance, example: null, format, notices } };
    },
  };
}

export function exampleSource({ id, name, content }: Example): Source {
  return {
    label: name,
    async load(engine, signal) {
      const instance =
        typeof content === "string"
          ? (await engine.read(content, { signal })).instance
          : { ...(await engine.generate({ ...content, signal })), name };
      return { work: { instance, example: id, format: null, notices: [] } };
    },
  };
}

export function generatedSource(options: GenerateOptions): Source {
  return {
    label: `a random ${options.kind}`,
    async load(engine, signal) {
      const instance = await engine.generate({ ...options, signal });
      return { work: { instance, example: null, format: null, notices: [] } };
    },
  };
}

export function dueDateSource(work: Work, dueFactor: number): Source {
  return {
    label: `${work.instance.name} with due dates`,
    async load(engine, signal) {
      const instance = await engine.adjust(work.instance, { dueFactor, signal });
      const notice = `Each ${vocabularyOf(instance).job} is due at its release date plus ${dueFactor} times its total duration, rounded down.`;
      return { work: { instance, example: null, format: work.format, notices: [notice] } };
    },
  };
}

import { isFeed } from "../../bindings/api/files/is_feed.ts";
import { inMemory } from "../../bindings/api/files/parts.ts";
import type { Duetime, GenerateOptions, LinkSettings, Schedule } from "../../bindings/api/types.ts";
import type { Example } from "../../examples/gallery.ts";
import { newEditing, type Editing } from "../editor/state.ts";
import { linkedVariation } from "../what_if/baseline_link.ts";
import type { Variation } from "../what_if/variation.ts";
import { dueAtQuestion, rememberDueAt, rememberedDueAt } from "./due_at.ts";
import { FeedOffer } from "./feed/offer.ts";
import { answered, Doubt, doubtIn, readInput, type Input } from "./input.ts";
import { workOf, type Work } from "./state.ts";

export interface Opened {
  readonly work: Work;
  /** Only a link has these. */
  readonly settings?: LinkSettings;
  readonly schedule?: Schedule | null;
  readonly whatIf?: Variation | null;
  /** It opens in the editor. */
  readonly editing?: Editing | null;
}

/** Somewhere an instance comes from. */
export interface Source {
  /** Completes "Opening …" and "Could not open …". */
  readonly label: string;
  /** It is at hand anyway, and so is not kept among the recent instances. */
  readonly isAtHand?: boolean;
  load(engine: Duetime, signal: AbortSignal): Promise<Opened>;
}

export function linkSource(link: string): Source {
  return {
    label: "the link",
    async load(engine, signal) {
      const reading = await engine.read(link, { signal });
      const { instance, notices, settings, schedule } = reading;
      const whatIf = await linkedVariation(engine, reading, signal);
      return { work: workOf(instance, { notices }), settings, schedule, whatIf };
    },
  };
}

export function textSource(text: string): Source {
  return inputSource({ label: "the pasted text", files: [{ name: "Pasted instance", content: text }], answers: {} });
}

export function exampleSource({ id, name, content }: Example): Source {
  return {
    label: name,
    async load(engine, signal) {
      const instance =
        typeof content === "string"
          ? (await engine.read(content, { signal })).instance
          : { ...(await engine.generate({ ...content, signal })), name };
      return { work: workOf(instance, { example: id }) };
    },
  };
}

export function generatedSource(options: GenerateOptions): Source {
  return {
    label: `a random ${options.kind}`,
    async load(engine, signal) {
      const instance = await engine.generate({ ...options, signal });
      return { work: workOf(instance) };
    },
  };
}

const STARTERS = {
  shop: "title: New shop\nJ1: M1 1",
  railway:
    "train,station,km,arrival,departure\nT1,A,0,,08:00\nT1,B,10,08:10,08:11\nT1,C,20,08:21,\nT2,C,20,,08:05\nT2,B,10,08:15,08:16\nT2,A,0,08:26,",
};
export type StarterKind = keyof typeof STARTERS;

/** The least that has a chart, to be typed over. */
export function starterSource(kind: StarterKind): Source {
  return {
    label: `a new ${kind}`,
    isAtHand: true,
    async load(engine, signal) {
      const { instance } = await engine.read(STARTERS[kind], { fileName: `New ${kind}`, signal });
      return { work: workOf(instance), editing: newEditing(true) };
    },
  };
}

export function inputSource(input: Input): Source {
  return {
    label: input.label,
    async load(engine, signal) {
      const dueAt = input.answers.dueAt ?? rememberedDueAt();
      const reading = await readInput(engine, answered(input, { dueAt }), signal);
      const doubt = doubtIn(input, reading);
      if (doubt) throw doubt;
      if (reading.dueDay && !dueAt) throw new Doubt(input, ...dueAtQuestion(reading.dueDay), reading.tables);
      if (reading.dueDay) rememberDueAt(dueAt);
      const { instance, format, notices, settings, schedule, choice, guessedEncoding, tables } = reading;
      const settled = reading.dueDay ? answered(input, { dueAt }) : input;
      const origin = { input: settled, choice, tables, guessedEncoding: input.answers.encoding ?? guessedEncoding };
      const whatIf = await linkedVariation(engine, reading, signal);
      return { work: workOf(instance, { format, notices, origin }), settings, schedule, whatIf };
    },
  };
}

/** The same shop with working hours. Its file is read again where it is at hand, since hours may call for a finer unit. */
export function hoursSource(work: Work, hours: string): Source {
  if (work.origin) return inputSource(answered(work.origin.input, { hours }));
  return {
    label: work.instance.name,
    load: async (engine, signal) => ({ work: workOf(await engine.adjust(work.instance, { hours, signal })) }),
  };
}

export function filesSource(chosen: readonly File[]): Source {
  const label = chosen.length === 1 ? chosen[0].name : `${chosen.length} files`;
  return {
    label,
    async load(engine, signal) {
      const given = chosen.map((file) => ({ name: file.name, content: file }));
      if (await isFeed(given)) throw new FeedOffer(label, given);
      const files = await inMemory(given);
      return inputSource({ label, files, answers: {} }).load(engine, signal);
    },
  };
}

/** Files and pasted text, which are kept after reading so that they can be read in another way. */

import type { InputError } from "../../bindings/api/index.ts";
import type { DisplibReading, Duetime, InputFile, Question, Reading, ReadOptions } from "../../bindings/api/types.ts";

export type Answers = Pick<ReadOptions, "instance" | "encoding" | "hours" | Question["option"]>;

export interface Input {
  readonly label: string;
  readonly files: readonly InputFile[];
  /** What the user has settled so far. */
  readonly answers: Answers;
}

/** The input behind an instance, and what else it could have meant. */
export interface Origin extends Pick<Reading, "choice" | "guessedEncoding" | "tables"> {
  readonly input: Input;
}

/** The input is not wrong, but can be read in more than one way. */
export class Doubt extends Error {
  constructor(
    readonly input: Input,
    readonly question: Question,
    message: string,
    /** If the input could be read all the same: how its tables were. */
    readonly tables?: readonly Question[],
  ) {
    super(message);
  }
}

/** The input is a DISPLIB problem, which is no instance and has a screen of its own. */
export class DisplibOffer extends Error {
  constructor(
    readonly input: Input,
    readonly reading: DisplibReading,
  ) {
    super("This is a DISPLIB problem.");
  }
}

export function isRefusal(error: unknown): error is InputError {
  return error instanceof Error && error.name === "InputError";
}

export function answered(input: Input, answers: Answers): Input {
  return { ...input, answers: { ...input.answers, ...answers } };
}

/** What the reading left open and the user has not settled yet. All doubts about columns are one question. */
export function doubtIn(input: Input, { doubts = [], tables }: Reading): Doubt | null {
  const first = doubts.find(({ question }) => input.answers[question.option] === undefined)?.question;
  if (!first) return null;
  const messages = doubts.filter(({ question }) => question.option === first.option).map(({ message }) => message);
  return new Doubt(input, first, messages.join(" "), tables);
}

export async function readInput(engine: Duetime, input: Input, signal?: AbortSignal): Promise<Reading> {
  try {
    const reading = await engine.open(input.files, { ...input.answers, signal });
    if ("problem" in reading) throw new DisplibOffer(input, reading);
    return reading;
  } catch (error) {
    throw isRefusal(error) && error.question ? new Doubt(input, error.question, error.message) : error;
  }
}

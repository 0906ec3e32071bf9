import type { Question } from "./types.ts";

/** Input that was refused. The message names the place and the cause, and is fit to show. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** The line or row that the message names, from 1, or 0. */
  readonly line: number;
  /** Present if the input is not wrong but ambiguous, so that an option of `read` can settle it. */
  readonly question: Question | undefined;

  constructor(message?: string, options?: ErrorOptions & { line?: number; question?: Question | undefined }) {
    super(message, options);
    this.line = options?.line ?? 0;
    this.question = options?.question;
  }
}

/** The engine trapped, ran out of memory or could not load. Its worker is replaced, so the next call starts afresh. */
export class EngineError extends Error {
  override readonly name = "EngineError";
}

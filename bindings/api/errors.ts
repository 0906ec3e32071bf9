/** Input that was refused. The message names the place and the cause, and is fit to show. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** The engine trapped, ran out of memory or could not load. Its worker is replaced, so the next call starts afresh. */
export class EngineError extends Error {
  override readonly name = "EngineError";
}

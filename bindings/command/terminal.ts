/** Results go to standard output, and everything else to standard error. */

const CLEAR_LINE = "\r\x1b[K";

/** Users' text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

export function print(content: string | Uint8Array): void {
  process.stdout.write(content);
}

export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Replaces the line of progress; an empty text removes it. Only a terminal has one. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
}

/** Runs work that Ctrl+C aborts with the given reason. */
export async function interruptible<Value>(
  work: (signal: AbortSignal) => Promise<Value>,
  reason?: Error,
): Promise<Value> {
  const stop = new AbortController();
  const interrupt = (): void => stop.abort(reason);
  process.once("SIGINT", interrupt);
  try {
    return await work(stop.signal);
  } finally {
    process.off("SIGINT", interrupt);
    showProgress("");
  }
}

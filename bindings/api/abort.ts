const handlersOf = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * Calls `handler` when the signal aborts, and returns a function that takes it back. A signal gets one listener for
 * all handlers, because Node warns of a leak at the eleventh, and each worker of a run needs one.
 */
export function onAbort(signal: AbortSignal, handler: () => void): () => void {
  const handlers = handlersOf.get(signal) ?? new Set();
  if (!handlersOf.has(signal)) {
    handlersOf.set(signal, handlers);
    signal.addEventListener("abort", () => handlers.forEach((each) => each()));
  }
  handlers.add(handler);
  return () => handlers.delete(handler);
}

/** Rejects as soon as the signal aborts, without waiting for the work. */
export function abortable<Value>(work: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    work.then(resolve, reject).finally(onAbort(signal, abort));
  });
}

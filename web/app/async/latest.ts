/** Work of which only the newest request counts: starting one aborts the one before. */
export class Latest {
  #controller = new AbortController();

  start(): AbortSignal {
    this.cancel();
    this.#controller = new AbortController();
    return this.#controller.signal;
  }

  cancel(): void {
    this.#controller.abort();
  }
}

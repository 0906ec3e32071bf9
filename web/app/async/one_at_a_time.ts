/**
 * Work of which only the newest request counts, and which is too short to be worth aborting: a request waits for the
 * one under way, and replaces any other that waits. The work must not reject.
 */
export class OneAtATime {
  #waiting: (() => Promise<void>) | null = null;
  #done = Promise.resolve();

  request(work: () => Promise<void>): void {
    const isQueued = this.#waiting !== null;
    this.#waiting = work;
    if (isQueued) return;
    this.#done = this.#done.then(() => {
      const newest = this.#waiting;
      this.#waiting = null;
      return newest?.();
    });
  }

  /** Resolves when all that was requested so far is done. */
  settled(): Promise<void> {
    return this.#done;
  }
}

/** Steps to go back and forth in. Changes with the same `topic` that follow each other closely make one step. */
export class UndoStack<Step> {
  #steps: Step[];
  #at = 0;
  #topic: string | null = null;
  #changedAt = 0;

  constructor(
    first: Step,
    private readonly pauseMs = 1500,
  ) {
    this.#steps = [first];
  }

  get current(): Step {
    return this.#steps[this.#at];
  }

  push(step: Step, topic: string | null, mostSteps: number): void {
    const continues = topic !== null && topic === this.#topic && Date.now() - this.#changedAt < this.pauseMs;
    this.#steps = [...this.#steps.slice(0, continues ? this.#at : this.#at + 1), step].slice(-mostSteps);
    this.#at = this.#steps.length - 1;
    this.#topic = topic;
    this.#changedAt = Date.now();
  }

  /** For a change that is not worth undoing. */
  replace(step: Step): void {
    this.#steps[this.#at] = step;
  }

  canStep(direction: -1 | 1): boolean {
    return this.#at + direction in this.#steps;
  }

  step(direction: -1 | 1): void {
    if (this.canStep(direction)) this.#at += direction;
    this.#topic = null;
  }
}

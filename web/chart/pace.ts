import { nextTask } from "../app/async/next_task.ts";

/** With what else the browser has to do, a slower frame misses its turn. */
const SLOW_FRAME_MS = 10;
const REST_MS = 150;

/** Where whole frames are slow, lets a moving chart leave out detail, and asks for a whole frame once it rests. */
export class Pace {
  #isSlow = false;
  #view: unknown;
  #rest: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onRest: () => void) {}

  /** Call it before each frame. The chart is moving if `view` is not that of the last one. */
  isHurried(view: unknown): boolean {
    const isMoving = view !== this.#view;
    this.#view = view;
    clearTimeout(this.#rest);
    if (isMoving && this.#isSlow) {
      this.#rest = setTimeout(this.onRest, REST_MS);
      return true;
    }
    // Painting ends after the frame's script, so the next task is the first to know its time.
    const start = performance.now();
    void nextTask().then(() => (this.#isSlow = performance.now() - start > SLOW_FRAME_MS));
    return false;
  }
}

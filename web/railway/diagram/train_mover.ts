import type { HeldTrain } from "../../../bindings/output/chart/line/drawing.ts";
import type { LineFrame } from "../../../bindings/output/chart/line/frame.ts";
import { departureNear, runNear } from "../../../bindings/output/chart/line/picking.ts";
import { routeOf } from "../../../bindings/output/chart/line/scene.ts";
import { Store } from "../../app/async/store.ts";
import type { Mover } from "../../chart/attach_mover.ts";
import { HANDLE_REACH, LINE_REACH, type DiagramController } from "./diagram_controller.ts";

/** Whoever plans again when a train is delayed. */
export interface DelayTarget {
  /** The delay that the train has been given already, which is all that a drag to the left can take back. */
  delayOf(job: number): number;
  isFollowed(job: number): boolean;
  delayBy(job: number, time: number): unknown;
}

/** Among more trains, nearly every drag would hit one by accident. */
const MOST_GRABBED_ANYWHERE = 24;

type Chart = Pick<DiagramController, "frame" | "isZoomed" | "hold" | "revealDeparture">;

/** Without a clock, a delay moves in powers of ten that give the whole diagram a few hundred steps. */
function stepOf({ scene, layout: { horizon } }: LineFrame): number {
  const fitting = 10 ** Math.floor(Math.log10((horizon.to - horizon.from) / 100));
  const isWhole = scene.instance.operations.duration.every(Number.isInteger);
  return scene.words.minute ?? Math.max(isWhole ? 1 : 0.001, fitting);
}

/** Turns the pointer's and the keys' movements into a train's delay, in whole minutes. */
export class TrainMover implements Mover {
  readonly state = new Store<{ readonly held: HeldTrain | null }>({ held: null });
  #grip = { time: 0, step: 1 };

  constructor(
    private readonly chart: Chart,
    private readonly target: DelayTarget,
  ) {}

  get isHolding(): boolean {
    return this.state.value.held !== null;
  }

  /** A departure can always be dragged. So can the rest of a path, where the drag can mean nothing else. */
  grabbableAt(x: number, y: number, reach: number): number | null {
    const frame = this.chart.frame();
    if (!frame) return null;
    const departing = departureNear(frame, [x, y], HANDLE_REACH + reach);
    if (departing !== null) return routeOf(frame.scene, departing)[0];
    const run = runNear(frame, [x, y], LINE_REACH + reach);
    if (run === null) return null;
    const isPlain = !this.chart.isZoomed() && frame.scene.instance.jobs.length <= MOST_GRABBED_ANYWHERE;
    return isPlain || this.target.isFollowed(frame.scene.instance.operations.job[run]) ? run : null;
  }

  lift(operation: number, x?: number): void {
    const frame = this.chart.frame();
    if (!frame) return;
    const job = frame.scene.instance.operations.job[operation];
    this.#grip = { time: frame.timeAt(x ?? 0), step: stepOf(frame) };
    this.#hold({ job, delay: 0 });
    if (x === undefined) this.chart.revealDeparture(job);
  }

  pullTo(x: number): void {
    const frame = this.chart.frame();
    if (frame) this.#aim(Math.min(frame.timeAt(x), frame.to) - this.#grip.time);
  }

  /** Infinitely far to the left takes the train's whole delay back. To the right there is no end to go to. */
  nudge(steps: number): void {
    const { held } = this.state.value;
    if (held && steps !== Infinity) this.#aim(held.delay + steps * this.#grip.step);
  }

  drop(): void {
    const { held } = this.state.value;
    this.cancel();
    if (held && held.delay !== 0) this.target.delayBy(held.job, held.delay);
  }

  cancel(): void {
    if (this.isHolding) this.#hold(null);
  }

  #aim(time: number): void {
    const { held } = this.state.value;
    if (!held) return;
    const { step } = this.#grip;
    const delay = Math.max(-this.target.delayOf(held.job), Math.round(time / step) * step);
    if (delay !== held.delay) this.#hold({ job: held.job, delay });
  }

  #hold(held: HeldTrain | null): void {
    this.chart.hold(held);
    this.state.update({ held });
  }
}

import { barBox } from "../../bindings/output/chart/frame.ts";
import { operationAt } from "../../bindings/output/chart/picking.ts";
import { barsPassed } from "../../bindings/output/chart/reordering.ts";
import type { Scene } from "../../bindings/output/chart/scene.ts";
import { durationOf } from "../../bindings/output/choices.ts";
import type { Mover } from "./attach_mover.ts";
import type { GanttController } from "./gantt_controller.ts";

/** Among smaller bars, a drag is meant to pan. */
const SMALLEST_GRABBED = 4;

/** Whoever reschedules when a bar is moved. */
export interface MoveTarget {
  /** Whether anything can be moved just now. */
  canLift(): boolean;
  /** Whether a drag on this operation should move it even where it could pan. */
  isPreferred(operation: number): boolean;
  lift(operation: number): void;
  /** How many places along its machine from where it was lifted; negative for earlier. */
  aim(shift: number): void;
  drop(): unknown;
  cancel(): void;
}

/** Turns the pointer's and the keys' movements into places in a machine's order. */
export class BarMover implements Mover {
  /** Places are measured in the scene as it was at the lift: in the changing preview, the aim would flutter. */
  #grip: { readonly scene: Scene; readonly operation: number; readonly offset: number; shift: number } | null = null;

  constructor(
    private readonly chart: GanttController,
    private readonly target: MoveTarget,
  ) {}

  get isHolding(): boolean {
    return this.#grip !== null;
  }

  grabbableAt(x: number, y: number, reach: number): number | null {
    const frame = this.chart.frame();
    if (frame?.scene.grouping !== "machine" || !this.target.canLift()) return null;
    const operation = operationAt(frame, x, y, reach);
    if (operation === null) return null;
    const { width, height } = barBox(frame, operation);
    const isPlain = !this.chart.isZoomed() && Math.min(width, height) >= SMALLEST_GRABBED;
    return isPlain || this.target.isPreferred(operation) ? operation : null;
  }

  lift(operation: number, x?: number): void {
    const frame = this.chart.frame();
    if (frame?.scene.grouping !== "machine" || !this.target.canLift()) return;
    const { scene } = frame;
    const offset = x === undefined ? 0 : frame.timeAt(x) - scene.schedule.starts[operation];
    this.#grip = { scene, operation, offset, shift: 0 };
    this.chart.hold({ operation, start: null });
    this.target.lift(operation);
  }

  pullTo(x: number): void {
    const frame = this.chart.frame();
    if (!frame || !this.#grip) return;
    const { scene, operation, offset } = this.#grip;
    const start = frame.timeAt(x) - offset;
    const latest = frame.to - Math.min(durationOf(scene.instance, scene.schedule, operation), offset);
    this.chart.hold({ operation, start: Math.max(frame.from - Math.max(0, offset), Math.min(start, latest)) });
    this.#aim(barsPassed(scene, operation, start));
  }

  /** An infinite number of places goes to the end of the row. */
  nudge(places: number): void {
    if (!this.#grip) return;
    const { scene, operation, shift } = this.#grip;
    const row = scene.operationsOf(scene.rowOf[operation]);
    const home = row.indexOf(operation);
    this.#aim(Math.max(-home, Math.min(shift + places, row.length - 1 - home)));
  }

  drop(): void {
    if (this.#letGo()) this.target.drop();
  }

  /** Also dismisses a refusal that is still on show. */
  cancel(): void {
    this.#letGo();
    this.target.cancel();
  }

  #aim(shift: number): void {
    if (!this.#grip || shift === this.#grip.shift) return;
    this.#grip.shift = shift;
    this.target.aim(shift);
  }

  #letGo(): boolean {
    if (!this.#grip) return false;
    this.#grip = null;
    this.chart.hold(null);
    return true;
  }
}

import { barBox, type Frame } from "../../bindings/output/chart/frame.ts";
import { clamp } from "../../bindings/output/chart/geometry.ts";
import { operationAt } from "../../bindings/output/chart/picking.ts";
import { barsBefore, barsPassed } from "../../bindings/output/chart/reordering.ts";
import type { Scene } from "../../bindings/output/chart/scene.ts";
import { hasBegun, optionsOf } from "../../bindings/output/choices.ts";
import type { Mover } from "./attach_mover.ts";
import type { GanttController } from "./gantt_controller.ts";

/** Among smaller bars, a drag is meant to pan. */
const SMALLEST_GRABBED = 4;
/** The pointer must be this far into a row, as a share of its height, so that a slanting drag stays in its own. */
const ROW_MARGIN = 0.2;

/** Whoever reschedules when a bar is moved. */
export interface MoveTarget {
  /** Whether anything can be moved just now. */
  canLift(): boolean;
  /** Whether a drag on this operation should move it even where it could pan. */
  isPreferred(operation: number): boolean;
  /** One that has begun is refused at once. */
  lift(operation: number): void;
  /** How many places along its machine from where it was lifted, negative for earlier; or from the start of another. */
  aim(shift: number, machine?: number): void;
  drop(): unknown;
  cancel(): void;
}

/** Places are measured in the scene as it was at the lift: in the changing preview, the aim would flutter. */
interface Grip {
  readonly scene: Scene;
  readonly operation: number;
  /** Along the axis, from the bar's start to the pointer. */
  readonly offset: number;
  row: number;
  shift: number;
}

/** Turns the pointer's and the keys' movements into a machine, and a place in its order. */
export class BarMover implements Mover {
  #grip: Grip | null = null;

  constructor(
    private readonly chart: GanttController,
    private readonly target: MoveTarget,
  ) {}

  get isHolding(): boolean {
    return this.#grip !== null;
  }

  get changesRows(): boolean {
    return this.chart.frame()?.scene.instance.operations.options !== undefined;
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
    if (!hasBegun(scene.instance, operation)) {
      const offset = x === undefined ? 0 : frame.placeAt(x) - scene.places.starts[operation];
      this.#grip = { scene, operation, offset, row: scene.rowOf[operation], shift: 0 };
      this.chart.hold({ operation, pulled: null });
    }
    this.target.lift(operation);
  }

  pullTo(x: number, y: number): void {
    const frame = this.chart.frame();
    if (!frame || !this.#grip) return;
    const { scene, operation, offset } = this.#grip;
    const { plot } = frame.layout;
    const row = this.#rowAt(frame, y) ?? this.#grip.row;
    const length = scene.places.ends[operation] - scene.places.starts[operation];
    const place = frame.placeAt(clamp(x, plot.x, plot.x + plot.width)) - clamp(offset, 0, length);
    const [start, end] = [place, place + length].map(scene.scale.timeAt);
    this.chart.hold({ operation, pulled: { row, start, end } });
    const aimed = frame.placeAt(x) - offset;
    this.#aim(
      row,
      row === scene.rowOf[operation] ? barsPassed(scene, operation, aimed) : barsBefore(scene, row, aimed),
    );
  }

  /** An infinite number of places goes to the end of the row. */
  nudge(places: number): void {
    if (!this.#grip) return;
    const { scene, operation, row, shift } = this.#grip;
    const operations = scene.operationsOf(row);
    const home = operations.indexOf(operation);
    const [least, most] = home < 0 ? [0, operations.length] : [-home, operations.length - 1 - home];
    this.#aim(row, clamp(shift + places, least, most));
  }

  /** To the next machine that it may take, at about the same time. */
  nudgeRow(direction: -1 | 1): void {
    if (!this.#grip) return;
    const { scene, operation } = this.#grip;
    const options = new Set(optionsOf(scene.instance, operation).map(({ machine }) => machine));
    let row = this.#grip.row + direction;
    while (row in scene.machines && !options.has(scene.machines[row])) row += direction;
    if (!(row in scene.machines)) return;
    this.#aim(row, row === scene.rowOf[operation] ? 0 : barsBefore(scene, row, scene.places.starts[operation]));
  }

  drop(): void {
    if (this.#letGo()) this.target.drop();
  }

  /** Also dismisses a refusal that is still on show. */
  cancel(): void {
    this.#letGo();
    this.target.cancel();
  }

  #rowAt(frame: Frame, y: number): number | null {
    const row = frame.rowAt(y);
    const depth = (y - frame.y(row)) / frame.rowHeight;
    return this.changesRows && row in frame.scene.machines && depth > ROW_MARGIN && depth < 1 - ROW_MARGIN ? row : null;
  }

  #aim(row: number, shift: number): void {
    const grip = this.#grip;
    if (!grip || (row === grip.row && shift === grip.shift)) return;
    Object.assign(grip, { row, shift });
    this.target.aim(shift, grip.scene.machines[row]);
  }

  #letGo(): boolean {
    if (!this.#grip) return false;
    this.#grip = null;
    this.chart.hold(null);
    return true;
  }
}

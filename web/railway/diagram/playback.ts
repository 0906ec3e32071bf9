import type { Horizon } from "../../../bindings/output/chart/horizon.ts";
import { placeConflict } from "../../../bindings/output/chart/line/conflicts.ts";
import { roundTime, type LineScene } from "../../../bindings/output/chart/line/scene.ts";
import { Store } from "../../app/async/store.ts";
import type { DiagramController } from "./diagram_controller.ts";

/** The cursor crosses the view in this time, so zooming in slows it down. */
const CROSSING_MS = 24_000;
/** After a pause in a hidden tab, the cursor goes on from where it was. */
const LONGEST_FRAME_MS = 100;

/** Where the cursor waits until it is moved: at a moment when the map has something to show. */
export function openingTime(scene: LineScene, { from, to }: Horizon): number {
  // At the very first of many conflicts, the line is still nearly empty.
  const conflict = scene.conflicts.at(Math.floor(scene.conflicts.length / 8));
  const time = conflict ? placeConflict(scene, conflict).time : (3 * from + to) / 4;
  return roundTime(scene, time);
}

/** The time cursor, which runs or is moved. */
export class Playback extends Store<{ readonly now: number | null; readonly isPlaying: boolean }> {
  #pendingFrame = 0;

  constructor(private readonly chart: DiagramController) {
    super({ now: null, isPlaying: false });
  }

  seek(now: number | null): void {
    cancelAnimationFrame(this.#pendingFrame);
    this.update({ now, isPlaying: false });
  }

  pause(): void {
    this.seek(this.value.now);
  }

  /** Goes on from the cursor, or from the left edge if the cursor is out of view, at the end or not yet moved. */
  play(): void {
    const { from, to } = this.chart.axis.value;
    const { now } = this.value;
    this.update({ now: now !== null && now >= from && now < to ? now : from, isPlaying: true });
    this.#advanceFrom(performance.now());
  }

  #advanceFrom(previous: number): void {
    this.#pendingFrame = requestAnimationFrame(() => {
      const frame = this.chart.frame();
      if (!frame) return this.pause();
      const { from, to, layout } = frame;
      const present = performance.now();
      const now =
        (this.value.now ?? from) + ((to - from) * Math.min(present - previous, LONGEST_FRAME_MS)) / CROSSING_MS;
      if (now >= layout.horizon.to) return this.seek(layout.horizon.to);
      if (now > to) this.chart.panByShare(-0.9, 0);
      this.update({ now });
      this.#advanceFrom(present);
    });
  }
}

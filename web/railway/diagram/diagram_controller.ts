import type { Schedule } from "../../../bindings/api/types.ts";
import { boxAround, type Box } from "../../../bindings/output/chart/geometry.ts";
import { horizonOf, type Horizon } from "../../../bindings/output/chart/horizon.ts";
import type { Canvas } from "../../../bindings/output/chart/layout.ts";
import { drawDiagram } from "../../../bindings/output/chart/line/diagram.ts";
import { departurePoint } from "../../../bindings/output/chart/line/draw_trains.ts";
import type { HeldTrain, Highlights } from "../../../bindings/output/chart/line/drawing.ts";
import { createLineFrame, createLineLayout, rowOfLevel, runBox } from "../../../bindings/output/chart/line/frame.ts";
import type { LineFrame, LineLayout } from "../../../bindings/output/chart/line/frame.ts";
import {
  departureNear,
  firstRunInView,
  runNear,
  sectionAt,
  stationOnMapAt,
  stepAlongLine,
  trackOnMapAt,
} from "../../../bindings/output/chart/line/picking.ts";
import { levelOnRun, routeOf, type LineScene } from "../../../bindings/output/chart/line/scene.ts";
import { sectionOf } from "../../../bindings/output/chart/line/track.ts";
import type { Painter } from "../../../bindings/output/chart/painter.ts";
import type { Step } from "../../../bindings/output/chart/picking.ts";
import type { Theme } from "../../../bindings/output/chart/theme.ts";
import { reveal, type Viewport } from "../../../bindings/output/chart/viewport.ts";
import { Store } from "../../app/async/store.ts";
import { ChartController } from "../../chart/chart_controller.ts";
import { Glide } from "../../chart/glide.ts";
import { Pace } from "../../chart/pace.ts";

const GLIDE_MS = 450;
const MOST_GLIDING = 6000;
/** In pixels. A line is thinner than a bar, so the pointer may miss it by this much more. */
export const LINE_REACH = 4;
export const HANDLE_REACH = 10;

/** What the diagram shows beside the trains, and what a click on a section does. */
export interface DiagramOptions extends Pick<Highlights, "selectedSection" | "earlier" | "hasHandles" | "showsTracks"> {
  readonly onSelect?: (section: number | null) => void;
  /** For a click on its track in the map. */
  readonly onSwitchTracks?: ((section: number) => void) | undefined;
  readonly onSwitchStation?: ((station: number) => void) | undefined;
}

/** The time axis as it is drawn, for controls that line up with it. */
export interface Axis extends Horizon {
  readonly plot: Box;
}

/** Room for the earlier paths too, so that delaying the first train does not push its old path out of view. */
function widened({ from, to }: Horizon, earlier: Highlights["earlier"]): Horizon {
  if (!earlier) return { from, to };
  return {
    from: earlier.starts.reduce((least, start) => (start < least ? start : least), from),
    to: earlier.ends.reduce((most, end) => (end > most ? end : most), to),
  };
}

export class DiagramController extends ChartController<LineFrame> {
  readonly axis = new Store<Axis>({ from: 0, to: 1, plot: { x: 0, y: 0, width: 0, height: 0 } });
  readonly #glide = new Glide(GLIDE_MS);
  readonly #pace = new Pace(() => this.requestDraw());
  #scene: LineScene | null = null;
  #horizon: Horizon | undefined;
  #options: DiagramOptions = {};
  #now: number | null = null;
  #held: HeldTrain | null = null;

  /** The time axis is that of the `schedule` even while the wishes are shown, so that the two can be compared. */
  show(scene: LineScene, schedule: Schedule, horizon?: Horizon): void {
    const old = this.#scene;
    const runs = scene.timetable.starts.length;
    const hasSameRuns = old?.instance.name === scene.instance.name && old.timetable.starts.length === runs;
    if (!hasSameRuns) this.active = this.#held = null;
    if (old?.timetable.starts !== scene.timetable.starts) {
      this.#glide.leave(hasSameRuns && runs <= MOST_GLIDING ? old.timetable : null);
    }
    this.#scene = scene;
    this.#horizon = horizon ?? ((this.#held && this.#horizon) || horizonOf(scene.instance, schedule, this.#horizon));
    this.requestLayout();
  }

  setOptions(options: DiagramOptions): void {
    this.#options = options;
    this.requestLayout();
  }

  /** With a time, the diagram has a cursor and the map. */
  setNow(now: number | null): void {
    if ((now === null) !== (this.#now === null)) this.requestLayout();
    this.#now = now;
    this.requestDraw();
  }

  hold(held: HeldTrain | null): void {
    this.#held = held;
    this.requestDraw();
  }

  /** Pans as little as it can to show a train's departure. */
  revealDeparture(job: number): void {
    if (this.#scene) this.reveal(routeOf(this.#scene, job)[0]);
  }

  /** A click beside the trains lets go of the followed one, and otherwise picks the section. */
  override clickAt(x: number, y: number, reach: number): void {
    const frame = this.frame();
    this.pointAt(x, y, reach);
    if (!frame) return;
    const station = stationOnMapAt(frame, x, y);
    if (station !== null && this.#options.onSwitchStation) return this.#options.onSwitchStation(station);
    const track = trackOnMapAt(frame, x, y);
    if (track !== null && this.#options.onSwitchTracks) return this.#options.onSwitchTracks(track);
    const { plot } = frame.layout;
    const isInPlot = x >= plot.x && x <= plot.x + plot.width;
    if (this.active !== null || (isInPlot && this.followed !== null)) this.followActive();
    else this.#toggleSection(sectionAt(frame, y));
  }

  selectActiveSection(): void {
    if (this.#scene && this.active !== null) this.#toggleSection(sectionOf(this.#scene.track, this.active));
  }

  override release(): void {
    super.release();
    this.#options.onSelect?.(null);
  }

  protected layOut(canvas: Canvas): LineLayout | null {
    if (!this.#scene || !this.#horizon) return null;
    const hasMap = this.#now !== null && !this.isOnPaper;
    return createLineLayout(this.#scene, widened(this.#horizon, this.#options.earlier), canvas, hasMap);
  }

  protected frameIn(layout: LineLayout, viewport: Viewport): LineFrame | null {
    return this.#scene && createLineFrame(this.#scene, layout, viewport);
  }

  protected paint(painter: Painter, frame: LineFrame, theme: Theme): void {
    const timetable = this.#glide.towards(frame.scene.timetable);
    const isGliding = timetable !== frame.scene.timetable;
    // What happens between trains is marked once they have arrived where it happens.
    const scene = isGliding ? { ...frame.scene, timetable, conflicts: [], passings: [], overloads: [] } : frame.scene;
    const { followed, active, marks } = this;
    const isHurried = this.#pace.isHurried(this.camera.value.viewport);
    const onScreen = { ...this.#options, active, now: this.#now, held: this.#held, isHurried };
    const { earlier, showsTracks } = this.#options;
    const highlights = { followed, marks, earlier, showsTracks, ...(!this.isOnPaper && onScreen) };
    drawDiagram(painter, { ...frame, scene }, theme, highlights);
    if (isGliding) this.requestDraw();
    this.axis.update({ from: frame.from, to: frame.to, plot: frame.layout.plot });
  }

  protected boxOf(frame: LineFrame, operation: number): Box | null {
    return runBox(frame, operation);
  }

  protected heldBox(frame: LineFrame): Box | null {
    if (!this.#held) return null;
    const { plot } = frame.layout;
    const [x, y] = departurePoint(frame, this.#held.job, this.#held.delay);
    return boxAround([x, Math.max(plot.y, Math.min(y, plot.y + plot.height))], HANDLE_REACH);
  }

  protected operationAt(frame: LineFrame, x: number, y: number, reach: number): number | null {
    const departing = this.#options.hasHandles ? departureNear(frame, [x, y], HANDLE_REACH) : null;
    return departing === null ? runNear(frame, [x, y], reach + LINE_REACH) : routeOf(frame.scene, departing)[0];
  }

  protected stepTo(frame: LineFrame, step?: Step): number {
    return this.active !== null && step
      ? stepAlongLine(frame.scene, this.active, step)
      : firstRunInView(frame, this.followed);
  }

  protected viewOf({ layout, scene }: LineFrame, viewport: Viewport, operation: number): Viewport {
    const [start, end] = [scene.timetable.starts[operation], scene.timetable.ends[operation]];
    const rowAt = (time: number): number => rowOfLevel(layout, levelOnRun(scene, operation, time)) - 0.5;
    return reveal(layout, reveal(layout, viewport, rowAt(Infinity), start, end), rowAt(-Infinity), start, end);
  }

  #toggleSection(section: number | null): void {
    this.#options.onSelect?.(section === this.#options.selectedSection ? null : section);
  }
}

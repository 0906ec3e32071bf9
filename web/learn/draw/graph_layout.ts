import { clamp, type Box } from "../../../bindings/output/chart/geometry.ts";
import type { Pair } from "../model/machine_graph.ts";
import type { TimeRange } from "../model/replay.ts";
import type { Shop } from "../model/shop.ts";
import { arrowPaths, centerOf, contains, type Curve, curveBetween, type Point, reversed, straight } from "./curves.ts";
import type { Surface } from "./surface.ts";

/** What a vertex has room for: its machine and its head, its head alone, or nothing. */
export type Detail = "full" | "head" | "dot";

/** Where the vertices are: a row for each job, from the source to its sink. It holds for every step. */
export class GraphLayout {
  readonly detail: Detail;
  readonly fontSize: number;
  readonly rowHeight: number;
  readonly source: Point;
  readonly sourceRadius: number;
  readonly vertices: readonly Box[];
  readonly sinks: readonly Box[];
  /** A sink has two lines, or else its name and its time side by side. */
  readonly hasTallSinks: boolean;
  /** There is room between the rows to say how late a sink is. */
  readonly hasCaptions: boolean;
  readonly tipSize: number;
  /** The arcs of the routes, as two paths. */
  readonly routes: { readonly line: string; readonly tip: string };

  readonly #top: number;
  readonly #left: number;
  readonly #columnWidth: number;
  readonly #curves = new Map<number, Curve>();

  constructor(
    readonly shop: Shop,
    times: TimeRange,
    readonly surface: Surface,
  ) {
    const { width, height, rem } = surface;
    const { jobs, machines } = shop.instance;
    const columns = Math.max(...jobs.map(({ operationCount }) => operationCount));
    const margin = 0.5 * rem;
    const widest = (texts: string[], size: number, bold = false): number =>
      Math.max(...texts.map((text) => surface.measure(text, size, bold)));
    const timeWidth = (size: number): number => widest([shop.words.time(times.to)], size, true);

    this.rowHeight = Math.min((height - margin) / jobs.length, 10 * rem);
    this.#top = (height - this.rowHeight * jobs.length) / 2;
    this.sourceRadius = 0.35 * rem;
    this.source = { x: margin + this.sourceRadius, y: height / 2 };
    this.#left = this.source.x + clamp((width * 0.3) / (columns + 2), 0.9 * rem, 3 * rem);

    const room = width - this.#left - margin;
    const evenColumn = room / (columns + 1);
    const roomyFont = clamp(Math.min(evenColumn / 6, this.rowHeight / 4.4), 0.6875 * rem, 1.125 * rem);
    this.hasTallSinks = this.rowHeight >= 3.1 * roomyFont;
    this.fontSize = this.hasTallSinks ? roomyFont : clamp(this.rowHeight * 0.55, 0.5625 * rem, 0.75 * rem);
    const font = this.fontSize;

    const names = (list: readonly { name: string }[]): number =>
      Math.min(
        widest(
          list.map(({ name }) => name),
          font,
        ),
        5.5 * font,
      );
    const tallSink = Math.max(names(jobs), timeWidth(font * 1.15)) + 0.8 * font;
    const sinkWidth = this.hasTallSinks ? tallSink : names(jobs) + timeWidth(font) + 1.3 * font;
    this.#columnWidth = Math.min((room - sinkWidth) / columns, 11 * rem);

    const widestVertex = this.#columnWidth - Math.max(0.8 * font, this.#columnWidth * 0.2);
    const headWidth = timeWidth(font) + 0.4 * font;
    const fullWidth = Math.max(names(machines), timeWidth(font * 1.15)) + 0.8 * font;
    const isFull = this.hasTallSinks && widestVertex >= Math.max(fullWidth * 0.75, headWidth * 1.15);
    this.detail = isFull ? "full" : widestVertex >= headWidth && this.rowHeight >= 1.4 * font ? "head" : "dot";

    const lineHeight = Math.min(1.6 * font, this.rowHeight * 0.86);
    const dot = Math.min(this.#columnWidth * 0.6, this.rowHeight * 0.6, rem);
    const [boxWidth, boxHeight] = {
      full: [Math.min(widestVertex, fullWidth), 2.6 * font],
      head: [Math.min(widestVertex, headWidth + font), lineHeight],
      dot: [dot, dot],
    }[this.detail];
    const box = (job: number, column: number, width: number, height: number): Box => ({
      x: this.#left + column * this.#columnWidth,
      y: this.#top + (job + 0.5) * this.rowHeight - height / 2,
      width,
      height,
    });
    this.vertices = jobs.flatMap((_, job) => shop.route(job).map((_, place) => box(job, place, boxWidth, boxHeight)));
    this.sinks = jobs.map((_, job) => box(job, columns, sinkWidth, this.hasTallSinks ? 2.6 * font : lineHeight));
    this.hasCaptions = this.hasTallSinks && this.rowHeight >= 2.6 * font + 2.25 * rem;
    this.tipSize = clamp((this.#columnWidth - boxWidth) * 0.45, 0.2 * rem, 0.5 * rem);
    this.routes = this.#routes();
  }

  row(job: number): Box {
    const [{ y, height }, pad] = [
      this.sinks[job],
      Math.min(this.fontSize / 2, (this.rowHeight - this.sinks[job].height) / 2),
    ];
    return { x: 0, y: y - pad, width: this.surface.width, height: height + 2 * pad };
  }

  /** The operation whose cell holds this point, so that a finger need not hit a dot. A sink stands for the last. */
  operationAt(point: Point): number | null {
    const job = Math.floor((point.y - this.#top) / this.rowHeight);
    if (job < 0 || job >= this.sinks.length) return null;
    if (contains(this.sinks[job], point, 2)) return this.shop.lastOf(job);
    const operation = this.#nearest(job, point.x);
    return operation !== null && contains(this.vertices[operation], point, 0.6 * this.surface.rem) ? operation : null;
  }

  /** An edge and the arc that it becomes follow the same curve. */
  curve([from, to]: Pair): Curve {
    if (from > to) return reversed(this.curve([to, from]));
    const key = from * this.shop.operationCount + to;
    let curve = this.#curves.get(key);
    if (!curve) {
      const reach = Math.max(this.#columnWidth, 2 * this.surface.rem);
      curve = curveBetween(this.vertices[from], this.vertices[to], reach, (point) => this.#isBlocked(point));
      this.#curves.set(key, curve);
    }
    return curve;
  }

  #nearest(job: number, x: number): number | null {
    const place = Math.round((x - this.#left - this.vertices[0].width / 2) / this.#columnWidth);
    const { firstOperation, operationCount } = this.shop.instance.jobs[job];
    return place >= 0 && place < operationCount ? firstOperation + place : null;
  }

  /** Among dots a curve cannot dodge, and only has to stay in the picture. */
  #isBlocked(point: Point): boolean {
    const job = Math.floor((point.y - this.#top) / this.rowHeight);
    if (point.x < this.#left - 0.4 * this.surface.rem || job < 0 || job >= this.sinks.length) return true;
    if (contains(this.sinks[job], point, 3)) return true;
    const operation = this.detail === "dot" ? null : this.#nearest(job, point.x);
    return operation !== null && contains(this.vertices[operation], point, 3);
  }

  #routes(): { line: string; tip: string } {
    const leftOf = (box: Box): Point => ({ x: box.x - 1, y: centerOf(box).y });
    const arrows = this.sinks
      .flatMap((sink, job) => {
        const stops = [...this.shop.route(job).map((operation) => this.vertices[operation]), sink];
        const entry = leftOf(stops[0]);
        const onward = stops.slice(1).map((box, place) => {
          return straight({ x: stops[place].x + stops[place].width, y: entry.y }, leftOf(box));
        });
        return [{ from: this.source, via: { x: this.source.x, y: entry.y }, to: entry }, ...onward];
      })
      .map((curve) => arrowPaths(curve, this.tipSize));
    return { line: arrows.map(({ line }) => line).join(""), tip: arrows.map(({ tip }) => tip).join("") };
  }
}

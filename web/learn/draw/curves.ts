import type { Box } from "../../../bindings/output/chart/geometry.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A quadratic curve. */
export interface Curve {
  readonly from: Point;
  readonly via: Point;
  readonly to: Point;
}

/** How far a curve may bulge, in units of `reach`, and where along its way. The gentlest comes first. */
const BENDS = [0.15, 0.4, 0.65, 0.9, 1.15, 1.4, 1.8].flatMap((size) =>
  [0.5, 0.25, 0.75].flatMap((along) => [size, -size].map((bend) => ({ bend, along }))),
);
const SAMPLES = 32;

export function centerOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function contains(box: Box, { x, y }: Point, margin = 0): boolean {
  return (
    x >= box.x - margin && x <= box.x + box.width + margin && y >= box.y - margin && y <= box.y + box.height + margin
  );
}

function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

function pointAt({ from, via, to }: Curve, share: number): Point {
  return between(between(from, via, share), between(via, to, share), share);
}

export function reversed({ from, via, to }: Curve): Curve {
  return { from: to, via, to: from };
}

/** The curve without its beginning inside the box. */
function leaving(curve: Curve, box: Box): Curve {
  let [inside, outside] = [0, 0.5];
  for (let halving = 0; halving < 10; halving++) {
    const middle = (inside + outside) / 2;
    if (contains(box, pointAt(curve, middle), 1)) inside = middle;
    else outside = middle;
  }
  return { from: pointAt(curve, outside), via: between(curve.via, curve.to, outside), to: curve.to };
}

/** From the rim of one box to the rim of another, with the bend that runs least through anything else. */
export function curveBetween(a: Box, b: Box, reach: number, isBlocked: (point: Point) => boolean): Curve {
  const [from, to] = [centerOf(a), centerOf(b)];
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;

  let best = { curve: straight(from, to), cost: Infinity };
  for (const { bend, along } of BENDS) {
    if (best.cost <= Math.abs(bend)) break;
    const middle = between(from, to, along);
    const offset = (bend * reach) / length;
    const curve = { from, via: { x: middle.x - (to.y - from.y) * offset, y: middle.y + (to.x - from.x) * offset }, to };
    let cost = Math.abs(bend);
    for (let sample = 1; sample < SAMPLES; sample++) {
      const point = pointAt(curve, sample / SAMPLES);
      if (isBlocked(point) && !contains(a, point, 4) && !contains(b, point, 4)) cost++;
    }
    if (cost < best.cost) best = { curve, cost };
  }
  return reversed(leaving(reversed(leaving(best.curve, a)), b));
}

export function straight(from: Point, to: Point): Curve {
  return { from, via: between(from, to, 0.5), to };
}

const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function linePath({ from, via, to }: Curve): string {
  return `M${at(from)}Q${at(via)} ${at(to)}`;
}

/** The shaft ends inside the tip, so that a thick one does not blunt it. */
export function arrowPaths(curve: Curve, size: number): { line: string; tip: string } {
  const { via, to } = curve;
  const share = size / (Math.hypot(to.x - via.x, to.y - via.y) || 1);
  const base = between(to, via, share);
  const [dx, dy] = [(to.x - base.x) * 0.45, (to.y - base.y) * 0.45];
  return {
    line: linePath({ ...curve, to: between(to, via, Math.min(1, share * 0.8)) }),
    tip: `M${at(to)}L${at({ x: base.x - dy, y: base.y + dx })}L${at({ x: base.x + dy, y: base.y - dx })}Z`,
  };
}

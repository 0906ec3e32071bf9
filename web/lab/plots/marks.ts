import type { Trial } from "../../../bindings/output/experiment/run.ts";

/** A place in a plot that stands for one run, and opens its instance. */
export interface Mark {
  /** Unique among all plots, and the same after every layout. */
  readonly id: string;
  readonly x: number;
  readonly y: number;
  /** Of the outline that shows it as chosen. */
  readonly width: number;
  readonly height: number;
  readonly trial: Trial;
  readonly algorithm: string;
  readonly text: string;
}

function least(marks: readonly Mark[], cost: (mark: Mark) => number): Mark | undefined {
  return marks.reduce<Mark | undefined>((best, mark) => (best && cost(best) <= cost(mark) ? best : mark), undefined);
}

/** The nearest mark whose outline is within `reach` of a point. */
export function markAt(marks: readonly Mark[], x: number, y: number, reach: number): Mark | undefined {
  const near = marks.filter(
    (mark) => Math.abs(mark.x - x) <= mark.width / 2 + reach && Math.abs(mark.y - y) <= mark.height / 2 + reach,
  );
  return least(near, (mark) => Math.hypot(mark.x - x, mark.y - y));
}

/** Where a key leads: up and down within a column of marks, left and right to the next column. Other keys give nothing. */
export function markAfterKey(marks: readonly Mark[], from: Mark | undefined, key: string): Mark | undefined {
  if (!/^(Arrow(Up|Down|Left|Right)|Home|End)$/.test(key)) return undefined;
  const ordered = [...marks].sort((a, b) => a.x - b.x || b.y - a.y);
  if (key === "End") return ordered.at(-1);
  if (key === "Home" || !from) return ordered[0];
  const step = key === "ArrowUp" || key === "ArrowRight" ? 1 : -1;
  if (key === "ArrowUp" || key === "ArrowDown") {
    const column = ordered.filter(({ x }) => x === from.x);
    return column[column.indexOf(from) + step] ?? from;
  }
  const ahead = ordered.filter(({ x }) => (x - from.x) * step > 0);
  const columnX = least(ahead, ({ x }) => x * step)?.x;
  const column = ahead.filter(({ x }) => x === columnX);
  return least(column, ({ y }) => Math.abs(y - from.y)) ?? from;
}

import { clamp, overlap, type Box } from "../../../bindings/output/chart/geometry.ts";
import type { Scene } from "../model/scene.ts";
import type { Clash, Placement } from "./gantt_lanes.ts";
import type { GanttLayout } from "./gantt_layout.ts";

export interface Badge extends Box {
  readonly job: number;
  readonly text: string;
  readonly size: number;
}

/** "+3" on the upper corner of a late job's last bar, where rows are tall enough and no other badge is. */
export function lateBadges(layout: GanttLayout, { shop, starts }: Scene, placement: Placement): Badge[] {
  const { surface } = layout;
  const size = 0.75 * surface.rem;
  const height = 1.3 * size;
  const badges: Badge[] = [];
  for (const job of shop.instance.jobs.keys()) {
    const tardiness = shop.tardiness(job, starts);
    const last = shop.lastOf(job);
    const bar = layout.bar(last, placement);
    // A badge may dip into its bar, but not as far as the bar's label.
    const dip = Math.min((bar.height - layout.fontSize * 1.15) / 2, height / 2);
    if (tardiness === 0 || placement.tops[last] > 0.01 || height - dip > 2 * layout.inset + dip) continue;
    const text = `+${shop.words.span(tardiness)}`;
    const width = surface.measure(text, size, true) + 0.5 * size;
    const x = clamp(bar.x + bar.width - width, layout.plot.x, surface.width - width);
    const badge = { job, text, size, x, y: Math.max(bar.y + dip - height, layout.plot.y - 3), width, height };
    if (!badges.some((other) => overlap(other, badge))) badges.push(badge);
  }
  return badges;
}

/** A band behind the bars for each clash, which shows above and below them. */
export function clashPath(layout: GanttLayout, clashes: readonly Clash[]): string {
  const margin = Math.max(layout.inset * 0.25, layout.inset - 0.6 * layout.surface.rem);
  return clashes
    .map(({ machine, from, to }) => {
      const { y, height } = layout.row(machine);
      const width = Math.max(layout.x(to) - layout.x(from), 2);
      return `M${layout.x(from)} ${y + margin}h${width}v${height - 2 * margin}h${-width}z`;
    })
    .join("");
}

export interface DueMark {
  readonly key: string;
  readonly job: number;
  readonly path: string;
}

/** Diamonds for the jobs' due dates in a chart by job, and for the local due dates of a subproblem. */
export function dueMarks(layout: GanttLayout, { shop, spotlight }: Scene): DueMark[] {
  const radius = clamp(layout.inset, 0.2 * layout.surface.rem, 0.5 * layout.surface.rem);
  const dues =
    layout.by === "job"
      ? shop.instance.jobs.map(({ due }, job) => ({ key: `job ${job}`, job, row: job, due: due ?? Infinity }))
      : Array.from(spotlight.dues ?? [], ([operation, due]) => ({
          key: `operation ${operation}`,
          job: shop.jobOf(operation),
          row: shop.machineOf(operation),
          due,
        }));
  return dues
    .filter(({ due }) => due >= layout.times.from && due <= layout.times.to)
    .map(({ key, job, row, due }) => {
      const y = layout.row(row + 1).y - layout.inset - radius * 0.3;
      return {
        key,
        job,
        path: `M${layout.x(due)} ${y}l${radius} ${radius}l${-radius} ${radius}l${-radius} ${-radius}z`,
      };
    });
}

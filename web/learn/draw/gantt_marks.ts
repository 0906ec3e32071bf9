import type { Scene } from "../model/scene.ts";
import type { Clash, Placement } from "./gantt_lanes.ts";
import type { GanttLayout } from "./gantt_layout.ts";
import { type Box, clamp, fit, overlap } from "./surface.ts";

export interface Label {
  readonly text: string;
  readonly size: number;
}

export interface Badge extends Box, Label {
  readonly job: number;
}

export function barLabel(layout: GanttLayout, operation: number, bar: Box): Label | null {
  const { shop, surface } = layout;
  const size = Math.min(layout.fontSize, bar.height * 0.85);
  if (size < 0.55 * surface.rem) return null;
  const name = layout.by === "job" ? shop.machineNameOf(operation) : shop.jobNameOf(operation);
  // A whole name in smaller type says more than a stump.
  const smaller = Math.min(size, (bar.width - 4) / surface.measure(name, 1));
  if (smaller >= 0.625 * surface.rem) return { text: name, size: smaller };
  const text = fit(surface, name, bar.width - 4, size);
  return text === null ? null : { text, size };
}

/** The part of a bar that lies past its job's due date. */
export function latePart(layout: GanttLayout, operation: number, bar: Box): Box | null {
  const { due } = layout.shop.instance.jobs[layout.shop.jobOf(operation)];
  const x = Math.max(bar.x, due === null ? Infinity : layout.x(due));
  const width = bar.x + bar.width - x;
  return width > 0.5 ? { ...bar, x, width } : null;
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

import { hcl } from "d3-color";
import type { Instance } from "../../api/types.ts";

/** A colour as 0xRRGGBB, which a million bars can share without parsing. */
export type Rgb = number;

/** Mostly Paul Tol's "light" scheme, which is made for labelled cells and for colour-blind viewers. */
const FIRST_COLORS: readonly Rgb[] = [
  0x77aadd, 0xee8866, 0xeedd88, 0x44bb99, 0xffaabb, 0x99ddff, 0xbbcc33, 0xb59ae0, 0xc9a27a, 0xbcc3cc,
];
const GOLDEN_ANGLE = 137.508;
/** Neighbours differ in lightness too, for viewers who cannot tell their hues apart. */
const LIGHTNESS = [66, 84, 75];

/** Text and hatching on a job's colour. Every job colour is light enough for it, in both themes. */
export const INK_ON_JOB = "#14181f";
export const HATCH_ON_JOB = `${INK_ON_JOB}70`;

const generated: Rgb[] = [];

/** Depends on the job's index alone, so a job keeps its colour in every view and every run. */
function jobRgb(job: number): Rgb {
  if (job < FIRST_COLORS.length) return FIRST_COLORS[job];
  generated[job] ??= parseInt(
    hcl(job * GOLDEN_ANGLE, 40, LIGHTNESS[job % LIGHTNESS.length])
      .formatHex()
      .slice(1),
    16,
  );
  return generated[job];
}

export function cssColor(color: Rgb): string {
  return `#${color.toString(16).padStart(6, "0")}`;
}

export function jobColor(job: number): string {
  return cssColor(jobRgb(job));
}

/** By job, the index whose colour it has, in an instance that was made from another. */
const inherited = new WeakMap<Instance, Int32Array>();

/** A train keeps its colour when one before it is cancelled. */
function colorIndexOf(instance: Instance, job: number): number {
  return inherited.get(instance)?.[job] ?? instance.jobs[job].baseIndex ?? job;
}

/** If most jobs of `next` are those of `earlier`, they keep their colours wherever they now stand. New ones get unused colours. */
export function inheritColors(earlier: Instance, next: Instance): void {
  if (inherited.has(next)) return;
  const byName = new Map(earlier.jobs.map(({ name }, job) => [name, colorIndexOf(earlier, job)]));
  const kept = next.jobs.map(({ name }) => byName.get(name));
  const taken = new Set(kept.filter((index) => index !== undefined));
  if (2 * taken.size < Math.max(kept.length, byName.size)) return;
  let free = 0;
  const unused = (): number => {
    while (taken.has(free)) free++;
    return free++;
  };
  inherited.set(
    earlier,
    Int32Array.from(earlier.jobs, (_, job) => colorIndexOf(earlier, job)),
  );
  inherited.set(
    next,
    Int32Array.from(kept, (index) => index ?? unused()),
  );
}

export function rgbOf(instance: Instance, job: number): Rgb {
  return jobRgb(colorIndexOf(instance, job));
}

export function colorOf(instance: Instance, job: number): string {
  return cssColor(rgbOf(instance, job));
}

/** `share` of the way from one colour to another. */
export function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
  return channel(16) | channel(8) | channel(0);
}

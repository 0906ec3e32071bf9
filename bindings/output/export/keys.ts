/** What the legends of the charts explain. Only what a figure shows gets a key. */

import type { Instance, Schedule } from "../../api/types.ts";
import { hasClosedTime } from "../chart/calendar.ts";
import { colorOf, cssColor, HATCH_ON_JOB, mix } from "../chart/colors.ts";
import { pauseShape, SETUP_FADE, setupShape } from "../chart/draw_bars.ts";
import { markShape } from "../chart/draw_dates.ts";
import { boxAround, type Box, type Point } from "../chart/geometry.ts";
import type { MarkKind } from "../chart/layout.ts";
import { faint } from "../chart/line/drawing.ts";
import { hasClosures, hasHolds, type LineScene } from "../chart/line/scene.ts";
import type { Grouping } from "../chart/scene.ts";
import { hasDueDates } from "../wording/phrases.ts";
import { vocabularyOf } from "../wording/vocabulary.ts";
import type { Key } from "./legend.ts";

type Sample = NonNullable<Key["draw"]>;

/** Nobody tells more colours apart. */
const MOST_LISTED_JOBS = 30;
const ANY_JOB = 0xbcc3cc;

const centreOf = ({ x, y, width, height }: Box): Point => [x + width / 2, y + height / 2];
const keyIf = (isShown: boolean, text: string, draw: Sample): Key[] => (isShown ? [{ text, draw }] : []);

const bar: Sample = (painter, box) => painter.fill(box, cssColor(ANY_JOB), 2);

const lateBar: Sample = (painter, box, theme) => {
  bar(painter, box, theme);
  painter.hatch(box, HATCH_ON_JOB);
};

const closed: Sample = (painter, box, theme) => painter.fill(box, theme.closed);

const pause: Sample = (painter, box, theme) => {
  bar(painter, pauseShape(box), theme);
  for (const x of [box.x, box.x + box.width - 5]) bar(painter, { ...box, x, width: 5 }, theme);
};

const setup: Sample = (painter, box, theme) => {
  painter.fill(setupShape(box), cssColor(mix(ANY_JOB, theme.surface, SETUP_FADE)));
  bar(painter, { ...box, x: box.x + box.width - 8, width: 8 }, theme);
};

const lateTag: Sample = (painter, box, theme) =>
  painter.text("+n", ...centreOf(box), { color: theme.late, align: "center", bold: true });

function date(kind: MarkKind): Sample {
  return (painter, box, theme) =>
    painter.polygon(markShape(kind, ...centreOf(box), 5.5), theme.mutedText, theme.mutedText);
}

function stroke(width: number, dashed = false): Sample {
  return (painter, box, theme) => {
    const [, y] = centreOf(box);
    const ends = [box.x, box.x + box.width].map((x): Point => [x, y]);
    painter.line(ends, { color: theme.mutedText, width, dashed });
  };
}

function passing(corner: number): Sample {
  return (painter, box, theme) => {
    painter.fill(boxAround(centreOf(box), 12), theme.text, 6 * corner);
    painter.fill(boxAround(centreOf(box), 8), cssColor(theme.surface), 4 * corner);
  };
}

const conflict: Sample = (painter, box, theme) => {
  painter.fill(boxAround(centreOf(box), 16), theme.late, 8);
  painter.text("×", ...centreOf(box), { color: theme.onLate, align: "center" });
};

const overload: Sample = (painter, box, theme) => painter.outline(box, { color: theme.late, width: 2 });
const hold: Sample = (painter, box, theme) =>
  painter.outline(boxAround(centreOf(box), box.width, 7), { color: theme.mutedText, width: 1.5 });
const closure: Sample = (painter, box, theme) => {
  painter.fill(box, faint(theme.mutedText, 0.25));
  painter.outline(box, { color: theme.mutedText, width: 1 });
};
const doubleTrack: Sample = (painter, box, theme) => painter.fill(box, faint(theme.rule, 0.3));

/** Each job's colour, and with a schedule how late it is. */
export function jobKeys(instance: Instance, schedule?: Schedule): Key[] {
  if (instance.jobs.length > MOST_LISTED_JOBS) return [];
  const { brief } = vocabularyOf(instance);
  return instance.jobs.map(({ name }, job) => ({
    text: schedule?.tardiness[job] ? `${name} (+${brief(schedule.tardiness[job])})` : name,
    draw: (painter, box) => painter.fill(box, colorOf(instance, job), 2),
  }));
}

export function ganttKeys(instance: Instance, schedules: readonly Schedule[], grouping: Grouping): Key[] {
  const words = vocabularyOf(instance);
  const isAnyLate = schedules.some(({ lateJobs }) => lateJobs > 0);
  const closes = hasClosedTime(instance);
  return [
    ...keyIf(grouping === "machine" && schedules[0].setups !== undefined, "Setup", setup),
    ...keyIf(closes, "Closed", closed),
    ...keyIf(closes, "Paused", pause),
    ...keyIf(grouping === "job" || instance.jobs.some(({ release }) => release > 0), words.release, date("release")),
    ...keyIf(hasDueDates(instance), "Due", date("due")),
    ...keyIf(isAnyLate, "Past due", lateBar),
    ...keyIf(isAnyLate, words.lateBy, lateTag),
  ];
}

export function lineKeys(scenes: readonly LineScene[]): Key[] {
  const [{ instance, words, track, wished, conflicts }] = scenes;
  const passings = scenes.flatMap((scene) => scene.passings);
  const hasPassing = (isMeet: boolean): boolean => passings.some(({ kind }) => (kind === "meet") === isMeet);
  const isOverfull = scenes.some(({ overloads }) => overloads.length > 0);
  const hasDouble = track.line.sections.some(({ forward, backward }) => forward !== backward);
  return [
    ...keyIf(hasPassing(true), "Meet", passing(1)),
    ...keyIf(hasPassing(false), "Overtaking", passing(0)),
    ...keyIf(wished !== null, "Wait", stroke(6)),
    ...keyIf(scenes.some(hasHolds), "Held at the entrance", hold),
    ...keyIf(wished !== null, "Wished", stroke(1.5, true)),
    ...keyIf(conflicts.length > 0, `Two ${words.job}s want one ${words.machine}`, conflict),
    ...keyIf(isOverfull, "Station overfull", overload),
    ...keyIf(hasClosures(instance), "Closed", closure),
    ...keyIf(hasDouble, "Double track", doubleTrack),
  ];
}

/** The marks of two compared schedules. */
export function differenceKeys(isLine: boolean): Key[] {
  const shapeIn = (box: Box, thickness: number): Box => (isLine ? boxAround(centreOf(box), box.width, thickness) : box);
  const outlined: Sample = (painter, box, theme) => {
    const shape = shapeIn(box, 7);
    bar(painter, shape, theme);
    painter.outline(shape, { color: theme.text, width: isLine ? 1.5 : 2 });
  };
  const pale: Sample = (painter, box, theme) =>
    painter.fill(shapeIn(box, 3), cssColor(mix(ANY_JOB, theme.surface, 0.6)), 2);
  return [
    { text: "In another order", draw: outlined },
    { text: "Only shifted", draw: (painter, box, theme) => bar(painter, shapeIn(box, 3), theme) },
    { text: "The same in both", draw: pale },
  ];
}

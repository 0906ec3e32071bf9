/** The axis of a shop with a clock, in two tiers: days over hours, months over days or weeks, or years over months. */

import { clockTicks, DAY, formatClock } from "../wording/clock.ts";
import { dayOf, type Dates, type Day } from "../wording/dates.ts";
import type { Drawing } from "./drawing.ts";
import { GAP } from "./layout.ts";

/** A unit of the calendar. Moments are seconds from 1970. */
interface Unit {
  /** The start of the unit that holds the moment, or of one so many further on. */
  start(seconds: number, further: number): number;
  /** From the longest to the shortest. */
  labels(day: Day): string[];
}

const WEEK = 7 * DAY;
const FIRST_MONDAY = 4 * DAY;
const WIDEST_DAY: Day = { weekday: "Wed", day: 28, month: "May", year: 2000 };
const PADDING = 4;

function monthStart(seconds: number, months: number, further: number): number {
  const date = new Date(1000 * seconds);
  const month = 12 * date.getUTCFullYear() + date.getUTCMonth();
  return new Date(0).setUTCFullYear(0, (Math.floor(month / months) + further) * months) / 1000;
}

const dayLabels = ({ weekday, day }: Day): string[] => [`${weekday} ${day}`, `${weekday.slice(0, 2)} ${day}`, `${day}`];
const DAYS: Unit = { start: (seconds, further) => (Math.floor(seconds / DAY) + further) * DAY, labels: dayLabels };
const DATES: Unit = { ...DAYS, labels: (day) => [`${day.weekday} ${day.day} ${day.month}`, ...dayLabels(day)] };
const WEEKS: Unit = {
  start: (seconds, further) => (Math.floor((seconds - FIRST_MONDAY) / WEEK) + further) * WEEK + FIRST_MONDAY,
  labels: dayLabels,
};
const MONTHS: Unit = { start: (seconds, further) => monthStart(seconds, 1, further), labels: ({ month }) => [month] };
const NAMED_MONTHS: Unit = { ...MONTHS, labels: ({ month, year }) => [`${month} ${year}`, month] };
const yearsBy = (count: number): Unit => ({
  start: (seconds, further) => monthStart(seconds, 12 * count, further),
  labels: ({ year }) => [`${year}`],
});

/** The upper and the lower tier, for a day that is so many font sizes wide. Null stands for hours. */
function tiersFor(dayWidth: number, { unitSeconds }: Dates): [Unit, Unit | null] {
  if (dayWidth >= (unitSeconds === DAY ? 30 : 7)) return [DATES, null];
  if (dayWidth >= 1.4) return [NAMED_MONTHS, DAYS];
  if (dayWidth >= 0.3) return [NAMED_MONTHS, WEEKS];
  if (dayWidth >= 0.09) return [yearsBy(1), MONTHS];
  const years = yearsBy(10 ** Math.max(0, Math.ceil(Math.log10(0.01 / dayWidth))));
  return [years, { ...years, labels: () => [] }];
}

function drawCells({ painter, frame, theme }: Drawing, dates: Dates, unit: Unit, y: number, isUpper: boolean): void {
  const { plot, fontSize } = frame.layout;
  const xOf = (seconds: number): number => Math.round(frame.x(dates.timeOf(seconds)));
  const cells: { day: Day; left: number; right: number; isCut: boolean }[] = [];
  const last = dates.secondsOf(frame.to);
  for (let start = unit.start(dates.secondsOf(frame.from), 0); start < last; start = unit.start(start, 1)) {
    const [left, right] = [Math.max(plot.x, xOf(start)), Math.min(plot.x + plot.width, xOf(unit.start(start, 1)))];
    cells.push({ day: dayOf(start), left, right, isCut: xOf(start) < plot.x });
  }
  const fits = (label: string, width: number): boolean => painter.measure(label, isUpper) + PADDING + 1 <= width;
  // One form for all, so that 9 does not get the weekday that 10 has no room for.
  const widest = cells.reduce((most, { left, right }) => Math.max(most, right - left), 0);
  const form = unit.labels(WIDEST_DAY).findIndex((label) => fits(label, widest));
  const top = Math.round(y - fontSize / 2);
  for (const { day, left, right, isCut } of cells) {
    // A folded weekend needs no lines.
    if (right - left < GAP) continue;
    if (!isCut)
      painter.fill(
        { x: left, y: top, width: 1, height: plot.y + plot.height - top },
        isUpper ? theme.line : theme.grid,
      );
    const label = unit
      .labels(day)
      .slice(form)
      .find((text) => fits(text, right - left));
    const style = { color: isUpper ? theme.text : theme.mutedText, bold: isUpper };
    if (label && !(isCut && unit === WEEKS)) painter.text(label, left + PADDING, y, style);
  }
}

function drawHours({ painter, frame, theme }: Drawing, dates: Dates, y: number): void {
  const { plot, fontSize } = frame.layout;
  const [from, to] = [frame.from, frame.to].map((time) => dates.secondsOf(time));
  const labelOf = (seconds: number): string => formatClock(seconds - DAYS.start(seconds, 0));
  const spacing = painter.measure(to - from < 900 ? "00:00:00" : "00:00") + 1.5 * GAP;
  const top = Math.round(y - fontSize / 2);
  const ticks = clockTicks(from, to, ((frame.to - frame.from) * frame.pixelsPerTime) / spacing);
  const xOf = (seconds: number): number => Math.round(frame.x(dates.timeOf(seconds)));
  ticks.forEach((tick, index) => {
    const [x, label] = [xOf(tick), labelOf(tick)];
    const next = index + 1 < ticks.length ? xOf(ticks[index + 1]) : plot.x + plot.width;
    // The next tick is near only where time is folded away.
    if (x + PADDING + painter.measure(label) + 1 > next) return;
    painter.fill({ x, y: top, width: 1, height: plot.y + plot.height - top }, theme.grid);
    painter.text(label, x + PADDING, y, { color: theme.mutedText });
  });
}

export function drawDateAxis(drawing: Drawing, dates: Dates): void {
  const { painter, frame, theme } = drawing;
  const { plot, fontSize, headingY } = frame.layout;
  // Where time is folded, a working day is wider than the mean of a week.
  const week = WEEK / dates.unitSeconds;
  const span = Math.max(week, frame.to - frame.from);
  const dayWidth = (frame.x(frame.from + span) - plot.x) / (span / week) / 7;
  const isWithinDays = frame.to - frame.from < (3 * week) / 7;
  const [upper, lower] = tiersFor((isWithinDays ? Math.max(dayWidth, plot.width / 3) : dayWidth) / fontSize, dates);
  if (lower) drawCells(drawing, dates, lower, headingY, false);
  else drawHours(drawing, dates, headingY);
  drawCells(drawing, dates, upper, fontSize / 2 + GAP / 2, true);
  painter.fill({ x: plot.x, y: plot.y - 1, width: plot.width, height: 1 }, theme.rule);
}

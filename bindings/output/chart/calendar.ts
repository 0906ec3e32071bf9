/**
 * When machines work, for drawing, which cannot wait for a worker. Nothing here grows with the length of the horizon.
 * tests/output/calendar.test.ts holds it equal to the engine's calendar.
 */

import type { Hours, Instance, Machine, Schedule, Stretch } from "../../api/types.ts";
import { machinesOf } from "../choices.ts";

/** Hours of several periods are joined only if that takes no more stretches than this. */
const MOST_JOINED = 10_000;

/** Stretches that lie apart and in order, with the sum of some measure over those before each. */
class Stretches {
  readonly all: readonly Stretch[];
  readonly #sums = [0];

  constructor(
    stretches: readonly Stretch[],
    private readonly measure = (from: number, to: number): number => to - from,
  ) {
    this.all = merged(stretches);
    for (const [index, [from, to]] of this.all.entries()) this.#sums.push(this.#sums[index] + measure(from, to));
  }

  /** The first that ends after `time`. */
  indexAt(time: number): number {
    let [low, high] = [0, this.all.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.all[middle][1] <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  sumBefore(time: number): number {
    const index = this.indexAt(time);
    const from = index < this.all.length ? this.all[index][0] : Infinity;
    return this.#sums[index] + (from < time ? this.measure(from, time) : 0);
  }
}

function merged(stretches: readonly Stretch[]): Stretch[] {
  const result: [number, number][] = [];
  for (const [from, to] of [...stretches].sort((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else if (from < to) result.push([from, to]);
  }
  return result;
}

/** What lies between stretches that are apart and in order. */
function gapsOf(stretches: readonly Stretch[], from: number, to: number): Stretch[] {
  const edges = [from, ...stretches.flat(), to];
  const gaps = Array.from({ length: edges.length / 2 }, (_, gap): Stretch => [edges[2 * gap], edges[2 * gap + 1]]);
  return gaps.filter(([start, end]) => start < end);
}

/** What runs on into the next period is moved to the start of this one. */
function withinPeriod({ period, open }: Hours): Stretch[] {
  return open.flatMap(([from, to]): Stretch[] => [
    [from, Math.min(to, period)],
    [0, to - period],
  ]);
}

export class Calendar {
  readonly #period: number;
  readonly #shifts: Stretches;
  /** Between the shifts of one period. The last may end in the next. */
  readonly #breaks: readonly Stretch[];
  /** Measured by the working time that they take from shifts. */
  readonly #closures: Stretches;

  constructor({ hours, closed = [] }: Pick<Machine, "hours" | "closed">) {
    this.#period = hours?.period ?? 0;
    this.#shifts = new Stretches(hours ? withinPeriod(hours) : []);
    const first = this.#shifts.all.at(0)?.[0] ?? 0;
    this.#breaks = gapsOf(this.#shifts.all, first, first + this.#period);
    this.#closures = new Stretches(closed, (from, to) => this.#inShiftsBefore(to) - this.#inShiftsBefore(from));
  }

  get isAlwaysOpen(): boolean {
    return this.#breaks.length === 0 && this.#closures.all.length === 0;
  }

  workBefore(time: number): number {
    return this.#inShiftsBefore(time) - this.#closures.sumBefore(time);
  }

  /** In order, and cut to the two times. Those shorter than `least` are left out, which bounds their number. */
  closedBetween(from: number, to: number, least: number): Stretch[] {
    const found: Stretch[] = [];
    const add = (start: number, end: number): void => {
      if (end > from && start < to) found.push([Math.max(from, start), Math.min(to, end)]);
    };
    const breaks = this.#breaks.filter(([start, end]) => end - start >= least);
    if (breaks.length > 0) {
      for (let turn = Math.floor(from / this.#period) - 1; turn * this.#period < to; turn++) {
        for (const [start, end] of breaks) add(turn * this.#period + start, turn * this.#period + end);
      }
    }
    const closures = this.#closures.all;
    for (let index = this.#closures.indexAt(from); index < closures.length && closures[index][0] < to; index++) {
      if (closures[index][1] - closures[index][0] >= least) add(...closures[index]);
    }
    return merged(found);
  }

  #inShiftsBefore(time: number): number {
    if (this.#period === 0) return time;
    const turns = Math.floor(time / this.#period);
    return turns * this.#shifts.sumBefore(Infinity) + this.#shifts.sumBefore(time - turns * this.#period);
  }
}

export interface Calendars {
  /** Null for a machine that always works. Machines with the same hours and closures share one. */
  readonly byMachine: readonly (Calendar | null)[];
  /** Closed only while every machine is. Null if that never happens. */
  readonly shop: Calendar | null;
}

/** The hours in which any machine works, if the longest period is a multiple of the others. */
function joinedHours(machines: readonly Machine[]): Hours | undefined {
  const all = machines.flatMap(({ hours }) => hours ?? []);
  const period = all.reduce((longest, hours) => Math.max(longest, hours.period), 0);
  const count = all.reduce((sum, hours) => sum + (hours.open.length * period) / hours.period, 0);
  if (all.length < machines.length || count > MOST_JOINED || all.some((hours) => period % hours.period !== 0)) return;
  const open = all.flatMap((hours) =>
    Array.from({ length: period / hours.period }, (_, turn) =>
      withinPeriod(hours).map(([from, to]): Stretch => [from + turn * hours.period, to + turn * hours.period]),
    ).flat(),
  );
  return { period, open };
}

function sharedClosures(machines: readonly Machine[]): Stretch[] {
  const open = machines.flatMap(({ closed = [] }) => gapsOf(merged(closed), -Infinity, Infinity));
  return gapsOf(merged(open), -Infinity, Infinity);
}

function createCalendars({ machines }: Instance): Calendars {
  const unlessOpen = (calendar: Calendar): Calendar | null => (calendar.isAlwaysOpen ? null : calendar);
  const kinds = new Map<string, { readonly machine: Machine; readonly calendar: Calendar | null }>();
  const byMachine = machines.map((machine) => {
    if (!machine.hours && !machine.closed) return null;
    const key = JSON.stringify([machine.hours, machine.closed]);
    const kind = kinds.get(key) ?? { machine, calendar: unlessOpen(new Calendar(machine)) };
    kinds.set(key, kind);
    return kind.calendar;
  });
  if (byMachine.includes(null)) return { byMachine, shop: null };
  const distinct = [...kinds.values()].map(({ machine }) => machine);
  return {
    byMachine,
    shop: unlessOpen(new Calendar({ hours: joinedHours(distinct), closed: sharedClosures(distinct) })),
  };
}

const known = new WeakMap<Instance, Calendars>();

export function calendarsOf(instance: Instance): Calendars {
  const calendars = known.get(instance) ?? createCalendars(instance);
  known.set(instance, calendars);
  return calendars;
}

export function hasClosedTime(instance: Instance): boolean {
  return calendarsOf(instance).byMachine.some(Boolean);
}

/** Null for an operation that needs none. `work` leaves out the pauses. */
export function setupOf(
  instance: Instance,
  schedule: Schedule,
  operation: number,
): { from: number; to: number; work: number } | null {
  const [from, to] = [schedule.setups?.starts[operation] ?? 0, schedule.setups?.ends[operation] ?? 0];
  const calendar = calendarsOf(instance).byMachine[machinesOf(instance, schedule)[operation]];
  return to > from
    ? { from, to, work: calendar ? calendar.workBefore(to) - calendar.workBefore(from) : to - from }
    : null;
}

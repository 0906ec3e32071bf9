/** A shop as rows of operations, machines and setups, and one row for its calendar. */

import type { Duetime, Instance, Machine, Stretch } from "../../../bindings/api/types.ts";
import { cellOf, type GridDraft, type Row } from "../draft.ts";
import { listCell, quotedIfNeeded, textCell } from "../grid/cell_text.ts";
import { namingCells } from "../grid/groups.ts";
import { Places } from "../grid/places.ts";
import { noteCells } from "./notes.ts";

interface Option {
  readonly machine: string;
  readonly duration: number;
}

type MomentCell = (time: number | null | undefined, usual?: number) => string | undefined;

async function momentCells(engine: Duetime, { clock, now, jobs, operations }: Instance): Promise<MomentCell> {
  if (!clock) return (time, usual) => cellOf(time ?? null, usual);
  const times = [now, ...jobs.flatMap(({ release, due }) => [release, due])];
  const all = new Set([...times, ...operations.release, ...(operations.start ?? [])]);
  const moments = [...all].filter((time): time is number => Number.isFinite(time));
  const written = await engine.writeTimes({ clock }, { moments });
  const texts = new Map<unknown, string>(moments.map((time, at) => [time, written.moments[at]]));
  return (time, usual) => (time === usual ? undefined : texts.get(time));
}

/** By operation, as the engine writes them: with a work centre's name wherever that says the same. */
async function namedOptions(engine: Duetime, instance: Instance): Promise<(readonly Option[])[] | null> {
  if (!instance.operations.options) return null;
  const { jobs } = JSON.parse(await engine.instanceJson(instance)) as {
    jobs: { operations: (Option & { options?: Option[] })[] }[];
  };
  return jobs.flatMap(({ operations }) => operations.map((one) => one.options ?? [one]));
}

function optionCells(options: readonly Option[], places: Places): Row {
  const durations = options.map(({ duration }) => String(duration));
  return {
    place: places.cellFor(options.map(({ machine }) => machine)),
    duration: new Set(durations).size === 1 ? durations[0] : listCell(durations),
  };
}

/** Those that every machine has. */
function sharedClosures(machines: readonly Machine[]): readonly Stretch[] {
  if (machines.length < 2) return [];
  const others = machines.slice(1).map(({ closed = [] }) => new Set(closed.map(String)));
  return (machines[0].closed ?? []).filter((stretch) => others.every((closed) => closed.delete(String(stretch))));
}

/** One that a machine has twice stays once. */
function closuresBesides(shared: readonly Stretch[], { closed = [] }: Machine): Stretch[] {
  const left = new Set(shared.map(String));
  return closed.filter((stretch) => !left.delete(String(stretch)));
}

/** The hours that most machines keep are the shop's, and a machine's cells say only how it differs. */
async function workingTimes(engine: Duetime, { clock, machines }: Instance): Promise<{ shop: Row; own: Row[] }> {
  if (machines.every(({ hours, closed }) => !hours && !closed)) return { shop: {}, own: [] };
  const shared = sharedClosures(machines);
  const { hours, closures } = await engine.writeTimes(
    { clock },
    {
      hours: [null, ...machines.map(({ hours }) => hours ?? null)],
      closures: [shared, ...machines.map((machine) => closuresBesides(shared, machine))],
    },
  );
  const [always, ...kept] = hours;
  const counts = new Map<string, number>();
  for (const text of kept) counts.set(text, (counts.get(text) ?? 0) + 1);
  const usual = kept.find((text) => 2 * (counts.get(text) ?? 0) > kept.length) ?? always;
  return {
    shop: { hours: usual === always ? undefined : usual, closed: closures[0] || undefined },
    own: kept.map((text, at) => ({ hours: text === usual ? undefined : text, closed: closures[at + 1] || undefined })),
  };
}

function machineRow({ name, headway, group, pauses, setup, family, attached }: Machine): Row {
  return {
    name,
    known: name,
    headway: cellOf(headway, 0),
    group: textCell(group),
    setup: cellOf(setup ?? null),
    family: textCell(family),
    attached: attached ? "yes" : undefined,
    unbroken: pauses === false ? "yes" : undefined,
  };
}

export async function shopGrid(engine: Duetime, instance: Instance): Promise<GridDraft> {
  const { name, machines, jobs, operations, clock, now } = instance;
  const [moment, options, { shop, own }] = await Promise.all([
    momentCells(engine, instance),
    namedOptions(engine, instance),
    workingTimes(engine, instance),
  ]);
  const places = machines.map((machine, at) => ({ ...machineRow(machine), ...own[at] }));
  const known = new Places(places);
  const names = namingCells(jobs);
  const noteKeys = new Set<string>();
  const rows = Array.from(operations.job, (job, at): Row => {
    const { firstOperation, due, release, weight, family, notes } = jobs[job];
    const start = operations.start?.[at] ?? Infinity;
    const noted = notes && { ...(at === firstOperation && noteCells(notes)), ...noteCells(notes, at - firstOperation) };
    for (const key in noted) noteKeys.add(key);
    const row = {
      place: machines[operations.machine[at]].name,
      duration: String(operations.duration[at]),
      ...(options && optionCells(options[at], known)),
      dwell: cellOf(operations.dwell[at], 0),
      notBefore: moment(operations.release[at], 0),
      ...(operations.family?.[at] && { stepFamily: textCell(operations.family[at]) }),
      ...(start < Infinity && { begun: moment(start) }),
      ...noted,
    };
    if (at > firstOperation) return row;
    const facts = { due: moment(due), release: moment(release, 0), weight: cellOf(weight, 1) };
    return { ...names[job], ...row, ...facts, family: textCell(family) };
  });
  const setups = machines.flatMap(({ name: place, setups: pairs = [] }) =>
    pairs.map(({ from, to, time }) => ({
      place,
      from: quotedIfNeeded(from),
      to: quotedIfNeeded(to),
      time: String(time),
    })),
  );
  const calendar = { start: clock?.start.replace("T", " "), unit: clock?.unit, now: moment(now), ...shop };
  return {
    form: "grid",
    name,
    jobs: rows,
    places,
    ...(setups.length > 0 && { setups }),
    ...(Object.values(calendar).some(Boolean) && { calendar: [calendar] }),
    ...(noteKeys.size > 0 && { noteKeys: [...noteKeys] }),
  };
}

/** Room for three jobs of three operations. Its machine is not listed, so that none is left over when it is typed over. */
export async function blankShopGrid(engine: Duetime, starter: Instance): Promise<GridDraft> {
  const draft = await shopGrid(engine, starter);
  return { ...draft, places: [], jobs: [draft.jobs[0], {}, {}, { name: "J2" }, {}, {}, { name: "J3" }, {}, {}] };
}

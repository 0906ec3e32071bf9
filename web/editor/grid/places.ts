/**
 * Machines and stations. A job's row names one in `place`; the place's own row keeps that spelling in `known`. In a
 * shop the cell may also name a work centre, or hold a choice.
 */

import type { GridDraft, Row } from "../draft.ts";
import { itemsIn, listCell, textIn } from "./cell_text.ts";

const folded = (name: string): string => name.trim().toLowerCase();

/** A place, or a work centre with the rows of its machines. */
interface Target {
  readonly name: string;
  readonly rows: readonly number[];
  readonly isGroup: boolean;
}

/** What the names in cells mean. Case and surrounding spaces count only where they tell two places apart. */
export class Places {
  readonly #exact = new Map<string, Target>();
  readonly #loose = new Map<string, Target>();

  constructor(places: readonly Row[]) {
    const groups = new Map<string, number[]>();
    places.forEach(({ group }, at) => {
      const name = textIn(group);
      if (name && !groups.get(name)?.push(at)) groups.set(name, [at]);
    });
    for (const [name, rows] of groups) this.#add({ name, rows, isGroup: true });
    places.forEach(({ known }, at) => known && this.#add({ name: known, rows: [at], isGroup: false }));
  }

  find(name = ""): Target | undefined {
    return this.#exact.get(name) ?? this.#loose.get(folded(name));
  }

  /** The row of a single place, or -1. */
  rowOf(name: string | undefined): number {
    const target = this.find(name);
    return target && !target.isGroup ? target.rows[0] : -1;
  }

  /** A place that is itself called "Cut or drill" is no choice. */
  namesIn(cell = ""): string[] {
    return this.find(cell) ? [cell] : itemsIn(cell);
  }

  cellFor(names: readonly string[]): string {
    if (names.length === 1 && this.find(names[0])) return names[0];
    const cell = listCell(names);
    return this.find(cell) ? names.map((name) => JSON.stringify(name)).join(" | ") : cell;
  }

  #add(target: Target): void {
    this.#exact.set(target.name, target);
    this.#loose.set(folded(target.name), target);
  }
}

/** The draft with other places, and with the names in its jobs and setups following them. */
function withPlaces(draft: GridDraft, places: readonly Row[], renamed: (name: string) => string): GridDraft {
  const [before, after] = [new Places(draft.places), new Places(places)];
  const follow = (row: Row): Row => {
    const names = before.namesIn(row.place);
    const wanted = names.map(renamed);
    const isSame = wanted.every((name, at) => name === names[at]) && (names.length < 2 || !after.find(row.place));
    return isSame ? row : { ...row, place: after.cellFor(wanted) };
  };
  return { ...draft, places, jobs: draft.jobs.map(follow), ...(draft.setups && { setups: draft.setups.map(follow) }) };
}

function withCells(rows: readonly Row[], index: number, cells: Row): Row[] {
  return rows.map((row, at) => (at === index ? { ...row, ...cells } : row));
}

/** The jobs follow the new name, but not while it is empty or another's: the two could not be parted again. */
export function renamePlace(draft: GridDraft, index: number, name: string): GridDraft {
  const isTaken = ({ known, group }: Row, at: number): boolean =>
    (at !== index && known === name) || folded(textIn(group)) === folded(name);
  if (!name.trim() || draft.places.some(isTaken)) return { ...draft, places: withCells(draft.places, index, { name }) };
  const places = new Places(draft.places);
  const { known, group } = draft.places[index];
  // When "Lathe" of the new work centre "Lathe" becomes "Lathe 1", its jobs are meant for the work centre.
  const keepsJobs = known !== textIn(group);
  return withPlaces(draft, withCells(draft.places, index, { name, known: name }), (old) =>
    keepsJobs && places.rowOf(old) === index ? name : old,
  );
}

/** The last machine to leave a work centre remembers it in `formerGroup`, to take its jobs along. */
export function regroup(draft: GridDraft, index: number, group: string): GridDraft {
  const { formerGroup, group: old } = draft.places[index];
  const isLast = draft.places.every((place, at) => at === index || textIn(place.group) !== textIn(old));
  const cells = { group, formerGroup: formerGroup ?? (isLast ? textIn(old) : "") };
  return { ...draft, places: withCells(draft.places, index, cells) };
}

/** It waits until the new name is typed to its end, which may pass through that of another work centre. */
function withGroupsFollowed(draft: GridDraft): GridDraft {
  if (draft.places.every(({ formerGroup }) => formerGroup === undefined)) return draft;
  const places = new Places(draft.places);
  const heirs = new Map(
    draft.places.map(({ formerGroup = "", group, known }) => [folded(formerGroup), textIn(group) || known]),
  );
  const heirOf = (name = ""): string | undefined =>
    name.trim() && !places.find(name) ? heirs.get(folded(name)) : undefined;
  const whole = (row: Row): Row => (heirOf(row.place) ? { ...row, place: heirOf(row.place) } : row);
  return withPlaces(
    { ...draft, jobs: draft.jobs.map(whole) },
    draft.places.map((place) => ({ ...place, formerGroup: undefined })),
    (name) => heirOf(name) ?? name,
  );
}

/** In a shop, typing a new name into a job is enough to make a machine. */
export function withAllMachines(typed: GridDraft): GridDraft {
  if (typed.line) return typed;
  const draft = withGroupsFollowed(typed);
  const places = new Places(draft.places);
  const added = new Map<string, Row>();
  for (const { place } of draft.jobs) {
    for (const name of places.namesIn(place)) {
      if (!places.find(name) && !added.has(folded(name))) added.set(folded(name), { name, known: name });
    }
  }
  return added.size === 0 ? draft : { ...draft, places: [...draft.places, ...added.values()] };
}

/** For each row of the jobs or setups, what is left of it without the place in row `index`. Null if nothing is. */
export function withoutPlace(draft: GridDraft, index: number): (row: Row) => Row | null {
  const places = new Places(draft.places);
  const stays = (name: string): boolean => places.find(name)?.rows.some((row) => row !== index) ?? true;
  return (row) => {
    const names = places.namesIn(row.place);
    if (names.every(stays)) return row;
    if (!names.some(stays)) return null;
    const durations = itemsIn(row.duration);
    const duration = durations.length > 1 ? listCell(durations.filter((_, at) => stays(names[at]))) : row.duration;
    return { ...row, place: places.cellFor(names.filter(stays)), duration };
  };
}

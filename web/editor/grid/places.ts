/** Machines and stations. A job's row names one in `place`; the place's own row keeps that spelling in `known`. */

import type { GridDraft, Row } from "../draft.ts";

const folded = (name: string): string => name.trim().toLowerCase();

/** Finds the row of a place, or -1. Case and surrounding spaces count only where they tell two places apart. */
export function placeFinder(places: readonly Row[]): (name: string | undefined) => number {
  const exact = new Map<string, number>();
  const loose = new Map<string, number>();
  places.forEach(({ known }, at) => {
    if (!known) return;
    exact.set(known, at);
    loose.set(folded(known), at);
  });
  return (name = "") => exact.get(name) ?? loose.get(folded(name)) ?? -1;
}

/** In a shop, typing a new name into a job is enough to make a machine. */
export function withAllMachines(draft: GridDraft): GridDraft {
  if (draft.line) return draft;
  const find = placeFinder(draft.places);
  const added = new Map<string, Row>();
  for (const { place = "" } of draft.jobs) {
    if (find(place) >= 0 || !place.trim() || added.has(folded(place))) continue;
    added.set(folded(place), { name: place.trim(), known: place.trim() });
  }
  return added.size === 0 ? draft : { ...draft, places: [...draft.places, ...added.values()] };
}

/** The jobs follow the new name, but not while it is empty or another place's: the two could not be parted again. */
export function renamePlace(draft: GridDraft, index: number, name: string): GridDraft {
  const isFree = name.trim() !== "" && draft.places.every((place, at) => at === index || place.known !== name);
  const find = placeFinder(draft.places);
  return {
    ...draft,
    places: draft.places.map((place, at) =>
      at === index ? { ...place, name, ...(isFree && { known: name }) } : place,
    ),
    jobs: isFree ? draft.jobs.map((row) => (find(row.place) === index ? { ...row, place: name } : row)) : draft.jobs,
  };
}

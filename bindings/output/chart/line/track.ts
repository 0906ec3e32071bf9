import type { Instance, Line } from "../../../api/types.ts";

/** Where a line's stations and an instance's operations lie along it. A level is 0 at the first station, 1 at the last. */
export interface Track {
  readonly line: Line;
  /** By station. */
  readonly levels: Float64Array;
  /** By operation, the stations where it begins and ends. */
  readonly origins: Int32Array;
  readonly destinations: Int32Array;
  /** What the axis names, the most important first: stations, or sections where stations only have numbers. */
  readonly places: readonly Place[];
}

export interface Place {
  readonly name: string;
  readonly level: number;
  readonly km: number | null;
}

function stationPlaces({ jobs }: Instance, line: Line, levels: Float64Array): Place[] {
  const ranks = line.stations.map(({ tracks }) => tracks ?? 0);
  jobs.forEach(({ firstOperation, operationCount }, job) => {
    ranks[line.origins[job]]++;
    ranks[line.destinations[firstOperation + operationCount - 1]]++;
  });
  ranks[0] = ranks[ranks.length - 1] = Number.MAX_SAFE_INTEGER;
  return [...ranks.keys()]
    .sort((a, b) => ranks[b] - ranks[a])
    .map((station) => ({ ...line.stations[station], level: levels[station] }));
}

function sectionPlaces({ machines }: Instance, line: Line, levels: Float64Array): Place[] {
  return line.sections.map(({ forward }, section) => ({
    name: machines[forward].name,
    level: (levels[section] + levels[section + 1]) / 2,
    km: null,
  }));
}

function createTrack(instance: Instance, line: Line): Track {
  const { stations, destinations } = line;
  const length = stations[stations.length - 1].position;
  const levels = Float64Array.from(stations, ({ position }) => position / length);
  const origins = destinations.map((_, operation) => destinations[operation - 1]);
  instance.jobs.forEach(({ firstOperation }, job) => (origins[firstOperation] = line.origins[job]));
  const places = (line.inferred ? sectionPlaces : stationPlaces)(instance, line, levels);
  return { line, levels, origins, destinations, places };
}

const tracks = new WeakMap<Instance, Track>();

export function trackOf(instance: Instance): Track {
  if (!instance.line) throw new RangeError("A time-distance diagram needs an instance with a line.");
  const track = tracks.get(instance) ?? createTrack(instance, instance.line);
  tracks.set(instance, track);
  return track;
}

export function sectionOf({ origins, destinations }: Track, operation: number): number {
  return Math.min(origins[operation], destinations[operation]);
}

export function isForward({ origins, destinations }: Track, operation: number): boolean {
  return destinations[operation] > origins[operation];
}

export function isDouble({ line }: Track, section: number): boolean {
  return line.sections[section].forward !== line.sections[section].backward;
}

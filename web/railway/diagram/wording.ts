import type { Schedule } from "../../../bindings/api/types.ts";
import { positionsAt } from "../../../bindings/output/chart/line/draw_map.ts";
import type { HeldTrain } from "../../../bindings/output/chart/line/drawing.ts";
import { departureOf, runAt, type LineScene } from "../../../bindings/output/chart/line/scene.ts";
import { counted } from "../../../bindings/output/wording/phrases.ts";
import { detailsOf, type OperationDetails } from "../../chart/details.ts";

const MOST_LISTED = 6;

function placeName({ track }: LineScene, station: number): string {
  return track.line.inferred ? "" : ` at ${track.line.stations[station].name}`;
}

/** What happens to a train on a run, or at the station from which it sets out. */
function eventsOf(scene: LineScene, run: number): string[] {
  const { instance, track, timetable, words } = scene;
  const jobOf = instance.operations.job;
  const job = jobOf[run];
  const station = track.origins[run];
  const at = placeName(scene, station);
  const name = (other: number): string => instance.jobs[other].name;
  const arrival = jobOf[run - 1] === job ? timetable.ends[run - 1] : -Infinity;
  const isThere = (from: number, to = from): boolean => to >= arrival && from <= timetable.starts[run];

  const conflicts = scene.conflicts
    .filter(({ first, second }) => first === run || second === run)
    .map(({ first, second }) => `Conflicts with ${name(jobOf[first === run ? second : first])}`);
  const passings = scene.passings
    .filter((passing) => passing.station === station && isThere(passing.time))
    .filter(({ waiting, arriving }) => waiting === job || arriving === job)
    .map(({ kind, waiting, arriving, time }) => {
      const verb = kind === "meet" ? "Meets" : waiting === job ? "Is overtaken by" : "Overtakes";
      return `${verb} ${name(waiting === job ? arriving : waiting)}${at}, ${words.time(time)}`;
    });
  const overloads = scene.overloads
    .filter((overload) => overload.station === station && isThere(overload.from, overload.to))
    .map(
      ({ trains }) => `${trains} trains${at}, which has ${counted(track.line.stations[station].tracks ?? 0, "track")}`,
    );
  const tracks = [
    [scene.tracks?.departures[run], `Leaves from track`, station],
    [scene.tracks?.arrivals[run], `Arrives on track`, track.destinations[run]],
  ] as const;
  const named = tracks.flatMap(([number, verb, where]) =>
    number ? `${verb} ${number}${placeName(scene, where)}` : [],
  );
  return [...conflicts, ...passings, ...overloads, ...named].slice(0, MOST_LISTED);
}

/** The details that the Gantt chart gives, and what only the diagram shows. */
export function runDetails(scene: LineScene, schedule: Schedule, run: number): OperationDetails {
  const details = detailsOf(scene.instance, { ...schedule, ...scene.timetable }, run);
  return { ...details, lines: [...details.lines, ...eventsOf(scene, run)] };
}

export function delayInWords(scene: LineScene, { job, delay }: HeldTrain): string {
  const { instance, words } = scene;
  const { name } = instance.jobs[job];
  if (delay === 0) return `Move ${name} right to delay it`;
  const leaves = words.time(departureOf(scene, job) + delay);
  return `${name} ${delay > 0 ? "+" : "−"}${words.span(Math.abs(delay))}, ready at ${leaves}`;
}

/** The map, for those who cannot see it. */
export function mapInWords(scene: LineScene, now: number): string {
  const { instance, timetable, track, words } = scene;
  const positions = positionsAt(scene, now);
  const trains = positions.slice(0, MOST_LISTED).map(({ job }) => {
    const run = runAt(scene, timetable, job, now);
    const section = instance.machines[instance.operations.machine[run]].name;
    const where =
      now > timetable.starts[run] ? ` on ${section}` : placeName(scene, track.origins[run]) || ` before ${section}`;
    return instance.jobs[job].name + where;
  });
  const count = `${words.time(now)}, ${counted(positions.length, words.job)} on the line`;
  return trains.length > 0 ? `${count}: ${trains.join(", ")}` : count;
}

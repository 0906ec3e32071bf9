import { type Device, workersFor } from "./device.ts";
import { InputError } from "./errors.ts";
import type { Change, Duetime, Instance, Schedule, SecondTrackOptions, SecondTrackRanking } from "./types.ts";

const SECONDS_FOR_ALL = 10;
const SECONDS_FOR_ONE = { least: 0.15, most: 1 };

/** Every trial starts from the same plan, so that no section gains from what an earlier trial found. */
export async function rankSecondTracks(
  engine: Pick<Duetime, "whatIf" | "solve">,
  device: Device,
  instance: Instance,
  schedule: Schedule,
  { seconds: limit, onProgress, signal }: SecondTrackOptions,
): Promise<SecondTrackRanking> {
  if (!instance.line) throw new InputError("This instance is not a railway: its routes do not run along one line.");
  const open = instance.line.sections.flatMap(({ forward, backward }, section) =>
    forward === backward ? [section] : [],
  );
  const total = open.length;
  const workers = workersFor(device, instance);
  const { objective } = schedule;
  const seconds =
    limit ?? Math.min(Math.max((SECONDS_FOR_ALL * workers) / total, SECONDS_FOR_ONE.least), SECONDS_FOR_ONE.most);
  const trials: { section: number; value: number; optimal: boolean }[] = [];
  let single: Pick<Schedule, "value" | "optimal"> = schedule;

  function ranking(): SecondTrackRanking {
    const sections = trials.map((trial) => {
      // A plan for the single track also runs on a double one.
      const value = Math.min(trial.value, single.value);
      return { ...trial, value, saved: Number((single.value - value).toFixed(9)) };
    });
    sections.sort((a, b) => b.saved - a.saved || a.section - b.section);
    return { value: single.value, optimal: single.optimal, sections, total };
  }

  async function tryEach(start: Schedule): Promise<void> {
    for (let section = open.shift(); section !== undefined; section = open.shift()) {
      const changes: Change[] = [{ kind: "double", section }];
      const from = { changes: [], starts: start.starts };
      const doubled = await engine.whatIf(instance, changes, { objective, from, signal });
      const options = { objective, seconds, workers: 1, signal };
      const { value, optimal, starts } = await engine.solve(doubled.instance, {
        ...options,
        from: doubled.schedule ?? undefined,
      });
      // What the search gained without using the second track is no saving of this section.
      const undone = (await engine.whatIf(instance, [], { objective, from: { changes, starts }, signal })).schedule;
      if (undone && undone.value < single.value) single = undone;
      trials.push({ section, value, optimal });
      onProgress?.(ranking());
    }
  }

  try {
    onProgress?.(ranking());
    const start = schedule.optimal
      ? schedule
      : await engine.solve(instance, { objective, from: schedule, seconds: 4 * seconds, signal });
    single = start;
    await Promise.all(Array.from({ length: Math.min(workers, total) }, () => tryEach(start)));
  } catch (error) {
    open.length = 0;
    if (!signal?.aborted) throw error;
  }
  return ranking();
}

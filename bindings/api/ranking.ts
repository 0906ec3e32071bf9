/** Where would more capacity help most? */

import { decisionsOf } from "./decisions.ts";
import { type Device, workersFor } from "./device.ts";
import type { Change, ChangeRanking, ChangeTrial, Duetime, Instance, RankingOptions, Schedule } from "./types.ts";
import type { SecondTrackOptions, SecondTrackRanking } from "./types.ts";
import { secondTracksOf } from "./reliefs.ts";

const SECONDS_FOR_ALL = 10;
const SECONDS_FOR_ONE = { least: 0.15, most: 1 };

type Engine = Pick<Duetime, "whatIf" | "solve">;

/**
 * Ranks changes that only add capacity. Every trial starts from the same plan, so that none gains from what an earlier
 * one found, and what the search gains without a change is no saving of any.
 */
export async function rankChanges(
  engine: Engine,
  device: Device,
  instance: Instance,
  schedule: Schedule,
  changes: readonly Change[],
  { seconds: limit, onProgress, signal }: RankingOptions,
): Promise<ChangeRanking> {
  const total = changes.length;
  const workers = workersFor(device, instance);
  const { objective } = schedule;
  const seconds =
    limit ?? Math.min(Math.max((SECONDS_FOR_ALL * workers) / total, SECONDS_FOR_ONE.least), SECONDS_FOR_ONE.most);
  const open: (Change | null)[] = [...changes];
  const found: Omit<ChangeTrial, "saved">[] = [];
  let plain = schedule;

  function ranking(): ChangeRanking {
    const trials = found.map((trial) => {
      // A plan also runs with more capacity than it needs.
      const value = Math.min(trial.value, plain.value);
      return { ...trial, value, saved: Number((plain.value - value).toFixed(9)) };
    });
    trials.sort((a, b) => b.saved - a.saved || changes.indexOf(a.change) - changes.indexOf(b.change));
    return { value: plain.value, optimal: plain.optimal, trials, total };
  }

  async function tryOne(change: Change | null, start: Schedule): Promise<void> {
    const made = change ? [change] : [];
    // A line's search needs no head start.
    const carry = {
      objective,
      signal,
      repair: change !== null && change.kind !== "double" && change.kind !== "tracks",
    };
    const changed = await engine.whatIf(instance, made, { ...carry, from: { changes: [], ...decisionsOf(start) } });
    const from = changed.schedule ?? undefined;
    const best = await engine.solve(changed.instance, { objective, seconds, workers: 1, signal, from });
    // A trial that was cut short would rank below what it is worth.
    signal?.throwIfAborted();
    const undone = await engine.whatIf(instance, [], { ...carry, from: { changes: made, ...decisionsOf(best) } });
    const unchanged = change ? undone.schedule : best;
    if (unchanged && (unchanged.value < plain.value || unchanged.optimal)) plain = unchanged;
    if (change) found.push({ change, value: best.value, optimal: best.optimal, schedule: best });
    onProgress?.(ranking());
  }

  async function tryEach(start: Schedule): Promise<void> {
    for (let change = open.shift(); change !== undefined; change = open.shift()) await tryOne(change, start);
  }

  try {
    onProgress?.(ranking());
    if (total === 0) return ranking();
    if (!schedule.optimal)
      plain = await engine.solve(instance, { objective, from: schedule, seconds: 4 * seconds, signal });
    const start = plain;
    // The control: the same search from the same plan, with nothing changed.
    if (!start.optimal) open.unshift(null);
    await Promise.all(Array.from({ length: Math.min(workers, open.length) }, () => tryEach(start)));
  } catch (error) {
    open.length = 0;
    if (!signal?.aborted) throw error;
  }
  return ranking();
}

function bySection({ trials, ...ranking }: ChangeRanking): SecondTrackRanking {
  const sections = trials.flatMap(({ change, value, saved, optimal }) =>
    change.kind === "double" ? [{ section: change.section, value, saved, optimal }] : [],
  );
  return { ...ranking, sections };
}

export async function rankSecondTracks(
  engine: Pick<Duetime, "rankChanges">,
  instance: Instance,
  schedule: Schedule,
  { onProgress, ...options }: SecondTrackOptions,
): Promise<SecondTrackRanking> {
  const report = onProgress && ((ranking: ChangeRanking): void => onProgress(bySection(ranking)));
  return bySection(
    await engine.rankChanges(instance, schedule, secondTracksOf(instance), { ...options, onProgress: report }),
  );
}

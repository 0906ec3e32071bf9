import type { Change, Instance, Machine } from "../../bindings/api/types.ts";
import { DAY } from "../../bindings/output/wording/clock.ts";
import { formatNumber } from "../../bindings/output/wording/format.ts";
import { counted } from "../../bindings/output/wording/phrases.ts";
import { vocabularyOf, type Vocabulary } from "../../bindings/output/wording/vocabulary.ts";
import { sectionName } from "../railway/wording.ts";
import { nextRunOf } from "./disturbances.ts";
import type { Variation } from "./variation.ts";

/** How much longer runs take at this factor, in per cent. */
export function percentLonger(factor: number): number {
  return Math.round((factor - 1) * 1000) / 10;
}

export function workCentreName({ group, name }: Machine): string {
  return group ?? name;
}

/** The ways in which a shift can repeat, with their periods. */
export function repetitionsOf({ dates }: Vocabulary): { label: string; every: number }[] {
  if (!dates) return [];
  const day = DAY / dates.unitSeconds;
  return [
    { label: "every day", every: day },
    { label: "every week", every: 7 * day },
  ];
}

function repetitionInWords(words: Vocabulary, every: number | undefined): string {
  if (!every) return "";
  return `, and ${repetitionsOf(words).find((one) => one.every === every)?.label ?? `every ${words.span(every)}`}`;
}

export function nameOfSection(base: Instance, section: number): string {
  return base.line ? sectionName(base, base.line, section) : "";
}

/** The station that a train leaves late, if it was under way when it was delayed. */
function stationOfDelay({ base, changes }: Variation, delay: Change & { kind: "delay" }): string | undefined {
  if (base.line?.inferred !== false) return undefined;
  const now = changes.slice(0, changes.indexOf(delay)).findLast((one) => one.kind === "now");
  const first = base.jobs[delay.job].firstOperation;
  const begun = now?.past?.filter(({ job }) => job === delay.job).length ?? nextRunOf(base, delay.job) - first;
  return begun > 0 ? base.line.stations[base.line.destinations[first + begun - 1]].name : undefined;
}

export function changeInWords(variation: Variation, change: Change): string {
  const { base, instance, baseJobs, baseMachines } = variation;
  const words = vocabularyOf(base);
  const { span, time, stretch } = words;
  const job = (number: number): string => (base.jobs[number] ?? instance.jobs[baseJobs.indexOf(number)])?.name;
  const machine = (number: number): Machine => base.machines[number] ?? instance.machines[baseMachines.indexOf(number)];
  switch (change.kind) {
    case "delay": {
      const station = stationOfDelay(variation, change);
      return `${job(change.job)} ${station ? `leaves ${station}` : "starts"} ${span(Math.abs(change.time))} ${change.time < 0 ? "early" : "late"}`;
    }
    case "weight":
      return `${job(change.job)} has ${words.domain === "shop" ? "weight" : "priority"} ${formatNumber(change.weight)}`;
    case "cancel":
      return `${job(change.job)} is cancelled`;
    case "slow": {
      const percent = percentLonger(change.factor);
      return `${nameOfSection(base, change.section)} takes ${formatNumber(Math.abs(percent))}% ${percent < 0 ? "less" : "longer"}`;
    }
    case "double":
      return `${nameOfSection(base, change.section)} has a second track`;
    case "single":
      return `${nameOfSection(base, change.section)} has a single track`;
    case "tracks":
      return `${base.line?.stations[change.station].name} has ${change.tracks > 0 ? counted(change.tracks, "track") : "any number of tracks"}`;
    case "headway":
      return `The headway is ${span(change.time)}`;
    case "close":
      return `${machine(change.machine).name} is closed from ${stretch(change.from, change.to)}`;
    case "hold":
      return `${job(change.job)} waits until ${time(change.time)}`;
    case "overtime":
      return `${workCentreName(machine(change.machine))} also works from ${stretch(change.from, change.to)}${repetitionInWords(words, change.every)}`;
    case "longer":
      return `${workCentreName(machine(change.machine))} works ${words.work(change.time)} longer each day`;
    case "machine":
      return `There is another machine like ${machine(change.like).name}`;
    case "rush":
      return `${change.name} is added${change.due === undefined ? "" : `, due ${words.end(change.due)}`}`;
    case "now":
      return `What starts before ${time(change.time)} has begun`;
  }
}

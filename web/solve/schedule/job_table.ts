import type { Instance, Schedule } from "../../../bindings/api/types.ts";
import { formatNumber } from "../../../bindings/output/wording/format.ts";
import { capitalised, hasDueDates, isWeighted } from "../../../bindings/output/wording/phrases.ts";
import { isRailway, vocabularyOf } from "../../../bindings/output/wording/vocabulary.ts";

export interface Column {
  readonly label: string;
  /** Null where the job has none. */
  value(job: number): number | null;
  format(value: number): string;
}

export interface Order {
  /** A column's label. */
  readonly by: string;
  readonly descending: boolean;
}

const MOST_NOTE_COLUMNS = 4;
const SHOP_LABELS = { done: "Done", late: "Late by", release: "Release", start: "Start" };
const RAILWAY_LABELS = { done: "Arrives", late: "Delay", release: "Ready", start: "Departs" };

export function isLateness(label: string): boolean {
  return label === SHOP_LABELS.late || label === RAILWAY_LABELS.late;
}

export function nameColumnOf(instance: Instance): string {
  return capitalised(vocabularyOf(instance).job);
}

/** The planner's own columns, such as Customer. A text's value is its place in the alphabet, so that it sorts. */
function noteColumns({ jobs }: Instance, taken: readonly string[]): Column[] {
  const notes = jobs.map((job) => job.notes?.filter(({ step }) => step === undefined) ?? []);
  const headings = new Map(notes.flat().map(({ heading }) => [capitalised(heading), heading]));
  const free = [...headings].filter(([label]) => !taken.includes(label)).slice(0, MOST_NOTE_COLUMNS);
  return free.map(([label, heading]) => {
    const texts = notes.map((own) => own.find((note) => note.heading === heading)?.text ?? "");
    const sorted = [...new Set(texts)].sort(new Intl.Collator(undefined, { numeric: true }).compare);
    const places = new Map(sorted.map((text, place) => [text, place]));
    return { label, value: (job) => places.get(texts[job]) ?? null, format: (place) => sorted[place] };
  });
}

/** The columns of figures that say something about this instance; those that matter most fit on a phone. */
export function columnsOf(instance: Instance, schedule: Schedule): Column[] {
  const { jobs } = instance;
  const { time, end, span, weight } = vocabularyOf(instance);
  const dated = hasDueDates(instance);
  const labels = isRailway(instance) ? RAILWAY_LABELS : SHOP_LABELS;
  const columns: (Column | false)[] = [
    { label: labels.done, value: (job) => schedule.completions[job], format: end },
    dated && { label: "Due", value: (job) => jobs[job].due, format: end },
    dated && { label: labels.late, value: (job) => schedule.tardiness[job], format: span },
    isWeighted(instance) && { label: capitalised(weight), value: (job) => jobs[job].weight, format: formatNumber },
    jobs.some(({ release }) => release > 0) && {
      label: labels.release,
      value: (job) => jobs[job].release,
      format: time,
    },
    { label: labels.start, value: (job) => schedule.starts[jobs[job].firstOperation], format: time },
  ];
  const figures = columns.filter((column) => column !== false);
  const taken = [nameColumnOf(instance), SHOP_LABELS.late, RAILWAY_LABELS.late, ...figures.map(({ label }) => label)];
  return [...figures, ...noteColumns(instance, taken)];
}

/** Job indices. Ties keep the instance's order, and a missing value counts as the largest. */
export function sortJobs(instance: Instance, columns: readonly Column[], order: Order | null): number[] {
  const jobs = instance.jobs.map((_, job) => job);
  const sign = order?.descending ? -1 : 1;
  if (order?.by === nameColumnOf(instance)) {
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    return jobs.sort((a, b) => sign * compare(instance.jobs[a].name, instance.jobs[b].name));
  }
  const column = columns.find(({ label }) => label === order?.by);
  if (!column) return jobs;
  const keys = jobs.map((job) => column.value(job) ?? Number.MAX_VALUE);
  return jobs.sort((a, b) => sign * (keys[a] - keys[b]));
}

/** A second click turns the order round. Lateness starts with the worst, which is what one looks for. */
export function nextOrder(order: Order | null, by: string): Order {
  return { by, descending: order?.by === by ? !order.descending : isLateness(by) };
}

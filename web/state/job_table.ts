import type { Instance, Schedule } from "../../bindings/api/types.ts";
import { hasDueDates } from "./state.ts";
import { isWeighted } from "./wording.ts";

export interface Column {
  readonly label: string;
  /** Null where the job has none. */
  value(job: number): number | null;
}

export interface Order {
  /** A column's label. */
  readonly by: string;
  readonly descending: boolean;
}

export const NAME_COLUMN = "Job";
export const LATENESS_COLUMN = "Late by";

const names = new Intl.Collator(undefined, { numeric: true });

/** The columns of figures that say something about this instance; those that matter most fit on a phone. */
export function columnsOf(instance: Instance, schedule: Schedule): Column[] {
  const { jobs } = instance;
  const dated = hasDueDates(instance);
  const columns: (Column | false)[] = [
    { label: "Done", value: (job) => schedule.completions[job] },
    dated && { label: "Due", value: (job) => jobs[job].due },
    dated && { label: LATENESS_COLUMN, value: (job) => schedule.tardiness[job] },
    isWeighted(instance) && { label: "Weight", value: (job) => jobs[job].weight },
    { label: "Release", value: (job) => jobs[job].release },
    { label: "Start", value: (job) => schedule.starts[jobs[job].firstOperation] },
  ];
  return columns.filter((column) => column !== false);
}

/** Job indices. Ties keep the instance's order, and a missing value counts as the largest. */
export function sortJobs(instance: Instance, columns: readonly Column[], order: Order | null): number[] {
  const jobs = instance.jobs.map((_, job) => job);
  const sign = order?.descending ? -1 : 1;
  if (order?.by === NAME_COLUMN) {
    return jobs.sort((a, b) => sign * names.compare(instance.jobs[a].name, instance.jobs[b].name));
  }
  const column = columns.find(({ label }) => label === order?.by);
  if (!column) return jobs;
  const keys = jobs.map((job) => column.value(job) ?? Number.MAX_VALUE);
  return jobs.sort((a, b) => sign * (keys[a] - keys[b]));
}

/** A second click turns the order round. Lateness starts with the worst, which is what one looks for. */
export function nextOrder(order: Order | null, by: string): Order {
  return { by, descending: order?.by === by ? !order.descending : by === LATENESS_COLUMN };
}

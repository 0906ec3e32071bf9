import { usesOf, type DisplibView } from "../../bindings/output/chart/displib_view.ts";
import { formatNumber } from "../../bindings/output/wording/format.ts";
import type { OperationDetails } from "../chart/details.ts";

const MOST_NAMED = 12;

export function barDetails({ problem, plan, bars }: DisplibView, bar: number): OperationDetails {
  const { event, isWaiting, start, end } = bars[bar];
  const train = plan.events.train[event];
  const held = usesOf(problem, plan, event).map((use) => {
    const [name, release] = [problem.resources[problem.uses.resource[use]], problem.uses.release[use]];
    return release > 0 ? `${name} (free ${formatNumber(release)} later)` : name;
  });
  const more = held.length > MOST_NAMED ? ` and ${held.length - MOST_NAMED} more` : "";
  const [from, to, length, delay, cost] = [start, end, end - start, plan.delays[train], plan.costs[train]].map(
    formatNumber,
  );
  const isLate = plan.delays[train] > 0;
  return {
    job: train,
    title: `Train ${train}, operation ${plan.events.operation[event]}`,
    lines: [
      `${isWaiting ? "Waits" : "Runs"} from ${from} to ${to}, for ${length}`,
      held.length > 0 ? `Holds ${held.slice(0, MOST_NAMED).join(", ")}${more}` : "Holds nothing",
    ],
    verdict: `The train is ${isLate ? `${delay} late` : "on time"}, and costs ${cost}`,
    isLate,
  };
}

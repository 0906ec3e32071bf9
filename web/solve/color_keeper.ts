import type { Instance } from "../../bindings/api/types.ts";
import { inheritColors } from "../../bindings/output/chart/colors.ts";
import type { Session } from "../app/session.ts";
import type { SolveState } from "./state.ts";

/** However the instance changes, by an edit, a what-if or a newer file, its jobs keep their colours. */
export function keepColors({ store }: Session<SolveState>): void {
  let earlier: Instance | undefined;
  store.subscribe(({ work }) => {
    if (!work || work.instance === earlier) return;
    if (earlier) inheritColors(earlier, work.instance);
    earlier = work.instance;
  });
}

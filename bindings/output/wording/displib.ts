import type { DisplibProblem } from "../../api/types.ts";
import { counted } from "./phrases.ts";

export function describeProblem({ trainCount, operationCount, resources }: DisplibProblem): string {
  const sizes = [
    counted(trainCount, "train"),
    counted(resources.length, "resource"),
    counted(operationCount, "operation"),
  ];
  return `DISPLIB problem: ${sizes.join(", ")}`;
}

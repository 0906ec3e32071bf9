import { csvOf } from "../../bindings/experiment/csv.ts";
import type { Experiment } from "./lab.ts";

const REVOKE_AFTER_MS = 60_000;

export function downloadCsv({ setup, trials }: Experiment): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([csvOf(setup, trials)], { type: "text/csv" }));
  anchor.download = "duetime-experiment.csv";
  anchor.click();
  // Safari reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(anchor.href), REVOKE_AFTER_MS);
}

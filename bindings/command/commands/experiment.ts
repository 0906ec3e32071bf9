import type { AlgorithmInfo } from "../../api/index.ts";
import { CSV_HEADER, csvRows } from "../../output/experiment/csv.ts";
import { type ClaimReport, describeInterval, reportClaims } from "../../output/experiment/report.ts";
import { runTrials, sizeCount, type Trial, trialCount } from "../../output/experiment/run.ts";
import { parseSetup, type Setup, SETUP_KEYS } from "../../output/experiment/setup.ts";
import { counted } from "../../output/wording/phrases.ts";
import { describeSetup, formatFactor } from "../../output/experiment/wording.ts";
import type { Command } from "../command.ts";
import { type Flags, UsageError } from "../flags.ts";
import { interruptible, note, print, showProgress } from "../terminal.ts";

function setupOf(flags: Flags, algorithms: readonly AlgorithmInfo[]): Setup {
  const { setup, needs } = parseSetup(flags, algorithms);
  if (setup) return setup;
  const [key] = SETUP_KEYS.filter((one) => needs[one]);
  throw new UsageError(`--${key} needs ${needs[key]}, not "${flags[key]}".`);
}

function describeClaim({ statement, verdict, evidence, notes }: ClaimReport, index: number): string[] {
  const findings = evidence.flatMap(({ measure, interval, rule }) =>
    interval ? `${measure}: ${formatFactor(interval.estimate)}× (${describeInterval(interval)}). ${rule}.` : [],
  );
  const details = [...findings, notes.join(" ")].map((line) => `  ${line}`);
  return ["", `Claim ${index + 1}, ${verdict}: ${statement}`, ...details];
}

export const experiment: Command = {
  name: "experiment",
  operand: null,
  flags: SETUP_KEYS,
  async run(duetime, flags) {
    const algorithms = await duetime.algorithms();
    const setup = setupOf(flags, algorithms);
    const trials: Trial[] = [];
    const progress = (): string => `${trials.length} of ${counted(trialCount(setup), "instance")}`;
    await interruptible(async (signal) => {
      note(`${describeSetup(setup)}.`);
      print(CSV_HEADER);
      for await (const trial of runTrials(duetime, setup, signal)) {
        trials.push(trial);
        showProgress("");
        print(csvRows(setup, trial));
        // A log gets a line for each round, where a terminal has one line that changes.
        if (process.stderr.isTTY) showProgress(progress());
        else if (trials.length % sizeCount(setup) === 0) note(progress());
      }
    });
    if (trials.length < trialCount(setup)) note(`Stopped after ${progress()}.`);
    reportClaims(setup, trials, algorithms).flatMap(describeClaim).forEach(note);
  },
};

import { InputError, LIMITS } from "../../api/index.ts";
import { labelOf } from "../../output/experiment/wording.ts";
import type { Command } from "../command.ts";
import { solveDisplib } from "../displib.ts";
import { UsageError, whole } from "../flags.ts";
import { INPUT, INPUT_FLAGS, openInput } from "../input.ts";
import { CHART_FLAGS, OUTPUT_FLAGS, prepareOutput } from "../output.ts";
import { mergeSettings, parseSettings, SETTINGS_FLAGS } from "../settings.ts";
import { describeProgress, describeSolution } from "../summary.ts";
import { interruptible, note, print, showProgress } from "../terminal.ts";
import { hasDueDates } from "../../output/wording/phrases.ts";

export const solve: Command = {
  name: "solve",
  operand: INPUT,
  flags: [
    ...INPUT_FLAGS,
    ...SETTINGS_FLAGS,
    ...OUTPUT_FLAGS,
    ...CHART_FLAGS,
    "iterations",
    "workers",
    "ignore-tracks",
    "json",
  ],
  async run(duetime, flags, input) {
    const iterations = whole("iterations", flags.iterations, 0);
    const workers = whole("workers", flags.workers, 1, LIMITS.workers);
    const given = await parseSettings(duetime, flags);
    const output = await prepareOutput(flags.format === "displib" ? { ...flags, format: "json" } : flags, "schedule");
    const exports = flags.output !== undefined || flags.format !== undefined;
    const printsExport = exports && output.path === null;
    if (printsExport && flags.json) throw new UsageError("--json takes standard output; give --output a file.");
    const reading = await openInput(duetime, input, flags);
    if ("problem" in reading) return solveDisplib(duetime, reading, flags, { ...given, iterations, workers }, output);
    if (flags.format === "displib") throw new InputError("This is no DISPLIB problem, so it has no DISPLIB solution.");
    const { instance, schedule, settings: linked } = reading;
    output.check(instance);
    const settings = mergeSettings(given, linked, iterations);
    if (!settings.objective && !hasDueDates(instance)) {
      note("No job has a due date, so the objective is the makespan; --due-factor gives due dates.");
    }
    const solution = await interruptible(
      (signal) =>
        duetime.solve(instance, {
          ...settings,
          iterations,
          workers,
          ignoreTracks: flags["ignore-tracks"],
          from: schedule ?? undefined,
          signal,
          onProgress: process.stderr.isTTY
            ? (progress) => showProgress(describeProgress(instance, progress))
            : undefined,
        }),
      new InputError("Stopped before a schedule was found."),
    );
    solution.notices.forEach(note);
    const algorithms = await duetime.algorithms();
    const aims = algorithms.find(({ name }) => name === solution.algorithm)?.objectives;
    if (given.objective && !aims?.includes(given.objective)) {
      note(`${solution.algorithm} does not look at the objective, which is only reported.`);
    }
    if (exports) {
      const label = labelOf(algorithms, solution.algorithm);
      await output.write({ engine: duetime, instance, solved: { solution, label } });
    }
    if (printsExport) return;
    print(flags.json ? await duetime.resultJson(instance, solution) : describeSolution(instance, solution));
  },
};

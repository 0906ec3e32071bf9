import type { Command } from "../command.ts";
import { decimal, UsageError, whole } from "../flags.ts";
import { OUTPUT_FLAGS, prepareOutput } from "../output.ts";

export const generate: Command = {
  name: "generate",
  operand: "one kind: shop, line or timetable",
  flags: ["jobs", "machines", "seed", "due-factor", ...OUTPUT_FLAGS],
  async run(duetime, flags, kind) {
    if (kind !== "shop" && kind !== "line" && kind !== "timetable")
      throw new UsageError(`generate makes a shop, a line or a timetable, not "${kind}".`);
    if (kind === "timetable" && flags["due-factor"]) throw new UsageError("A timetable's trains are due as it says.");
    const jobs = whole("jobs", flags.jobs, 1);
    const machines = whole("machines", flags.machines, 1);
    if (jobs === undefined || machines === undefined) throw new UsageError("generate needs --jobs and --machines.");
    const seed = whole("seed", flags.seed, 0) ?? 1;
    const dueFactor = decimal("due-factor", flags["due-factor"]);
    const output = await prepareOutput(flags, "instance");
    const instance = await duetime.generate({ kind, jobs, machines, seed, dueFactor });
    output.check(instance);
    await output.write({ engine: duetime, instance });
  },
};

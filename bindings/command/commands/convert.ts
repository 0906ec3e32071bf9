import type { Command } from "../command.ts";
import { INPUT, INPUT_FLAGS, readInput } from "../input.ts";
import { OUTPUT_FLAGS, prepareOutput } from "../output.ts";

export const convert: Command = {
  name: "convert",
  operand: INPUT,
  flags: [...INPUT_FLAGS, ...OUTPUT_FLAGS],
  async run(duetime, flags, input) {
    const output = await prepareOutput(flags, "instance");
    const { instance } = await readInput(duetime, input, flags);
    output.check(instance);
    await output.write({ engine: duetime, instance });
  },
};

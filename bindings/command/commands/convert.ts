import type { Command } from "../command.ts";
import { INPUT, INPUT_FLAGS, readInput } from "../input.ts";
import { print } from "../terminal.ts";

export const convert: Command = {
  name: "convert",
  operand: INPUT,
  flags: INPUT_FLAGS,
  async run(duetime, flags, input) {
    const { instance } = await readInput(duetime, input, flags);
    print(await duetime.instanceJson(instance));
  },
};

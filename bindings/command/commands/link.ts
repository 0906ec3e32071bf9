import { LIMITS } from "../../api/index.ts";
import type { Command } from "../command.ts";
import { address } from "../flags.ts";
import { INPUT, INPUT_FLAGS, readInput } from "../input.ts";
import { mergeSettings, parseSettings, SETTINGS_FLAGS } from "../settings.ts";
import { note, print } from "../terminal.ts";
import { DEFAULT_PORT, localAddress } from "./serve.ts";
import { objectivesOf } from "../../output/wording/objectives.ts";

export const link: Command = {
  name: "link",
  operand: INPUT,
  flags: [...INPUT_FLAGS, ...SETTINGS_FLAGS, "base"],
  async run(duetime, flags, input) {
    const base = address(flags.base);
    const given = await parseSettings(duetime, flags);
    const { instance, schedule, settings: linked } = await readInput(duetime, input, flags);
    const settings = mergeSettings(given, linked);
    const { objective } = settings;
    // If the engine refuses this objective, it should say so now, and not to whoever opens the link.
    if (objective && !objectivesOf(instance).includes(objective))
      await duetime.solve(instance, { algorithm: "fifo", objective });
    const text = await duetime.link(instance, {
      base: base ?? localAddress(DEFAULT_PORT),
      settings,
      schedule: given.algorithm === undefined ? (schedule ?? undefined) : undefined,
    });
    if (!base) note("The link points to duetime serve on this computer; --base names a hosted page.");
    if (text.length > LIMITS.safeLinkLength) {
      note(`The link has ${text.length} characters, and mail or chat may cut it; the file is safer to send.`);
    }
    print(`${text}\n`);
  },
};

#!/usr/bin/env node
import { createDuetime } from "../api/node/index.ts";
import { run } from "./run.ts";
import { note } from "./terminal.ts";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") note(`duetime: The output cannot be written (${error.code}).`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

const duetime = createDuetime();
try {
  process.exitCode = await run(duetime, process.argv.slice(2));
} finally {
  duetime.close();
}

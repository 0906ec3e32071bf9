import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { InputError } from "../../api/index.ts";
import { builtFile } from "../../api/node/files.ts";
import type { Command } from "../command.ts";
import { whole } from "../flags.ts";
import { print } from "../terminal.ts";

export const DEFAULT_PORT = 8417;

export function localAddress(port: number): string {
  return `http://127.0.0.1:${port}/`;
}

/** Serves the built page until the process ends, and returns its address. */
async function servePage(port: number | undefined): Promise<string> {
  const site = builtFile("../site");
  if (!existsSync(site)) throw new InputError("The page is not built; run npm run build.");
  // `dev` looks files up on each request, so a new build shows without a restart.
  const server = createServer(sirv(site, { dev: true, etag: true }));
  try {
    await once(server.listen(port ?? DEFAULT_PORT, "127.0.0.1"), "listening");
  } catch (error) {
    if (port === undefined) return servePage(0);
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`Port ${port} ${code === "EADDRINUSE" ? "is in use" : `cannot be opened (${code})`}.`);
  }
  return localAddress((server.address() as AddressInfo).port);
}

export const serve: Command = {
  name: "serve",
  operand: null,
  flags: ["port"],
  async run(_duetime, flags) {
    print(`Duetime is at ${await servePage(whole("port", flags.port, 0, 65535))}\n`);
  },
};

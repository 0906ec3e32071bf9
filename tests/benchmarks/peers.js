import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { valueOf } from "../support/verify.js";

const VENV = resolve("build/cpsat");
const PYTHON = `${VENV}/bin/python`;
const ORTOOLS = "ortools==9.15.6755";
const PEERS = {
  "cpsat-native": { script: "cpsat.py", packages: [ORTOOLS] },
  pyjobshop: { script: "pyjobshop_model.py", packages: [ORTOOLS, "pyjobshop==0.0.9"] },
};
const ready = new Set();

/** pip asks no index for a version that is already there. */
function install(packages) {
  if (!existsSync(PYTHON)) execFileSync("python3", ["-m", "venv", VENV], { stdio: "inherit" });
  const pip = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"];
  execFileSync(PYTHON, [...pip, ...packages], { stdio: "inherit" });
}

/** The command of a peer that comes with the benchmark, which is installed on first use; undefined for other names. */
export function peerCommand(name, { workers, objective }) {
  if (!Object.hasOwn(PEERS, name)) return undefined;
  if (!ready.has(name)) install(PEERS[name].packages);
  ready.add(name);
  return `"${PYTHON}" tests/benchmarks/${PEERS[name].script} ${workers} ${objective}`;
}

/**
 * Runs `COMMAND SECONDS INSTANCE.json`, which prints a line of JSON with `optimal`, `seconds`, and either `value` or
 * the `jobs` of a result, which are then checked here.
 */
export function measurePeer(command, instanceJson, { seconds, objective }) {
  const path = resolve("build/peer-instance.json");
  writeFileSync(path, instanceJson);
  const output = execFileSync("sh", ["-c", `${command} "$@"`, "peer", String(seconds), path], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const report = JSON.parse(output.trim().split("\n").at(-1));
  const value = report.jobs
    ? valueOf(JSON.parse(instanceJson), { ...report, objective }, { foreign: true })
    : report.value;
  return { value, optimal: report.optimal, seconds: report.seconds };
}

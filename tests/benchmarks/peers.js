import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { valueOf } from "../support/verify.js";

const VENV = resolve("build/cpsat");
const ORTOOLS = "ortools==9.15.6755";

/** The command of native CP-SAT, which is installed on first use. */
export function nativeCpSat({ workers, objective = "tardiness" }) {
  if (!existsSync(`${VENV}/installed`)) {
    execFileSync("python3", ["-m", "venv", VENV], { stdio: "inherit" });
    execFileSync(`${VENV}/bin/pip`, ["install", "--quiet", ORTOOLS], { stdio: "inherit" });
    writeFileSync(`${VENV}/installed`, ORTOOLS);
  }
  return `"${VENV}/bin/python" tests/benchmarks/cpsat.py ${workers} ${objective}`;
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
    ? valueOf(JSON.parse(instanceJson), { ...report, objective }, { semiActive: false })
    : report.value;
  return { value, optimal: report.optimal, seconds: report.seconds };
}

// Finds the tools that are already there, and installs those that are not.

import { existsSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { which } from "./programs.js";
import { outputOf, root, run, ScriptError } from "./shell.js";

/** @typedef {import("./tools.js").Tool} Tool */

/** @type {(tools: Tool[]) => Tool[]} */
const missingOf = (tools) => tools.filter((tool) => !tool.isThere());
/** @type {(tools: Tool[]) => string} */
const namesOf = (tools) => tools.map((tool) => tool.apt[0]).join(" ");
/** @type {(error: Error) => void} */
const report = (error) => console.log(error.message);

/**
 * @param {Tool[]} tools
 * @returns {string[]} A package for each of those that this system offers.
 */
function aptPackagesFor(tools) {
  /** @type {(name: string) => boolean} */
  const isOffered = (name) => outputOf("apt-cache", ["show", name]).startsWith("Package:");
  return tools.flatMap((tool) => tool.apt.find(isOffered) ?? []);
}

/**
 * @param {Tool[]} tools
 * @returns {Promise<void>}
 */
async function installWithApt(tools) {
  const hasLists = outputOf("apt-get", ["indextargets"]) !== "";
  // Or each run would ask for a password, only to find again that the system has no such browser.
  if (hasLists && !tools.some((tool) => tool.isNeeded) && aptPackagesFor(tools).length === 0) return;
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !which("sudo")) return console.log(`As root, run: apt-get install ${namesOf(tools)}`);
  const [program, ...prefix] = [...(isRoot ? [] : ["sudo"]), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-q"];
  // One unreachable source fails the update, though the others may well serve the packages.
  await run(program, [...prefix, "update"]).catch(() => console.log("Some package lists could not be updated."));
  /** @type {(packages: string[]) => Promise<void>} */
  const install = (packages) => run(program, [...prefix, "install", "-y", "--no-install-recommends", ...packages]);
  const packages = aptPackagesFor(tools);
  if (packages.length === 0) return;
  // apt installs nothing if one package cannot be had, which should not cost the others.
  await install(packages).catch(async () => {
    for (const name of aptPackagesFor(missingOf(tools))) await install([name]).catch(report);
  });
}

/**
 * @param {Tool[]} tools
 * @returns {Promise<void>}
 */
async function installWithBrew(tools) {
  for (const { brew } of tools) if (brew) await run("brew", ["install", ...brew]).catch(report);
}

/**
 * Fails only if a tool that is needed is missing afterwards.
 * @param {Tool[]} tools
 * @returns {Promise<void>}
 */
export async function installTools(tools) {
  // Homebrew keeps LLVM's programs off the PATH.
  if (which("brew")) process.env.PATH += delimiter + join(outputOf("brew", ["--prefix"]), "opt/llvm/bin");
  const missing = missingOf([...new Set(tools)]);
  if (missing.length === 0) return;
  console.log(`Missing: ${namesOf(missing)}`);
  if (which("apt-get")) await installWithApt(missing);
  else if (which("brew")) await installWithBrew(missing);
  const needed = missingOf(missing).filter((tool) => tool.isNeeded);
  if (needed.length > 0)
    throw new ScriptError(`Install these (the names are Debian's), then try again: ${namesOf(needed)}`);
}

/** @returns {Promise<void>} */
async function installNodePackages() {
  const installed = join(root, "node_modules", ".package-lock.json");
  if (existsSync(installed) && statSync(installed).mtimeMs >= statSync(join(root, "package-lock.json")).mtimeMs) return;
  console.log("Installing the npm packages.");
  await run("npm", ["ci", "--include=dev", "--ignore-scripts"]);
}

/**
 * @param {Tool[]} tools
 * @returns {Promise<void>}
 */
export async function setUp(tools) {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new ScriptError(`Duetime needs Node 20.19 or later; this is ${process.versions.node}.`);
  }
  await installTools(tools);
  await installNodePackages();
  for (const tool of missingOf([...new Set(tools)])) await tool.installOtherwise?.();
}

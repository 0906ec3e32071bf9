// npm runs this before it packs the package, and when it installs it from git or from a path.

import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { root } from "./lib/shell.js";

const { INIT_CWD = root, npm_command: command = "", npm_config_ignore_scripts: ignoresScripts } = process.env;
/** `npm install` in the checkout only fetches the tools. */
const isOwnInstall = ["install", "ci"].includes(command) && realpathSync(INIT_CWD) === realpathSync(root);
/** Some versions of npm run this script even so. */
const takesBuildAsItIs = ignoresScripts === "true" && existsSync(join(root, "dist/lib/index.js"));

if (!isOwnInstall && !takesBuildAsItIs) await import("./build.js");

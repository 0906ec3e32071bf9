import { chmodSync, copyFileSync, existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { root, run } from "./shell.js";

/** Debian's Emscripten finds its own Node packages only through NODE_PATH. */
const EMSCRIPTEN_ENV = { NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter) };

/** Most compile time goes into the standard headers, so sources are compiled in batches. */
export const UNITY = ["-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=12"];

/**
 * Configures and builds one tree of the top-level CMakeLists.txt.
 * @param {string} folder
 * @param {{ wasm?: boolean, options?: string[] }} settings
 * @returns {Promise<void>}
 */
export async function buildWithCmake(folder, { wasm = false, options = [] }) {
  const settings = { quiet: true, env: wasm ? EMSCRIPTEN_ENV : {} };
  const configure = ["-S", ".", "-B", folder, ...UNITY, ...options];
  const needsToolchain = wasm && !existsSync(join(root, folder, "Makefile"));
  await (needsToolchain ? run("emcmake", ["cmake", ...configure], settings) : run("cmake", configure, settings));
  await run("cmake", ["--build", folder, "--parallel", String(availableParallelism())], settings);
}

/** @returns {Promise<void>} */
export async function buildLibrary() {
  console.log("Building the engine for WebAssembly.");
  await buildWithCmake("build/wasm", { wasm: true });
  console.log("Building the API and the command.");
  await run("vite", ["build", "-c", "bindings/vite.config.ts"], { quiet: true });
  for (const file of ["core.wasm", "formats.wasm"])
    copyFileSync(join(root, "build/wasm", file), join(root, "dist/lib", file));
  chmodSync(join(root, "dist/lib/duetime.js"), 0o755);
}

/** @returns {Promise<void>} */
export async function buildAll() {
  await buildLibrary();
  console.log("Building the page.");
  await Promise.all([
    run("tsc", ["-p", "bindings/tsconfig.types.json"], { quiet: true }),
    run("vite", ["build", "-c", "bindings/api/browser/vite.config.ts"], { quiet: true }),
    run("vite", ["build", "-c", "web/vite.config.ts"], { quiet: true }),
    run("vite", ["build", "-c", "web/vite.config.ts", "--mode", "single"], { quiet: true }),
  ]);
  copyFileSync(join(root, "dist/duetime.html"), join(root, "dist/site/duetime.html"));
}

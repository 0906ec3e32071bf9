import { chmodSync, copyFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { describeCompiler, keepTreeOnlyFor } from "./build_tree.js";
import { root, run } from "./shell.js";

/** @typedef {{ wasm?: boolean, compiler?: string, options?: string[] }} TreeSettings */

/** Debian's Emscripten finds its own Node packages only through NODE_PATH. */
const EMSCRIPTEN_ENV = { NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter) };

/** Most compile time goes into the standard headers, so sources are compiled in batches. */
const UNITY = ["-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=12"];

/**
 * Configures one tree of the top-level CMakeLists.txt, from nothing if another compiler made it.
 * @param {string} folder
 * @param {TreeSettings} settings
 * @returns {Promise<void>}
 */
export async function configureWithCmake(folder, { wasm = false, compiler = process.env.CXX || "c++", options = [] }) {
  keepTreeOnlyFor(describeCompiler(wasm ? "em++" : compiler), join(root, folder));
  const configure = ["-S", ".", "-B", folder, ...UNITY, ...options];
  if (wasm) await run("emcmake", ["cmake", ...configure], { quiet: true, env: EMSCRIPTEN_ENV });
  else await run("cmake", configure, { quiet: true, env: { CXX: compiler } });
}

/**
 * @param {string} folder
 * @param {TreeSettings} settings
 * @returns {Promise<void>}
 */
export async function buildWithCmake(folder, settings) {
  await configureWithCmake(folder, settings);
  await run("cmake", ["--build", folder, "--parallel", String(availableParallelism())], {
    quiet: true,
    env: settings.wasm ? EMSCRIPTEN_ENV : {},
  });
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

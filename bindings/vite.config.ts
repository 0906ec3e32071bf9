/** Bundles the API for Node, its worker and the command into dist/lib. */

import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
  logLevel: "warn",
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    outDir: path("../dist/lib"),
    emptyOutDir: true,
    rolldownOptions: {
      input: { index: path("api/node/index.ts"), worker: path("api/node/worker.ts"), duetime: path("command/main.ts") },
      output: { chunkFileNames: "shared-[hash].js" },
      // Emscripten's output looks for CommonJS before the export that is added to it.
      checks: { commonJsVariableInEsm: false },
    },
  },
});

/** Bundles the API for browsers into dist/browser, with its worker and modules inside, so that no bundler must find them. */

import { defineConfig } from "vite";

export default defineConfig({
  root: import.meta.dirname,
  logLevel: "warn",
  worker: { format: "iife" },
  build: {
    outDir: "../../../dist/browser",
    emptyOutDir: true,
    lib: { entry: "index.ts", formats: ["es"], fileName: "index" },
  },
});

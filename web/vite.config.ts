import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { offline } from "./plugins/offline.ts";
import { securityPolicy } from "./plugins/security_policy.ts";

function renamePage(fileName: string): Plugin {
  return {
    name: "rename-page",
    enforce: "post",
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const page = bundle["index.html"];
        if (page.type !== "asset") return;
        this.emitFile({ type: "asset", fileName, source: page.source });
        delete bundle["index.html"];
      },
    },
  };
}

export default defineConfig(({ mode }) => {
  const single = mode === "single";
  return {
    root: import.meta.dirname,
    base: "./",
    publicDir: single ? false : "public",
    define: {
      __HOSTED_ADDRESS__: JSON.stringify(
        process.env.DUETIME_ADDRESS ? new URL(process.env.DUETIME_ADDRESS).href : null,
      ),
      __IS_SINGLE_FILE__: single,
    },
    plugins: [
      svelte({ configFile: false }),
      single
        ? [viteSingleFile(), securityPolicy("single"), renamePage("duetime.html")]
        : [securityPolicy("site"), offline()],
    ],
    // Chromium refuses a module worker in a page opened from disk.
    worker: { format: "iife" },
    build: { outDir: single ? "../dist" : "../dist/site", emptyOutDir: !single, modulePreload: false },
  };
});

import { svelte } from "@sveltejs/vite-plugin-svelte";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

function renamePage(fileName: string): Plugin {
  return {
    name: "rename-page",
    enforce: "post",
    generateBundle(_options, bundle) {
      const page = bundle["index.html"];
      if (page.type !== "asset") return;
      this.emitFile({ type: "asset", fileName, source: page.source });
      delete bundle["index.html"];
    },
  };
}

export default defineConfig(({ mode }) => {
  const single = mode === "single";
  return {
    root: import.meta.dirname,
    base: "./",
    plugins: [svelte({ configFile: false }), single && [viteSingleFile(), renamePage("duetime.html")]],
    // Chromium refuses a module worker in a page opened from disk.
    worker: { format: "iife" },
    build: { outDir: single ? "../dist" : "../dist/site", emptyOutDir: !single, modulePreload: false },
  };
});

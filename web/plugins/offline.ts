import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import type { Plugin } from "vite";

const PUBLIC = new URL("../public/", import.meta.url);

const digest = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("base64url");

/** Makes the site installable, starts the engine's download early, and writes the service worker for this release. */
export function offline(): Plugin {
  return {
    name: "offline",
    enforce: "post",
    transformIndexHtml: {
      order: "post",
      handler(_html, { bundle = {} }) {
        const core = Object.keys(bundle).find((name) => /core-.*\.wasm$/.test(name));
        return [
          { tag: "link", attrs: { rel: "manifest", href: "./manifest.webmanifest" }, injectTo: "head" },
          {
            tag: "link",
            attrs: { rel: "preload", as: "fetch", crossorigin: true, href: `./${core}` },
            injectTo: "head",
          },
        ];
      },
    },
    generateBundle(_options, bundle) {
      const page = bundle["index.html"];
      if (page.type !== "asset") return;
      const own = readdirSync(PUBLIC);
      const files = [...Object.keys(bundle).filter((name) => name !== "index.html"), ...own].sort();
      const contents = [page.source, ...own.map((name) => readFileSync(new URL(name, PUBLIC)))];
      const release = {
        id: digest([...files, ...contents.map(digest)].join()).slice(0, 12),
        entry: Object.values(bundle).find((file) => file.type === "chunk" && file.isEntry)?.fileName,
        files,
      };
      const script = readFileSync(new URL("../offline/service_worker.js", import.meta.url), "utf8");
      const source = `const RELEASE = ${JSON.stringify(release)};\n\n${script}`;
      this.emitFile({ type: "asset", fileName: "service-worker.js", source });
    },
  };
}

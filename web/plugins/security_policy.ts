import { createHash } from "node:crypto";
import type { Plugin } from "vite";
import { PRINTED_STYLE } from "../../bindings/output/export/printed_page.ts";

function hashes(html: string, tag: string, more: string[] = []): string {
  const inline = [...html.matchAll(new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>`, "gs"))].map(([, text]) => text);
  return [...inline, ...more]
    .filter((text) => text !== "")
    .map((text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`)
    .join(" ");
}

/** Writes the content security policy into the page, since a static host sends no headers of ours. */
export function securityPolicy(kind: "site" | "single"): Plugin {
  const own = kind === "site" ? "'self'" : "";
  return {
    name: "security-policy",
    enforce: "post",
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const page = bundle["index.html"];
        if (page.type !== "asset") return;
        const html = String(page.source);
        const markup = html.replace(/<script\b.*?<\/script>/gs, "");
        const policy = [
          "default-src 'none'",
          `script-src ${own} 'wasm-unsafe-eval' ${hashes(html, "script")}`,
          // The frame that prints a timetable or work lists inherits this policy.
          `style-src ${own} ${hashes(markup, "style", [PRINTED_STYLE])}`,
          `worker-src ${own} blob:`,
          `img-src ${own} data: blob:`,
          `connect-src ${own || "data:"}`,
          `manifest-src ${own || "'none'"}`,
          "base-uri 'none'",
          "form-action 'none'",
        ];
        const meta = `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" />`;
        page.source = html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${meta}`);
      },
    },
  };
}

import { escaped } from "../../bindings/output/export/markup.ts";
import type { Mode } from "../app/whereabouts.ts";

const HEIGHTS: Record<Mode, number> = { solve: 520, learn: 720, lab: 720 };

/** HTML for a course page. `link` already asks for the embedded display. */
export function embedSnippet(link: string, title: string, mode: Mode): string {
  return `<iframe src="${escaped(link)}" title="${escaped(title)}" width="100%" height="${HEIGHTS[mode]}" frameborder="0" loading="lazy"></iframe>`;
}

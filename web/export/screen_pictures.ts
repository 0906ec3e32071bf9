/**
 * Learn's panes and the Lab's plots, which are SVG already. An element with `data-figure` (its title) holds one, and
 * may give a `data-caption` and a `data-key`. An SVG that draws its own title marks it with `data-title`, the height
 * that it takes. Whatever has `data-transient` is left out.
 */

import { DARK } from "../../bindings/output/chart/theme.ts";
import { drawFigure, type Look } from "../../bindings/output/export/figure.ts";
import { writable } from "../../bindings/output/export/markup.ts";
import type { Picture } from "../../bindings/output/export/svg_painter.ts";
import { inScheme } from "../chart/scheme.svelte.ts";
import type { PictureChoice } from "./pictures.ts";

const FONT_SIZE = 13;
/** Only the page has a use for these. */
const PAGE_ATTRIBUTE = /^(class|style|role|aria-.*|data-.*)$/;

function standalone(svg: SVGSVGElement, hasTitle: boolean): Picture {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  for (const part of copy.querySelectorAll("[data-transient]")) part.remove();
  const title = hasTitle ? null : copy.querySelector<SVGElement>("[data-title]");
  title?.remove();
  const top = Number(title?.dataset.title ?? 0);
  for (const element of [copy, ...copy.querySelectorAll("*")]) {
    for (const name of element.getAttributeNames()) if (PAGE_ATTRIBUTE.test(name)) element.removeAttribute(name);
  }
  const [width, height] = [svg.viewBox.baseVal.width, svg.viewBox.baseVal.height - top];
  const size = { width, height, viewBox: `0 ${top} ${width} ${height}` };
  for (const [name, value] of Object.entries(size)) copy.setAttribute(name, String(value));
  return { svg: writable(new XMLSerializer().serializeToString(copy)).replace(/<!--.*?-->/g, ""), width, height };
}

function pictureOf(holder: HTMLElement, look: Look): Picture {
  const svg = holder.querySelector("svg");
  if (!svg) throw new Error("This picture is no longer on the screen.");
  const picture = inScheme(look.theme === DARK, () => standalone(svg, look.hasTitle));
  if (svg.querySelector("[data-title]")) return picture;
  const { figure = "", caption = "", key } = holder.dataset;
  const { width, height } = picture;
  return drawFigure(
    {
      title: figure,
      width,
      fontSize: FONT_SIZE,
      panels: [{ caption, height, draw: (painter) => painter.embed(picture.svg) }],
      legend: [key?.split("; ").map((text) => ({ text })) ?? []],
    },
    look,
  );
}

export function screenPictures(subject: string): PictureChoice[] {
  const holders = [...document.querySelectorAll<HTMLElement>("[data-figure]:has(svg)")];
  return holders.map((holder, index) => ({
    id: String(index),
    title: holder.dataset.figure ?? "",
    fileName: `${subject} ${holder.dataset.figure}`,
    draw: async (look) => pictureOf(holder, look),
  }));
}

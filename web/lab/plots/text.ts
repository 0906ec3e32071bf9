/** Plots are laid out in units of 1/16 rem, so they grow with the page's type. */

export const FONT_SIZE = 13;
export const LINE_HEIGHT = 18;
export const PADDING = 14;
/** The middle of the title's line, and of the first line below it. */
export const TITLE_Y = 22;
const LEGEND_Y = 44;

export interface Label {
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly anchor: "start" | "middle" | "end";
}

/** On the generous side, since an exported plot may be shown in another font. */
export function widthOf(text: string): number {
  return text.length * FONT_SIZE * (/[a-z]{3}/.test(text) ? 0.56 : 0.64);
}

/** Sets pieces of these widths in lines, as words are set, and gives each one's place. */
export function flow(widths: readonly number[], plotWidth: number, gap: number): { x: number; y: number }[] {
  let [x, y] = [PADDING, LEGEND_Y];
  return widths.map((width) => {
    if (x > PADDING && x + width > plotWidth - PADDING) [x, y] = [PADDING, y + LINE_HEIGHT];
    const place = { x, y };
    x += width + gap;
    return place;
  });
}

/** Leaves out the labels of an axis that would touch the one before. */
export function thinned(labels: readonly Label[]): Label[] {
  const kept: Label[] = [];
  for (const label of labels) {
    const last = kept.at(-1);
    const touches =
      last &&
      Math.abs(label.x - last.x) < (widthOf(label.text) + widthOf(last.text)) / 2 + 4 &&
      Math.abs(label.y - last.y) < FONT_SIZE + 2;
    if (!touches) kept.push(label);
  }
  return kept;
}

/** What XML 1.0 cannot hold even as a reference, and the other control characters, which have no glyph. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

export function writable(text: string): string {
  return text.replace(UNWRITABLE, " ");
}

/** For the text and the attributes of HTML and SVG. */
export function escaped(text: string): string {
  return writable(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** Text measured without a DOM, so that the page and the command lay a figure out alike. */

/** These three have the same widths, and nearly every system has one of them. */
export const FONT_FAMILY = "Arial, Helvetica, 'Liberation Sans', sans-serif";

/** In hundredths of the font's size, for the characters from the space to the tilde. */
const REGULAR = [
  28, 28, 35, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58,
  58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67,
  61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50,
  72, 50, 50, 50, 33, 26, 33, 58,
];
const BOLD = [
  28, 33, 47, 56, 56, 89, 72, 24, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 33, 33, 58,
  58, 58, 61, 98, 72, 72, 72, 72, 67, 61, 78, 72, 28, 56, 72, 61, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94, 67, 67,
  61, 33, 28, 33, 58, 56, 33, 56, 61, 56, 61, 56, 33, 61, 61, 28, 28, 56, 28, 89, 61, 61, 61, 61, 39, 56, 33, 61, 56,
  78, 56, 56, 50, 39, 28, 39, 58,
];
const FIRST_CODE = 32;

/** The rest goes by its kind, and errs on the wide side: a label left out is better than two that overlap. */
const OTHERS: readonly (readonly [kind: RegExp, width: number])[] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[\u00a0·‘’]/u, 30],
  [/\p{Extended_Pictographic}/u, 130],
  [/[…—\u2190-\u{10ffff}]/u, 100],
  [/[\p{Lu}æœжмфшщыюω]/u, 86],
];
const ANY_OTHER = 64;

export function textWidth(text: string, fontSize: number, bold = false): number {
  const widths = bold ? BOLD : REGULAR;
  let total = 0;
  // Taken apart, "é" is as wide as its "e".
  for (const character of text.normalize("NFD")) {
    const known: number | undefined = widths[character.charCodeAt(0) - FIRST_CODE];
    total += known ?? OTHERS.find(([kind]) => kind.test(character))?.[1] ?? ANY_OTHER;
  }
  return (total * fontSize) / 100;
}

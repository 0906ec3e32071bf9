/** Guesses the Windows code page of text that is not Unicode, by how much its words look like words. */

interface CodePage {
  readonly label: string;
  readonly name: string;
  /** The letters that its languages use most, in lower case. */
  readonly common: RegExp;
  /** Whether its letters stand among ASCII letters in a word. */
  readonly isLatin?: boolean;
}

/** A tie goes to the first. */
const CODE_PAGES: readonly CodePage[] = [
  { label: "windows-1252", name: "Western European", common: /[äöüßéèêàâçñáíóúãõåæøôîïëìòù]/, isLatin: true },
  { label: "windows-1250", name: "Central European", common: /[äöüáéíóúýąćęłńśźżčďěňřšťůžőűăâîşţľ]/, isLatin: true },
  { label: "windows-1254", name: "Turkish", common: /[çğıöşü]|i̇/, isLatin: true },
  { label: "windows-1251", name: "Cyrillic", common: /[оеаинтсрвлкмдпуяыьгзбчі]/ },
  { label: "windows-1253", name: "Greek", common: /[αοιετσνηυρπκμλωδγςάέίόή]/ },
  { label: "shift_jis", name: "Japanese", common: /[\u3040-\u30ff\u4e00-\u9fff]/ },
  { label: "gbk", name: "Chinese", common: /[\u4e00-\u9fff]/ },
  { label: "euc-kr", name: "Korean", common: /[\uac00-\ud7a3]/ },
];

const SAMPLE_BYTES = 200_000;
const ASCII_LETTER = /[a-z]/i;
/** What Western text has beside its letters. */
const PLAIN_SIGNS = /[\u00a0–—‘’“”„…€°µ×½§«»]/g;

/** The share of a word's other characters that speak for the code page, less those that speak against it. */
function scoreWord(word: string, { common, isLatin = false }: CodePage): number {
  const foreign = [...word].filter((character) => character > "\x7f");
  const score = foreign.reduce((sum, character) => {
    return sum + (common.test(character.toLowerCase()) ? 1 : /\p{L}/u.test(character) ? 0.3 : -2);
  }, 0);
  const isMixed = ASCII_LETTER.test(word);
  const hasOddScript = isLatin ? foreign.length > 2 && foreign.length > 0.7 * word.length : isMixed;
  const hasOddCase = /\p{Ll}\p{Lu}/u.test(word.replace(/[a-z][A-Z]/g, " "));
  const hasInnerFinalSigma = /ς\p{L}/u.test(word);
  return score / foreign.length - Number(hasOddScript) - 0.7 * Number(hasOddCase || hasInnerFinalSigma);
}

/** The first level of GBK holds the characters in daily use, and Korean text read as GBK stays in a corner of it. */
function doubleByteBonus(label: string, sample: Uint8Array): number {
  const high = sample.filter((byte) => byte > 0x7f);
  const leads = high.filter((_, at) => at % 2 === 0);
  if (label === "gbk") return high.every((byte) => byte > 0xa0) && leads.every((byte) => byte <= 0xd7) ? 0 : -0.4;
  return label === "euc-kr" && leads.length > 5 ? 0.01 : 0;
}

function score(sample: Uint8Array, page: CodePage): number {
  let text: string;
  try {
    text = new TextDecoder(page.label, { fatal: true }).decode(sample, { stream: true });
  } catch {
    return -Infinity;
  }
  const words = [...new Set(text.replace(PLAIN_SIGNS, " ").split(/[^A-Za-z\u0080-\uffff]+/))].filter((word) =>
    /[^A-Za-z]/.test(word),
  );
  const mean = words.length === 0 ? 1 : words.reduce((sum, word) => sum + scoreWord(word, page), 0) / words.length;
  return mean + doubleByteBonus(page.label, sample);
}

export function guessCodePage(bytes: Uint8Array): Pick<CodePage, "label" | "name"> {
  const lineStart =
    bytes.lastIndexOf(
      10,
      Math.max(
        0,
        bytes.findIndex((byte) => byte > 0x7f),
      ),
    ) + 1;
  const sample = bytes.subarray(lineStart, lineStart + SAMPLE_BYTES);
  const scores = CODE_PAGES.map((page) => score(sample, page));
  return CODE_PAGES[scores.indexOf(Math.max(...scores))];
}

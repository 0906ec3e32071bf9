/** The sheets of an XLSX workbook. The library gives the values, and what it passes over is looked up beside it. */

import { strFromU8, strToU8, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { checkCellCount, LOST_FORMULA, type Entries, type Sheet } from "./sheet.ts";

/** A cell with a formula and no value, or an empty one. */
const LOST_VALUE =
  /<((?:\w{1,9}:)?)c\s([^<>]{0,300})>\s{0,40}<\1f\b[^<>]{0,300}(?:\/>|>[^<]{0,9000}<\/\1f>)\s{0,40}(<\1v\s?\/>|<\1v><\/\1v>)?\s{0,40}<\/\1c>/g;

const tagsOf = (xml: string, name: string): string[] =>
  xml.match(new RegExp(`<(?:\\w{1,9}:)?${name}\\s[^<>]{0,2000}>`, "g")) ?? [];
const attribute = (tag: string, name: string): string =>
  new RegExp(`\\s(?:\\w{1,9}:)?${name}=["']([^"']*)`).exec(tag)?.[1] ?? "";
const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);

/** The rectangle that the cells with a value span, up to the last row. */
function cellCount(xml: string): number {
  let rows = 0;
  let columns = 1;
  for (const [, row] of xml.matchAll(/<(?:\w{1,9}:)?row\s[^<>]{0,300}?\br=["']([^"'<]{1,30})/g))
    rows = Math.max(rows, Number(row));
  for (const [, letters, row] of xml.matchAll(/\br=["']([A-Z]{1,30})(\d{1,30})["'][^<>/]{0,300}>/g)) {
    columns = Math.max(columns, columnNumber(letters));
    rows = Math.max(rows, Number(row));
  }
  return rows * columns;
}

/** The library would take #DIV/0! and a formula without a value for empty cells, and knows "1904" only as 1. */
function mended(xml: string): string {
  return xml
    .replaceAll(' t="e"', ' t="str"')
    .replace(/\bdate1904=["']true["']/, 'date1904="1"')
    .replace(LOST_VALUE, (cell, prefix: string, attributes: string, value?: string) => {
      const tag = ` ${attributes}`;
      // A formula may well give an empty text.
      if (value && attribute(tag, "t") === "str") return cell;
      return `<${prefix}c${tag.replace(/\st=["']\w*["']/, "")} t="str"><${prefix}v>${LOST_FORMULA}</${prefix}v></${prefix}c>`;
    });
}

/** The library does not look at formats of the workbook's own below number 100, which some programs write. */
function withFormatsRenumbered(styles: string): string {
  const own = new Set(tagsOf(styles, "numFmt").map((tag) => attribute(tag, "numFmtId")));
  return styles.replace(/\bnumFmtId="([6-9]\d)"/g, (text, id: string) => (own.has(id) ? `numFmtId="10${id}"` : text));
}

function layoutOf(xml: string): Pick<Sheet, "hiddenRows" | "isFiltered" | "merges"> {
  const hidden = tagsOf(xml.includes("hidden=") ? xml : "", "row").filter((tag) =>
    /^[1t]/.test(attribute(tag, "hidden")),
  );
  const merges = tagsOf(xml, "mergeCell").flatMap((tag) => {
    const [, letters, top, bottom] = /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(attribute(tag, "ref")) ?? [];
    return letters ? [{ top: Number(top) - 1, bottom: Number(bottom) - 1, left: columnNumber(letters) - 1 }] : [];
  });
  return {
    hiddenRows: new Set(hidden.map((tag) => Number(attribute(tag, "r")) - 1)),
    isFiltered: /<(?:\w{1,9}:)?(?:autoFilter|tablePart)\s/.test(xml),
    merges,
  };
}

export async function xlsxSheets(entries: Entries): Promise<Sheet[]> {
  const texts = new Map<string, string>();
  let cells = 0;
  for (const [path, bytes] of entries) {
    if (!/\.(xml|rels)$/.test(path)) continue;
    const xml = strFromU8(bytes);
    checkCellCount((cells += cellCount(xml)));
    texts.set(path, path.endsWith("styles.xml") ? withFormatsRenumbered(xml) : mended(xml));
  }
  // The same workbook, stored, so that the library unpacks nothing that was not counted.
  const stored = zipSync(Object.fromEntries([...texts].map(([path, xml]) => [path, strToU8(xml)])), { level: 0 });
  const sheets = await readXlsxFile(stored.buffer as ArrayBuffer);
  const links = tagsOf(texts.get("xl/_rels/workbook.xml.rels") ?? "", "Relationship");
  const paths = new Map(
    links.map((tag) => [attribute(tag, "Id"), attribute(tag, "Target").replace(/^(\/?xl)?\/?/, "xl/")]),
  );
  const listed = tagsOf(texts.get("xl/workbook.xml") ?? "", "sheet");
  return sheets.map(({ sheet: name, data }, at) => {
    const tag =
      listed.length === sheets.length ? listed[at] : (listed.find((one) => attribute(one, "name") === name) ?? "");
    const xml = texts.get(paths.get(attribute(tag, "id")) ?? "") ?? "";
    return { name, rows: data, isHidden: /hidden/i.test(attribute(tag, "state")), ...layoutOf(xml) };
  });
}

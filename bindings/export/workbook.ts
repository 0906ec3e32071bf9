/** Writes XLSX workbooks of text and numbers. No cell is ever a formula. */

import { strToU8, zipSync } from "fflate";
import { InputError } from "../api/errors.ts";
import type { Sheet } from "../api/types.ts";
import { escaped, writable } from "./markup.ts";

export interface Worksheet {
  readonly name: string;
  /** The first is the header: it is bold, and stays in view. */
  readonly rows: Sheet["rows"];
}

const EXCEL = { columns: 16_384, cellLength: 32_767, nameLength: 31 };
const COLUMN_WIDTH = { least: 9, most: 48, sampledRows: 200 };

const OFFICE = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${OFFICE}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** Indices into the cell formats of `STYLES`. */
const STYLE = { plain: 0, bold: 1, right: 2, boldRight: 3 };
const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
const cellFormat = (fontId: number, alignment = ""): string =>
  `<xf numFmtId="0" fontId="${fontId}" fillId="0" borderId="0" xfId="0" applyFont="1" applyAlignment="1">${alignment}</xf>`;
const RIGHT = '<alignment horizontal="right"/>';
const STYLES = `<styleSheet ${MAIN}>
<fonts count="2">${font("")}${font("<b/>")}</fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="4">${cellFormat(0)}${cellFormat(1)}${cellFormat(0, RIGHT)}${cellFormat(1, RIGHT)}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

function columnName(column: number): string {
  return (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** Names that Excel accepts. The later sheets keep theirs, and the first gives way. */
function sheetNames([first, ...others]: readonly Worksheet[]): string[] {
  const names = others.map(({ name }) => name);
  const cut = writable(first.name.replace(/[\\/?*:[\]]/g, " ").slice(0, EXCEL.nameLength));
  const name = cut.replace(/^[\s']+|[\s']+$/g, "");
  const isTaken = ["", "History", ...names].some((other) => other.toLowerCase() === name.toLowerCase());
  return [isTaken ? "Duetime" : name, ...names];
}

/** `stringIndex` gives a text's place among the workbook's shared strings. */
function sheetXml({ rows }: Worksheet, stringIndex: (text: string) => number): string {
  const sample = rows.slice(0, COLUMN_WIDTH.sampledRows);
  const columns = rows[0].map((_, column) => {
    const longest = Math.max(...sample.map((row) => String(row[column] ?? "").length));
    return {
      name: columnName(column),
      width: Math.max(COLUMN_WIDTH.least, Math.min(longest + 3, COLUMN_WIDTH.most)),
      // Texts among numbers, such as their heading, line up with them.
      isRight: sample.some((row) => typeof row[column] === "number"),
    };
  });
  const lines = rows.map((row, index) => {
    const isBold = index === 0;
    const cells = row.map((cell, column) => {
      if (cell === "") return "";
      const { name, isRight } = columns[column];
      if (typeof cell === "number") return `<c r="${name}${index + 1}"><v>${cell}</v></c>`;
      const style = isRight ? STYLE[isBold ? "boldRight" : "right"] : STYLE[isBold ? "bold" : "plain"];
      return `<c r="${name}${index + 1}" s="${style}" t="s"><v>${stringIndex(cell)}</v></c>`;
    });
    return `<row r="${index + 1}">${cells.join("")}</row>`;
  });
  const widths = columns.map(
    ({ width }, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  return `<worksheet ${MAIN}>${FROZEN_HEADER}<cols>${widths.join("")}</cols><sheetData>${lines.join("")}</sheetData></worksheet>`;
}

function relationships(targets: readonly { kind: string; path: string }[]): string {
  const entries = targets.map(
    ({ kind, path }, at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${OFFICE}/package/2006/relationships">${entries.join("")}</Relationships>`;
}

function contentTypes(parts: readonly { kind: string; path: string }[]): string {
  const overrides = parts.map(
    ({ kind, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  return `<Types xmlns="${OFFICE}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`;
}

export function writeWorkbook(sheets: readonly Worksheet[]): { content: Uint8Array<ArrayBuffer>; warnings: string[] } {
  if (sheets.some(({ rows }) => rows[0].length > EXCEL.columns)) {
    throw new InputError("A workbook is limited to 16,384 columns; write a row for each stop.");
  }
  const indices = new Map<string, number>();
  const stringIndex = (text: string): number => indices.get(text) ?? indices.set(text, indices.size).size - 1;
  const worksheets = sheets.map((sheet, at) => ({
    kind: "worksheet",
    path: `worksheets/sheet${at + 1}.xml`,
    xml: sheetXml(sheet, stringIndex),
  }));

  const texts = [...indices.keys()];
  const kept = texts.map((text) => writable(text.slice(0, EXCEL.cellLength)));
  const strings = kept.map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`);
  const parts = [
    ...worksheets,
    { kind: "styles", path: "styles.xml", xml: STYLES },
    { kind: "sharedStrings", path: "sharedStrings.xml", xml: `<sst ${MAIN}>${strings.join("")}</sst>` },
  ];
  const tabs = sheetNames(sheets).map(
    (name, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  const files = {
    "[Content_Types].xml": contentTypes([{ kind: "sheet.main", path: "workbook.xml" }, ...parts]),
    "_rels/.rels": relationships([{ kind: "officeDocument", path: "xl/workbook.xml" }]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  // Zipping in the background would need a worker made from a blob, which Node lacks and a strict policy forbids.
  const entries = Object.entries(files).map(([path, xml]) => [path, strToU8(DECLARATION + xml)]);
  const isChanged = kept.some((text, at) => text !== texts[at]);
  return {
    content: zipSync(Object.fromEntries(entries), { level: 3 }) as Uint8Array<ArrayBuffer>,
    warnings: isChanged ? ["A cell holds no control characters and at most 32,767 characters, so names change."] : [],
  };
}

const REVOKE_AFTER_MS = 60_000;

const TYPES = { csv: "text/csv", html: "text/html", json: "application/json" };
/** Without it, Excel reads UTF-8 in the system's code page, and garbles names. */
const BYTE_ORDER_MARK = "\ufeff";

export type Extension = keyof typeof TYPES;

/** `name` may be any text, such as an instance's name. */
export function download(name: string, extension: Extension, content: BlobPart): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([content], { type: TYPES[extension] }));
  anchor.download = `${name.replace(/[\\/:*?"<>|]+/g, " ").trim() || "duetime"}.${extension}`;
  anchor.click();
  // Safari reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(anchor.href), REVOKE_AFTER_MS);
}

export function downloadForExcel(name: string, csv: string): void {
  download(name, "csv", BYTE_ORDER_MARK + csv);
}

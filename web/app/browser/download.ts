const REVOKE_AFTER_MS = 60_000;

const TYPES = {
  csv: "text/csv",
  html: "text/html",
  json: "application/json",
  png: "image/png",
  svg: "image/svg+xml",
  txt: "text/plain",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

export type Extension = keyof typeof TYPES;

export function blobOf(extension: Extension, content: BlobPart): Blob {
  return new Blob([content], { type: TYPES[extension] });
}

/** `name` may be any text, such as an instance's name. */
export function download(name: string, extension: Extension, content: BlobPart): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(blobOf(extension, content));
  anchor.download = `${name.replace(/[\\/:*?"<>|]+/g, " ").trim() || "duetime"}.${extension}`;
  anchor.click();
  // Safari reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(anchor.href), REVOKE_AFTER_MS);
}

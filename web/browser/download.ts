const REVOKE_AFTER_MS = 60_000;

export function download(fileName: string, type: string, content: BlobPart): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([content], { type }));
  anchor.download = fileName;
  anchor.click();
  // Safari reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(anchor.href), REVOKE_AFTER_MS);
}

export function downloadJson(name: string, json: string): void {
  download(`${name.replace(/[\\/:*?"<>|]+/g, " ").trim() || "instance"}.json`, "application/json", json);
}

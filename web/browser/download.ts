const REVOKE_AFTER_MS = 60_000;

export function downloadJson(name: string, json: string): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([json], { type: "application/json" }));
  anchor.download = `${name.replace(/[\\/:*?"<>|]+/g, " ").trim() || "instance"}.json`;
  anchor.click();
  // Safari reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(anchor.href), REVOKE_AFTER_MS);
}

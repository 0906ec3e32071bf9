let frame: HTMLIFrameElement | undefined;

/** Prints a page that has no script of its own. Its frame stays until the next, since Safari prints after the call. */
export function printPage(html: string): void {
  frame?.remove();
  const made = (frame = document.createElement("iframe"));
  made.className = "visually-hidden";
  made.title = "Page to print";
  made.tabIndex = -1;
  made.ariaHidden = "true";
  made.sandbox.add("allow-same-origin", "allow-modals");
  made.addEventListener("load", () => made.contentWindow?.print(), { once: true });
  made.srcdoc = html;
  document.body.append(made);
}

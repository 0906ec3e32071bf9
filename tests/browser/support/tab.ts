/** One tab of a browser that Playwright cannot drive. Elements are named by XPath, and waited for. */
export interface Tab {
  evaluate<Value>(script: (argument: string) => Value, argument?: string): Promise<Awaited<Value>>;
  click(xpath: string): Promise<void>;
  select(xpath: string, value: string): Promise<void>;
  upload(xpath: string, path: string): Promise<void>;
  pressEscape(): Promise<void>;
  /** The text of the file with this extension that the page handed over, or "" while there is none. */
  downloaded(extension: string): Promise<string>;
}

export interface OtherBrowser {
  /** Uncaught errors, errors in the console and violations of the security policy; complete after `close`. */
  readonly faults: string[];
  /** Only the newest tab can be used. */
  open(address: string): Promise<Tab>;
  close(): Promise<void>;
}

/** The page, in a user's words. */
export class AppInTab {
  readonly tab: Tab;

  constructor(tab: Tab) {
    this.tab = tab;
  }

  click(name: string) {
    return this.tab.click(`//button[normalize-space()="${name}" or starts-with(@aria-label, "${name}")]`);
  }

  choose(label: string, value: string) {
    const isLabelled = `@id=//label[normalize-space()="${label}"]/@for or ancestor::label[contains(., "${label}")]`;
    return this.tab.select(`//select[${isLabelled}]`, value);
  }

  pick(path: string) {
    return this.tab.upload('//input[@type="file"]', path);
  }

  text(selector: string) {
    return this.tab.evaluate((selector) => document.querySelector(selector)?.textContent.trim() ?? "", selector);
  }

  /** What a screen reader hears: the instance's name and its result. */
  announcement() {
    return this.text("[data-testid=announcement]");
  }

  /** The link that the open dialog offers, or "" while it is being made. */
  link() {
    return this.tab.evaluate(() => document.querySelector("dialog[open] input[readonly]")?.value ?? "");
  }
}

import { expect } from "@playwright/test";

/** The key under which the protocol gives an element's id. */
const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";
const PATIENCE = { timeout: 20_000, intervals: [50, 100, 250] };

async function request(method: string, url: string, body?: object) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${method} ${url}: ${value.error}. ${value.message}`);
  return value;
}

/** As much of W3C WebDriver as the main path needs. */
export class WebDriverSession {
  readonly #url: string;

  /** Waits for the driver to listen. */
  static async start(driver: string): Promise<WebDriverSession> {
    await expect(() => request("GET", `${driver}/status`)).toPass(PATIENCE);
    const { sessionId } = await request("POST", `${driver}/session`, { capabilities: {} });
    return new WebDriverSession(`${driver}/session/${sessionId}`);
  }

  constructor(url: string) {
    this.#url = url;
  }

  post(command: string, body: object = {}) {
    return request("POST", `${this.#url}/${command}`, body);
  }

  /** Tries until the element is there and takes the command. */
  postTo(xpath: string, command: string, body?: object): Promise<void> {
    return expect(async () => {
      const element = await this.post("element", { using: "xpath", value: xpath });
      await this.post(`element/${element[ELEMENT]}/${command}`, body);
    }).toPass(PATIENCE);
  }

  end(): Promise<void> {
    return request("DELETE", this.#url);
  }
}

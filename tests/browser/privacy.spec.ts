import { App, expect, test, watchForFaults } from "./support/app.ts";
import { startHost } from "./support/host.ts";

test("with every on-demand part in use, the page only fetches its own files", async ({ context, appAt, address }) => {
  const requests = [];
  context.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
  const app = await appAt("example=one-meet");
  const { page } = app;
  await app.solved();
  await app.button("Share").click();
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await page.keyboard.press("Escape");

  await app.button("Export").click();
  await app.downloaded(() => app.button(/^PNG/).click());
  const workbook = await app.downloaded(() => app.button(/^XLSX/).first().click());
  await page.keyboard.press("Escape");
  await app.pick("meet.xlsx", workbook);
  await expect(app.button("Assign columns…")).toBeVisible();
  await app.solved();

  await app.button("Edit").click();
  await app.button("Done").click();
  await app.button("Learn").click();
  await expect(page.getByTestId("sentence")).toBeVisible();
  await app.button("Lab").click();
  await app.button("Run the experiment").click();
  await expect(page.getByTestId("lab-status")).toHaveText(/^Solved [1-9]/);

  const sent = requests.filter((request) => !/^GET (blob|data):/.test(request));
  expect(sent).toContainEqual(expect.stringMatching(/formats.*\.wasm$/));
  const paths = sent.map((request) => request.replace(`GET ${address}`, "/"));
  expect(paths.filter((path) => !/^\/(assets\/[\w.-]+|manifest\.webmanifest|icon\.svg)?$/.test(path))).toEqual([]);
  expect(await context.cookies()).toEqual([]);
});

test("the security policy stops inline scripts and other origins, and the tests notice", async ({
  browser,
  address,
}) => {
  const [context, other] = await Promise.all([browser.newContext(), startHost()]);
  try {
    const faults = await watchForFaults(context, address);
    const app = new App(await context.newPage());
    await app.visit(address);
    const achieved = await app.page.evaluate(async (address) => {
      document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
      const response = await fetch(address, { mode: "no-cors" }).catch(() => null);
      return { ran: "ran" in window, fetched: response !== null };
    }, other.address);
    expect(achieved).toEqual({ ran: false, fetched: false });
    await expect.poll(() => faults).toEqual(["script-src-elem forbids inline", `connect-src forbids ${other.address}`]);
  } finally {
    await Promise.all([context.close(), other.close()]);
  }
});

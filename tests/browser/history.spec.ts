import { expect, test } from "./support/app.ts";
import { benchmarkText, TWO_ORDERS } from "./support/instances.ts";

/** The address follows the work a moment later. */
async function remembered(app) {
  const link = await app.sharedLink();
  await expect(app.page).toHaveURL(link);
  return link;
}

test("reload, Back and Forward keep the work, also with storage blocked", async ({ app }) => {
  await app.page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Blocked", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) Object.defineProperty(window, name, { get });
  });
  await app.page.reload();
  await app.choose("srt");
  await app.openExample("Wafer lab");
  const value = await app.solved();
  const link = await remembered(app);
  await app.pick("orders.json", TWO_ORDERS);
  await app.solved("Two orders");
  await remembered(app);

  await app.page.reload();
  expect(await app.solved("Two orders")).toBe(2);
  await app.page.goBack();
  expect(await app.solved("Wafer lab")).toBe(value);
  await expect(app.page.getByRole("main")).toContainText("comes back to the stepper");
  await app.page.goBack();
  await app.solved("Furniture workshop");
  await app.page.goForward();
  expect(await app.solved("Wafer lab")).toBe(value);

  await test.step("a link typed over the address of the open page opens", async () => {
    await app.page.goForward();
    await app.solved("Two orders");
    await app.page.goto(link);
    await expect(app.title).toHaveText("Wafer lab");
  });
});

test("an instance too large for an address survives reload and Back", async ({ app, address }) => {
  await app.choose("srt");
  await app.pick("large", benchmarkText(100, 500));
  const value = await app.solved("large");
  await app.page.waitForFunction(() => history.state.fragment);
  expect(app.page.url()).toBe(address);

  await app.page.reload();
  expect(await app.solved("large")).toBe(value);
  await app.openExample("Wafer lab");
  await app.page.waitForURL(/#./);
  await app.page.goBack();
  expect(await app.solved("large")).toBe(value);
});

test("a reload keeps a search's schedule that has no room in the link", async ({ appAt }) => {
  const app = await appAt("example=furniture-workshop&seconds=0.2");
  await app.solved();
  await app.pick("large", benchmarkText(100, 300));
  const value = await app.solved("large");
  await app.button("Share").click();
  await expect(app.page.getByRole("dialog")).toContainText("no room for this schedule");
  await app.page.waitForFunction(() => history.state.starts);
  await app.page.reload();
  expect(await app.solved("large")).toBe(value);
  await expect(app.outcome).toHaveText("The schedule as it was saved");
});

test("the page works where the history refuses to be written", async ({ app }) => {
  await app.page.evaluate(() => {
    history.pushState = history.replaceState = () => {
      throw new DOMException("Refused", "SecurityError");
    };
  });
  await app.pick("orders.json", TWO_ORDERS);
  expect(await app.solved("Two orders")).toBe(2);
  expect(await app.sharedLink()).toContain("#");
  await expect(app.alert).toBeHidden();
});

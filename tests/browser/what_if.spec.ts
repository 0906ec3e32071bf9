import { readFileSync } from "node:fs";
import { expect, test } from "./support/app.ts";
import { inspect } from "./support/inspect.ts";

const sample = (name) => readFileSync(new URL(`../fixtures/samples/${name}`, import.meta.url));
const expectValue = (app, value) => expect(app.value).toHaveAttribute("data-value", String(value));

test("both forms of the sample give their values, and a delay can be undone and outlasts a reload", async ({
  app,
  page,
}) => {
  for (const name of ["valley-line", "valley-line-printed"]) {
    await app.pick(`${name}.csv`, sample(`${name}.csv`));
    expect(await app.solved(name)).toBe(1980);
    await app.delay("R1", 10);
    await expectValue(app, 3300);
  }
  await expect(app.value).toHaveText("55 min");
  await expect(page.getByText("33 min before the changes")).toBeVisible();
  await app.button("Undo").click();
  await expectValue(app, 1980);
  await app.button("Redo").click();
  await expect(page).toHaveURL(await app.sharedLink());
  await page.reload();
  await expectValue(app, 3300);
  await expect(page.getByTestId("changed-trains")).toContainText(/R1\s+\d+ min later/);
  await app.button("Take back: R1 starts 10 min late").click();
  await expectValue(app, 1980);
});

test("a delay overloads no station, a second track is one click away, and Present can close a section", async ({
  appAt,
  page,
}) => {
  const app = await appAt("example=coast-morning");
  await app.solved();
  await app.delay("Express 4", 10);
  await expect(page.getByTestId("changed-trains")).toContainText(/Express 4\s+\d+ min later/);
  await expect(page.getByTestId("overload")).toBeHidden();
  const delayed = await app.shownValue();
  await app.button("Where would a second track or a passing loop help most?").click();
  await expect(page.getByTestId("ranking").getByRole("status")).toContainText(/saves? nothing/);
  await app
    .button(/^Double /)
    .first()
    .click();
  const changes = page.getByRole("list", { name: "Changes" });
  await expect(changes).toContainText("has a second track");
  await expect.poll(() => app.shownValue()).toBeLessThan(delayed);

  await app.button("Present").click();
  await app.button("What if…").click();
  await page.getByRole("tab", { name: "Section", exact: true }).click();
  await app.button("Close it for a time…").click();
  await page.getByLabel("From", { exact: true }).fill("08:00");
  await page.getByLabel("Until").fill("08:30");
  await app.button("Close the section").click();
  await expect(changes).toContainText("is closed from 08:00 to 08:30");
});

test("the solved timetable leaves as CSV for Excel, and as a page to print", async ({ appAt, page }) => {
  const app = await appAt("example=one-meet");
  await app.solved();
  await app.button("Export").click();
  for (const [choice, start] of [
    [/^CSV.*row/, "train,station"],
    [/^CSV.*column/, "station,km"],
  ]) {
    const text = String(await app.downloaded(() => app.button(choice).click()));
    expect(text).toMatch(new RegExp(`^\ufeff${start}`));
    expect(text).toContain("08:24");
  }
  await page.evaluate(() => {
    const watch = ({ target }) =>
      target.contentWindow &&
      (target.contentWindow.print = () => (window.printed = target.contentDocument.body.textContent));
    document.addEventListener("load", watch, true);
  });
  await app.button(/^Print/).click();
  await expect.poll(() => page.evaluate(() => window.printed)).toContain("Summit to Harbour");
});

test("a planner closes a machine, adds a rush order, and finds both again after a reload", async ({ appAt, page }) => {
  const app = await appAt("example=machine-shop&algorithm=edd");
  const before = await app.solved();
  await app.button("What if…").click();
  await page.getByLabel("From").fill("2027-03-02 09:00");
  await page.getByLabel("Until").fill("noonish");
  await app.button("Close the machine").click();
  await expect(app.alert).toContainText('"noonish" is no time');
  await page.getByLabel("Until").fill("15:00");
  await app.button("Close the machine").click();
  const changes = page.getByRole("list", { name: "Changes" });
  await expect(changes).toContainText(/before Tue 2 Mar 09:00 has begun.*closed from Tue 2 Mar 09:00 to 15:00/s);

  await page.getByLabel("What happens").selectOption("A rush order arrives");
  await page.getByLabel("Route").selectOption("Step by step…");
  await page.getByLabel("Duration of step 1").fill("90 min");
  await page.getByLabel("Due", { exact: true }).fill("4 March 2027");
  await app.button("Add the order").click();
  await expect(changes).toContainText("Rush 1 is added, due Thu 4 Mar 24:00");
  await inspect(app, "a shop's what-if");
  const after = await app.shownValue();
  await expect(page).toHaveURL(await app.sharedLink());
  await page.reload();
  await expectValue(app, after);
  await expect(page.getByTestId("changed-jobs")).toContainText(/Rush 1\s+new\s+done \w+ \d+ Mar/);
  await app.button("Take all back").click();
  await expectValue(app, before);
});

import { App, expect, test } from "./support/app.ts";

const SMALL = "jobs=4,8&machines=5,9&instances=3";

async function openLab(page, address, place) {
  const app = new App(page);
  await app.visit(`${address}#mode=lab&${place}`);
  return { app, status: page.getByTestId("lab-status"), verdicts: page.getByTestId("verdict") };
}

test("one click gives verdicts and data, and a point opens its instance", async ({ page, address }) => {
  const { app, status, verdicts } = await openLab(page, address, SMALL);
  await app.button("Run the experiment").click();
  await expect(status).toHaveText(/^Solved 12 random job shops/);
  await expect(verdicts).toHaveText(Array(3).fill(/Supported|Refuted|Undecided/));

  const csv = String(await app.downloaded(() => app.button("Download CSV").click()));
  expect(csv.trimEnd().split("\n")).toHaveLength(25);

  async function expectInstanceFromCsv(algorithm) {
    const value = await app.solved(/^Shop/);
    const [jobs, machines, seed] = (await app.title.textContent()).match(/\d+/g);
    expect(csv).toContain(`\n${jobs},${machines},${seed},${algorithm},${value},`);
    await page.goBack();
    await expect(status).toHaveText(/^Solved 12 random job shops[^.]*\.$/);
  }

  const plot = page.getByRole("application", { name: "Time against jobs" });
  for (const key of ["End", "Enter"]) await plot.press(key);
  await expectInstanceFromCsv(await app.algorithm.inputValue());
  await page.getByRole("application", { name: "Ratio" }).getByText(/\d×$/).last().click();
  await expectInstanceFromCsv("srt");
});

test("a clicker starts the experiment and goes from claim to claim", async ({ page, address }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const { status } = await openLab(page, address, "display=presenting&jobs=3&machines=3&instances=1");
  await expect(page.getByRole("region", { name: "Claim 3" })).toBeInViewport({ ratio: 0.95 });
  await page.keyboard.press("PageDown");
  await expect(status).toHaveText(/^Solved 1 random/);
  for (const [key, claim] of [
    ["PageDown", 2],
    ["PageDown", 3],
    ["PageUp", 2],
    ["PageUp", 1],
  ]) {
    await page.keyboard.press(key);
    await expect(page.getByRole("region", { name: `Claim ${claim}` })).toBeInViewport({ ratio: 0.95 });
  }
  await expect(status).toBeInViewport();
});

test.describe("on a phone in the dark", () => {
  test.use({ colorScheme: "dark", viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a wrong link is mended in the form, Stop keeps the data, and the set-up has a link", async ({
    page,
    address,
  }) => {
    const { app, status } = await openLab(page, address, "jobs=4,many&machines=5&instances=1000");
    const jobs = page.getByLabel("Jobs (n)");
    await expect(jobs).toHaveAccessibleDescription(/^Needs up to 20 whole numbers/);
    await jobs.fill("8, 4");
    await page.getByRole("combobox", { name: "Kind" }).selectOption("line");
    await app.button("Earliest due date").tap();
    await app.button("Run the experiment").tap();
    await expect(status).toHaveText(/^Solved \d+ of 2,000/);
    await app.button("Stop").tap();
    await expect(status).toHaveText(/^Stopped after [1-9]/);
    await expect(app.button("Continue")).toBeVisible();

    await page
      .getByRole("application", { name: "Ratio" })
      .getByText(/\d×$|∞|0:0/)
      .first()
      .tap();
    await expect(page.getByText(/^4 trains, 5 sections: /)).toBeVisible();
    expect(await app.sharedLink()).toContain(
      "mode=lab&kind=line&jobs=4,8&machines=5&instances=1000&algorithms=srt,shifting-bottleneck,edd&seed=1&due-factor=1.05",
    );
  });
});

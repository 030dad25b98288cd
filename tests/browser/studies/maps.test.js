import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  assertDrawn,
  assertNoSidewaysScroll,
  exported,
  field,
  tile,
  useSite,
} from "../harness.js";

const site = useSite();
const csvRows = async (page) =>
  String(await exported(page))
    .trim()
    .split("\r\n");

test("maps open finished from our fit, and ask no worker for a film", async (t) => {
  const page = await site.open(t, "#tool=maps");
  await page.getByText("Choose “Solver” to check it").waitFor();
  await assertDrawn(page.locator(".awaited:not(.outdated) canvas"), 50_000);
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  const films = (await csvRows(page)).slice(1).map((row) => Number(row.split(",")[2]));
  assert.ok(films.length === 64 * 48 && films.every((film) => film > 0.1 && film < 3));

  await page.getByLabel("Show").first().selectOption("error");
  await page
    .getByRole("combobox", { name: "Formula", exact: true })
    .selectOption("chittenden-1985");
  await page.getByRole("img", { name: /Formula over our fit/ }).waitFor();
  assert.equal(await page.locator(".awaited.outdated").count(), 0);
});

test("a stored link keeps its solver map, which fills in, can be cancelled, and goes on", async (t) => {
  const page = await site.open(t, "#tool=maps&map-by=solver&map-span=wide&map-oil=reference&v=1");
  await page.getByText("until the solver has its first picture").waitFor();
  await assertDrawn(page.locator("canvas"), 50_000);
  await page.getByText("until the solver has its first picture").waitFor({ state: "hidden" });
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByText(/Stopped at \d+ of 143 points/).waitFor();
  assert.ok((await csvRows(page)).length < 144);
  await page.getByRole("button", { name: "Go on" }).click();
  await page.getByText("Finished all 143 points").waitFor({ timeout: 120_000 });
  const rows = await csvRows(page);
  assert.equal(rows.length, 144);
  // The corner of highest load and lowest speed is past the solver's range.
  assert.equal(rows[13], "40,2,");
  await page.getByText("Roelands, 40 mPa·s, α₀ = 22 /GPa").waitFor();
});

test("an error map and a Moes chart of a line contact", async (t) => {
  const page = await site.open(
    t,
    "#tool=maps&kind=line&map=error&map-by=solver&map-against=solver&map-span=wide&v=1",
  );
  await page.getByText("Finished all 143 points").waitFor();
  assert.match((await csvRows(page))[0], /Formula over solver/);
  await page.getByLabel("Show").first().selectOption("chart");
  await page.getByText("Finished all 78 points").waitFor();
  assert.match((await csvRows(page))[0], /L = 1,L = 2,L = 4/);
});

test("a tap loads its point into the calculator", async (t) => {
  const page = await site.open(t, "#tool=maps&map-by=formula&v=1", PHONE);
  await assertDrawn(page.locator("canvas"), 50_000);
  await assertNoSidewaysScroll(page);
  await page.locator(".plot").tap();
  const [, p] = (await page.getByText(/with your bodies and oil/).textContent()).match(
    /P ([\d.]+)/,
  );
  await page.getByRole("button", { name: "Move my case here" }).click();
  assert.ok(Math.abs((await tile(page, "Your P")) / p - 1) < 0.005);
  await page.locator(".plot").tap();
  await page.getByRole("button", { name: "Open in the calculator" }).click();
  await page.getByText("Every formula", { exact: true }).first().waitFor();
  assert.match(page.url(), /tool=film/);
});

test("a reversed range is blamed on its field", async (t) => {
  const page = await site.open(t, "#tool=maps&map-p-from=30&map-p-to=3&v=1");
  await page.locator(".problem", { hasText: "must rise" }).waitFor();
  assert.equal(await field(page, "map-p-to").getAttribute("aria-invalid"), "true");
});

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import {
  DESKTOP,
  PHONE,
  assertDrawn,
  assertNoSidewaysScroll,
  exported,
  field,
  finalResults,
  goTo,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

/** The page's row for Hamrock and Dowson's formula must be the library's, in nm. */
async function assertShows(page, contact) {
  const { minimum } = oilfilm.film(contact).models[0];
  await page.getByText("As a table").click();
  const row = page.getByRole("row", { name: /^Hamrock-Dowson/ }).first();
  await row.filter({ hasText: (minimum * 1e9).toPrecision(3) }).waitFor();
}

for (const [name, device] of Object.entries({ PHONE, DESKTOP })) {
  test(`${name}: type a case, read it, see the chart and reopen the link`, async (t) => {
    const page = await site.open(t, "", device);
    assert.match(await tile(page, "Minimum film"), /\d nm/);
    await typeInto(page, { load: "37", u1: "0,5", u2: " 5e-1 ", viscosity: "0.08 Pa·s" });
    const contact = {
      geometry: { kind: "point" },
      bodies: [{ radius: 0.0127, material: "steel" }, { material: "steel" }],
      ...{ load: 37, u1: 0.5, u2: 0.5, lubricant: { viscosity: 0.08, alpha: 20e-9 } },
    };
    await assertShows(page, contact);
    await assertDrawn(page.getByRole("img", { name: /film \(nm\) against Mean speed/ }));
    await assertNoSidewaysScroll(page);

    await field(page, "roughness").focus();
    const answer = await page.locator(".headline").boundingBox();
    assert.ok(answer.y >= 0, "the answer scrolled out of sight");

    await page.waitForURL(/viscosity=0.08/);
    const reopened = await site.open(t, page.url(), device);
    await assertShows(reopened, contact);
    assert.equal(await field(reopened, "u1").inputValue(), "0,5");
  });
}

test("a link in format 1 opens whole", async (t) => {
  const link = readFileSync(new URL("../../data/link-v1.txt", import.meta.url), "utf8").trim();
  const page = await site.open(t, link);
  await assertShows(page, {
    geometry: { kind: "point" },
    bodies: [{ radius: "0.5 in", material: "steel" }, { material: "glass" }],
    ...{ load: "20 lbf", u1: 0.5, u2: 1.5, lubricant: { viscosity: 0.04, alpha: 22e-9 } },
  });
  assert.equal(await field(page, "alpha-kind").inputValue(), "initial");
  await page.getByRole("img", { name: /^Central film .* against Load/ }).waitFor();
});

test("bad input names its field, keeps the text and greys the old answer", async (t) => {
  const page = await site.open(t);
  for (const [text, message] of [
    ["1,000", /Load: .*ambiguous/],
    ["−3", /Load: .*greater than zero/],
    ["<i>", /Load: .*<i>/],
  ]) {
    await typeInto(page, { load: text });
    assert.match(await page.locator(".problem").textContent(), message);
    assert.equal(await field(page, "load").inputValue(), text);
    assert.equal(await field(page, "load").getAttribute("aria-invalid"), "true");
    assert.equal(await page.locator(".stale").count(), 1);
  }
  await typeInto(page, { load: "10", viscosity: "40 Pa·s" });
  await page.getByText("Did you mean 40 mPa·s?").waitFor();
  assert.equal(await page.locator(".stale").count(), 0);
});

test("every example gives an answer at 320 px", async (t) => {
  const page = await site.open(t, "", { viewport: { width: 320, height: 640 } });
  await tile(page, "Minimum film");
  const count = await field(page, "example").locator("option:enabled").count();
  assert.ok(count >= 12);
  for (let index = 0; index < count; index++) {
    await field(page, "example").selectOption(String(index));
    assert.equal(await field(page, "example").inputValue(), String(index));
    assert.equal(await page.locator(".stale").count(), 0);
    await assertNoSidewaysScroll(page);
  }
});

test("a chart reads out values and exports them", async (t) => {
  const page = await site.open(t);
  const chart = page.locator(".card", { hasText: "How the film changes" });
  await chart.locator(".plot").press("ArrowRight");
  assert.match(await chart.locator(".readout").textContent(), /Mean speed.*m\/s.*Chittenden\d+ nm/);
  const csv = await exported(chart);
  assert.match(csv.toString(), /^\ufeffMean speed \(m\/s\),Hamrock-Dowson \(nm\),.*\r\n0\.1,\d/);
  const png = await exported(chart, "PNG");
  assert.equal(png.subarray(1, 4).toString(), "PNG");
});

test("the reference shows every model, and Back returns to the case", async (t) => {
  const page = await site.open(t, "", PHONE);
  await typeInto(page, { load: "77" });
  await goTo(page, "reference");
  for (const { id } of oilfilm.models()) {
    await page
      .getByRole("group", { name: `Equations of ${id}`, exact: true })
      .locator("math")
      .first()
      .waitFor();
  }
  await assertNoSidewaysScroll(page);
  await page
    .getByRole("navigation", { name: /line contacts/ })
    .getByRole("button", { name: "Martin" })
    .click();
  const { y } = await page.getByRole("heading", { name: "Martin" }).boundingBox();
  assert.ok(y > 0 && y < 100, "the index leads to its formula");
  await page.goBack();
  await page.goBack();
  assert.equal(await field(page, "load").inputValue(), "77");
});

test("this regime's formulas are dots round the solver's film, and the others fold away", async (t) => {
  const page = await site.open(t, "#tool=film&load=15&viscosity=0.08&v=1");
  const { explanation, models } = await finalResults(page);
  const card = page.locator(".card", { hasText: "Every formula" });
  const rows = String(await exported(card))
    .trim()
    .split("\r\n")
    .slice(1)
    .map((row) => row.split(","));
  const suited = models.filter(({ inRegime }) => inRegime);
  assert.ok(suited.length < models.length);
  assert.deepEqual(
    rows.map(([name]) => name.replace(" *", "")).sort(),
    suited.map(({ name }) => name).sort(),
  );
  const [, percent] = rows.find(([name]) => name.startsWith("Hamrock-Dowson"));
  assert.ok(
    Math.abs(percent - 100 * (models[0].minimum / explanation.losses[0].minimum - 1)) < 1e-4,
  );

  assert.equal(await card.getByRole("row").count(), 0);
  await card.getByText("As a table").click();
  assert.equal(await card.getByRole("row").count(), suited.length + 1);
  await card.getByText("Formulas for other regimes").click();
  assert.equal(await card.getByRole("row").count(), models.length + 2);
});

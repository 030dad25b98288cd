import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import {
  CONTACT,
  DESKTOP,
  PHONE,
  TYPED,
  assertDrawn,
  assertNoSidewaysScroll,
  field,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

async function results(page, wanted) {
  const handle = await page.waitForFunction((wanted) => {
    const { results } = document.querySelector("oilfilm-widget") ?? {};
    return Object.entries(wanted).every(([key, value]) => results?.[key] === value) && results;
  }, wanted);
  return handle.jsonValue();
}

const open = (page, name, text) =>
  page
    .locator(".file input[type=file]")
    .setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

/** Speeds in mm/s and central films in nm, for an oil whose α is 15/GPa. */
function rows() {
  const contact = { ...CONTACT, lubricant: { viscosity: 0.08, alpha: 15e-9 } };
  const { speed, central } = oilfilm.simulateMeasurements(contact, { scatter: 0, points: 5 });
  return Array.from(
    speed,
    (u, i) => `${(u * 1e3).toFixed(2)}\t${(central[i] * 1e9).toFixed(2)}`,
  ).join("\n");
}

for (const [name, device] of Object.entries({ PHONE, DESKTOP })) {
  test(`${name}: the example is labelled as simulated, and a table replaces it`, async (t) => {
    const page = await site.open(t, "#tool=measurement", device);
    await page.getByText("Simulated data, not measurements").waitFor();
    await typeInto(page, TYPED);
    await open(page, "<b>run</b>.csv", `Speed (mm/s)\tCentral film (nm)\n${rows()}`);
    const { fit, series } = await results(page, { isSimulated: false, isFinal: true });
    assert.equal(fit.model, "oilfilm-fit");
    assert.equal(await tile(page, "Effective α"), "15.0");
    assert.equal(series[0].theories.find(({ id }) => id === "solver").deviation.count, 5);
    await page.getByRole("rowheader", { name: "Solver" }).waitFor();
    await page.getByText("“<b>run</b>.csv”. Mean speed: column 1, in mm/s.").waitFor();
    assert.equal(await page.getByText("Simulated data, not").count(), 0);
    await assertDrawn(page.locator("canvas").first());
    await assertNoSidewaysScroll(page);
  });
}

test("pasted numbers with no heading lead to questions", async (t) => {
  const page = await site.open(t, "#tool=measurement");
  await typeInto(page, TYPED);
  await page.getByRole("button", { name: "Paste columns" }).click();
  await page.getByLabel("Pasted columns").fill(rows());
  await page.getByRole("button", { name: "Read this" }).click();
  for (const [key, column] of Object.entries({ speedColumn: "1", centralColumn: "2" })) {
    await field(page, key).fill(column);
    await field(page, key).press("Enter");
  }
  await field(page, "speedUnit").selectOption("mm/s");
  await field(page, "filmUnit").selectOption("nm");
  await results(page, { isSimulated: false });
  assert.equal(await tile(page, "Effective α"), "15.0");
});

test("the answer names the chosen model, and a preset its assumed α", async (t) => {
  const page = await site.open(t, "#tool=measurement");
  await field(page, "example").selectOption({ label: "Gyimah's rig: SAE 30" });
  await page.getByText("20/GPa is assumed").waitFor();
  await field(page, "measured-model").selectOption("solver");
  await page.locator(".tile", { hasText: "by Solver" }).waitFor({ timeout: 60_000 });
  const { fit, series } = await results(page, { isFinal: true });
  assert.ok(fit.alpha.interval[0] < fit.alpha.value && fit.model === "solver");
  assert.ok(Math.abs(series[0].speed[0] - 0.189) < 1e-9);
});

test("a missing table is asked for, and a bad table names its line", async (t) => {
  const page = await site.open(t, "#tool=measurement");
  await field(page, "measured-origin").selectOption("file");
  await page.locator(".problem", { hasText: "need a table of films" }).waitFor();
  await open(page, "bad.csv", "u (m/s),hc (nm)\n1,100\n2,l60");
  await page.getByText("Line 3: “l60” is not a number.").waitFor();
  await open(page, "good.csv", "u (m/s),hc (nm)\n1,180\n2,290");
  await results(page, { isSimulated: false });
});

test("a plain film is taken as the central one, and can be switched", async (t) => {
  const page = await site.open(t, "#tool=measurement", PHONE);
  await typeInto(page, TYPED);
  await open(page, "run.csv", `Speed (mm/s)\tFilm (nm)\n${rows()}`);
  await results(page, { isSimulated: false, isFinal: true });
  assert.equal(await tile(page, "Effective α"), "15.0");
  await page.getByText("so it is taken as the central film").waitFor();
  await page.getByRole("radio", { name: "Minimum film", exact: true }).check();
  await page.locator(".tile", { hasText: "measured minimum film" }).waitFor();
  assert.ok(Number(await tile(page, "Effective α")) > 25);
});

test("no α stands above a file that was not read", async (t) => {
  const page = await site.open(t, "#tool=measurement");
  await results(page, { isSimulated: true });
  await open(page, "run.csv", "1,100\n2,160");
  await page.getByText("“run.csv” is not read yet").waitFor();
  assert.equal(await page.locator(".tile").count(), 0);
  assert.equal(await page.getByText(/gives α/).isVisible(), false);
  assert.equal(await page.locator("oilfilm-widget").evaluate((one) => one.results), null);
  await page.getByRole("button", { name: "Go on without this file" }).click();
  await results(page, { isSimulated: true });
  assert.equal(await page.locator(".tile").count(), 3);
});

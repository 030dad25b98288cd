// The files that instruments and rigs save, as `tests/files/` makes them up.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import { sampleFiles } from "../../../scripts/lib/sample-files.js";
import {
  PHONE,
  assertDrawn,
  assertNear,
  assertNoSidewaysScroll,
  exported,
  field,
  finalResults,
  tile,
  useSite,
} from "../harness.js";

const site = useSite();
const folder = sampleFiles();

const bytesOf = (name) => readFileSync(join(folder, name));

async function open(page, label, name, buffer = bytesOf(name)) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByText(label, { exact: true }).click();
  await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer });
}

/** The final results, once `holds`, which runs in the page, is true of them. */
async function resultsWhen(page, holds) {
  const source = `(({ results }) => results?.isFinal && (${holds})(results))(document.querySelector("oilfilm-widget"))`;
  await page.waitForFunction(source);
  return finalResults(page);
}

test("a maker's file opens under any name, its reader is fetched only then, and a cut one is refused", async (t) => {
  const page = await site.open(t, "about:blank", PHONE);
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  const readers = () => fetched.filter((url) => url.endsWith("/oilfilm_bg.wasm")).length;
  await page.goto(`${site.server.url}#tool=surface`);
  await finalResults(page);
  assert.equal(readers(), 0);

  const bytes = bytesOf("surface.compressed.sur");
  await open(page, "Open a file", "scan.txt", bytes);
  await page
    .getByText(/^“scan.txt” has Sa/)
    .first()
    .waitFor();
  const { statistics } = await finalResults(page);
  assertNear(statistics.rq, oilfilm.readSurface(bytes).rq, 0.02);
  assert.ok(readers() > 0);
  await assertNoSidewaysScroll(page);

  await open(page, "Open a file", "cut.sur", bytes.subarray(0, -9));
  await page.getByText(/“cut.sur”.*(cut|ends)/).waitFor();
});

test("a file in the wrong tool is sent to the right one", async (t) => {
  for (const [tool, label, name, advice] of [
    ["surface", "Open a file", "ehd.txt", "opens in Measured films or Friction"],
    ["measurement", "Open a table", "surface.sur", "opens in Measured surface"],
    ["traction", "Open measured friction", "ehd.txt", "open in Measured films"],
  ]) {
    const page = await site.open(t, `#tool=${tool}`);
    await open(page, label, name);
    await page.getByRole("alert").filter({ hasText: advice }).waitFor();
  }
});

test("a workbook opens on its first sheet of heights, and another can be chosen", async (t) => {
  const page = await site.open(t, "#tool=surface");
  await open(page, "Open a file", "sheets.xlsx");
  const menu = page.getByLabel("Sheet");
  await menu.waitFor();
  assert.equal(await menu.inputValue(), "Fine");
  const fine = await resultsWhen(page, ({ statistics }) => statistics.rq < 1e-9);
  await menu.selectOption("Coarse");
  const coarse = await resultsWhen(page, ({ statistics }) => statistics.rq > 1e-8);
  // Exact: the sheets differ in their unit alone.
  assertNear(coarse.statistics.rq, 1000 * fine.statistics.rq, 1e-6);
});

test("each sweep of a rig brings its load and temperature, and gets its α once the oil has a grade", async (t) => {
  const page = await site.open(t, "#tool=measurement", PHONE);
  await open(page, "Open a table", "ehd.txt");
  const { sweeps } = await resultsWhen(page, ({ sweeps }) => sweeps.length === 2);
  assert.deepEqual(
    sweeps.map(({ load, temperature, alpha }) => [load, Math.round(temperature), Boolean(alpha)]),
    [
      [20, 313, true],
      [30, 373, false],
    ],
  );
  await page.getByRole("button", { name: "Give the oil by its grade" }).click();
  const graded = await resultsWhen(page, ({ sweeps }) => sweeps.every(({ alpha }) => alpha));
  await page.getByRole("button", { name: "Export “α against temperature”" }).waitFor();
  await page.getByRole("combobox", { name: "Sweep" }).selectOption({ index: 1 });
  const { fit } = await resultsWhen(
    page,
    ({ fit, sweeps }) => fit.alpha.value === sweeps[1].alpha.value,
  );
  assert.notEqual(fit.alpha.value, graded.fit.alpha.value);
  await assertNoSidewaysScroll(page);
});

test("a rig's friction lies over both curves, and a traction curve gives an Eyring stress", async (t) => {
  const page = await site.open(t, "#tool=traction");
  await open(page, "Open measured friction", "mtm.txt");
  assert.match(
    await page.getByRole("combobox", { name: "Curve" }).inputValue(),
    /^3: against sliding/,
  );
  const { eyringFit } = await resultsWhen(page, ({ eyringFit }) => eyringFit);
  const [low, high] = eyringFit.interval;
  assert.ok(low < eyringFit.eyringStress && eyringFit.eyringStress < high);
  assert.match(String(await exported(page)), /Measured/);
  await page.getByRole("button", { name: "Take its conditions" }).click();
  assert.match(await field(page, "load").inputValue(), /^1650|^1\.65/);

  const other = await site.open(t, "#tool=stribeck", PHONE);
  await open(other, "Open measured friction", "mtm.txt");
  assert.match(
    await other.getByRole("combobox", { name: "Curve" }).inputValue(),
    /^4: against speed/,
  );
  await finalResults(other);
  assert.match(String(await exported(other)), /Measured/);
  await other.getByRole("button", { name: "Close the file" }).click();
  await finalResults(other);
  assert.doesNotMatch(String(await exported(other)), /Measured/);
});

test("a white-light picture is read by its calibration, and the match is shown", async (t) => {
  const page = await site.open(t, "#tool=fringes", PHONE);
  await open(page, "Open a picture", "wedge.png");
  await open(page, "Open a calibration", "calibration.txt");
  const { mean, central } = await resultsWhen(page, ({ quality }) => quality === "good");
  // Exact, by symmetry: the wedge is 99.5 nm thick at the picture's centre.
  for (const film of [mean, central]) assertNear(film, 99.5e-9, 0.01);
  assert.match(await tile(page, "Mismatch"), /^[01]$/);
  assert.equal(await page.getByRole("radio", { name: "Rectangle" }).count(), 0);
  await assertDrawn(page.getByRole("img", { name: /^Film \(nm\) over/ }), 5000);
  await assertNoSidewaysScroll(page);
});

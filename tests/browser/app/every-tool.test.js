// What every tool must do as it opens. Its answer is waited for once on a phone and once on a desktop.

import assert from "node:assert/strict";
import { test } from "node:test";
import { TOOLS } from "../../../www/tools/index.js";
import { NARROW, assertAccessible, opened, printed, showEverything } from "../checks.js";
import {
  assertDrawn,
  assertNoSidewaysScroll,
  exported,
  finalResults,
  useSite,
} from "../harness.js";

const site = useSite();

// An animation that plays would take the time of the checks.
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, reducedMotion: "reduce" };
const DESKTOP = {
  viewport: { width: 1280, height: 800 },
  colorScheme: "dark",
  reducedMotion: "reduce",
};
const WHITE = [255, 255, 255, 255];

async function assertOnFirstScreen(page, id) {
  await assertDrawn(page.locator(".stage .plot canvas").first(), 100);
  const wanted = `.tile, .stage :is(.plot, .picker${id === "film" ? ", .slider, .status" : ""})`;
  for (const part of await page.locator(`:is(${wanted}):visible`).all()) {
    const { y, height } = await part.boundingBox();
    assert.ok(
      y + height <= page.viewportSize().height,
      `${await part.getAttribute("class")} ends at ${y + height}`,
    );
  }
  const tabs = await page
    .locator(".tabs:visible")
    .evaluateAll((rows) => rows.map((row) => row.offsetHeight));
  assert.ok(
    tabs.every((height) => height < 50),
    "tabs wrap",
  );
}

async function assertChartsExport(page) {
  const charts = await page.locator(".chart:visible").all();
  assert.ok(charts.length > 0);
  for (const chart of charts) {
    const { width, corner, share } = await opened(
      page,
      await exported(chart, "SVG"),
      "image/svg+xml",
    );
    // Exact: 90 mm at CSS's 96 pixels to the inch.
    assert.deepEqual([width, corner], [340, WHITE]);
    assert.ok(share > 0.001, "it shows no data");
  }
}

async function assertReport(page, { headline, inputs, warnings, sources }) {
  const parts = [headline.map(({ value }) => value), inputs.map(({ text }) => text), sources];
  assert.ok(parts.every((texts) => texts.length > 0));
  for (const format of ["A4", "Letter"]) {
    const { pages, text } = await printed(page, format);
    assert.equal(pages, 1);
    for (const part of [...parts.flat(), ...warnings]) assert.ok(text.includes(part), part);
  }
  const chart = page.locator(".report canvas").first();
  await assertDrawn(chart, 200);
  const corner = await chart.evaluate((one) => [
    ...one.getContext("2d").getImageData(0, 0, 1, 1).data,
  ]);
  assert.deepEqual(corner, WHITE);
}

for (const { id } of TOOLS) {
  test(`${id} on a phone`, async (t) => {
    const page = await site.open(t, `#tool=${id}`, PHONE);
    await finalResults(page);
    await t.test("the answer and the main picture are on the first screen", () =>
      assertOnFirstScreen(page, id),
    );
    await t.test("it fits 320 px, with no serious finding in either theme", async () => {
      await page.setViewportSize(NARROW.viewport);
      await showEverything(page);
      await assertAccessible(page);
      await assertNoSidewaysScroll(page);
    });
  });

  test(`${id} on a dark desktop`, async (t) => {
    const page = await site.open(t, `#tool=${id}`, DESKTOP);
    const results = await finalResults(page);
    await t.test("the answer and the main picture are on the first screen", () =>
      assertOnFirstScreen(page, id),
    );
    await t.test("each chart is an SVG of 90 mm on white", () => assertChartsExport(page));
    if (id === "reference") return;
    await t.test("the report is one white page with everything on it", () =>
      assertReport(page, results),
    );
  });
}

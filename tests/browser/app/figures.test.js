// Charts as files for a paper.

import assert from "node:assert/strict";
import { test } from "node:test";
import { opened } from "../checks.js";
import { DESKTOP, exported, finalResults, useSite } from "../harness.js";

const site = useSite();

const DARK = { ...DESKTOP, colorScheme: "dark" };

test("a PNG has 600 dpi at the chosen width, and says so", async (t) => {
  const page = await site.open(t, "#tool=maps", DARK);
  await page.getByRole("button", { name: /^Export “/ }).click();
  await page.getByRole("radio", { name: "180 mm" }).check();
  await page.keyboard.press("Escape");
  const png = await exported(page, "PNG");
  const { width, corner, share } = await opened(page, png, "image/png");
  assert.deepEqual([width, corner], [Math.round((180 / 25.4) * 600), [255, 255, 255, 255]]);
  assert.ok(share > 0.2);
  assert.equal(png.readUInt32BE(png.indexOf("pHYs") + 4), Math.round(600 / 0.0254));
});

test("a map of one column's width has labels on its contours", async (t) => {
  const page = await site.open(t, "#tool=maps");
  await finalResults(page);
  const svg = String(await exported(page, "SVG"));
  // Neither is a tick of the colour bar.
  for (const level of ["0.6", "0.8"]) assert.ok(svg.includes(`>${level}</text>`), level);
});

test("no two formulas in a chart look alike", async (t) => {
  for (const link of ["film", "film&kind=line", "measurement", "measurement&kind=line"]) {
    const page = await site.open(t, `#tool=${link}&v=1`);
    await finalResults(page);
    const legend = page.locator(".legend", { has: page.locator(".more") });
    const whole = await legend.elementHandle();
    await legend.locator(".more").click();
    const looks = await whole.$$eval("svg", (swatches) => swatches.map((one) => one.outerHTML));
    assert.ok(looks.length > 5, link);
    assert.equal(new Set(looks).size, looks.length, link);
  }
});

test("a pasted table gives a figure of its points and the fitted curve, and what else is switched on", async (t) => {
  const page = await site.open(t, "#tool=measurement");
  await page.getByRole("button", { name: "Paste columns" }).click();
  await page.getByLabel("Pasted columns").fill("speed (m/s);central (nm)\n0,5;140\n1;228\n2;361");
  await page.getByRole("button", { name: "Read this" }).click();
  const legend = page.locator(".stage .legend");
  await legend.getByRole("button", { name: "Measured" }).waitFor();
  await finalResults(page);
  const names = async () => {
    const svg = String(await exported(page, "SVG"));
    return ["Measured", "α = ", "Chittenden", "Solver"].filter((name) =>
      svg.replaceAll("\u00a0", " ").includes(name),
    );
  };
  assert.deepEqual(await names(), ["Measured", "α = "]);
  const [, first] = String(await exported(page)).split("\r\n");
  assert.ok(Math.abs(first.split(",")[1] / 140 - 1) < 0.02, "the curve misses the first point");

  await legend.getByRole("button", { name: /more…/ }).click();
  await legend.getByRole("button", { name: "Chittenden" }).click();
  await legend.getByRole("button", { name: /α = / }).press("Enter");
  assert.deepEqual(await names(), ["Measured", "Chittenden"]);
  assert.match(
    String(await exported(page)),
    /^\ufeffMean speed \(m\/s\),Chittenden \(nm\),Mean speed/,
  );
});

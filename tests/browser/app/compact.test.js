// The compact form of a widget, and the dialog that previews it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { TOOLS } from "../../../www/tools/index.js";
import { assertDrawn, finalResults, typeInto, useSite } from "../harness.js";

const site = useSite();

const column = (hasTouch) => ({
  viewport: { width: 760, height: 700 },
  hasTouch,
  reducedMotion: "reduce",
});
const open = (t, attributes, hasTouch = false) =>
  site.open(t, `frame.html#${attributes}&layout=compact&v=1`, column(hasTouch));
const sliders = (scope) => scope.locator(".sliders label:visible").allTextContents();

async function assertFits(page) {
  await finalResults(page);
  await assertDrawn(page.locator(".plot canvas:visible").first(), 100);
  const { height } = await page.locator("oilfilm-widget").boundingBox();
  assert.ok(height <= 600, `it is ${height} px tall`);
  assert.equal(await page.locator(".notices .warning").count(), 0);
}

for (const { id } of TOOLS) {
  test(`${id}: the compact form is at most 600 px tall in a column of 760`, async (t) => {
    const page = await open(t, `tool=${id}`);
    await assertFits(page);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Emulation.setTouchEmulationEnabled", { enabled: true });
    await page.waitForFunction(() => matchMedia("(pointer: coarse)").matches);
    await assertFits(page);
  });
}

test("six chosen sliders fit too", async (t) => {
  for (const tool of ["film", "maps"]) {
    const page = await open(
      t,
      `tool=${tool}&sliders=sliding+mean-speed+load+alpha+radius1+roughness`,
      true,
    );
    await page.locator(".tile").first().waitFor();
    assert.deepEqual(await sliders(page), [
      "Sliding",
      "Mean speed",
      "Load",
      "Pressure coefficient",
      "Radius",
      "Roughness",
    ]);
    await assertFits(page);
  }
});

test("a locked input has no slider, a choice gets a notice, and warnings are counted", async (t) => {
  const page = await open(
    t,
    "tool=film&sliders=load+kind+viscosity&lock=load&u1=30&u2=20&heating=off",
  );
  const { warnings } = await finalResults(page);
  assert.deepEqual(await sliders(page), ["Viscosity"]);
  assert.match(warnings[0], /“kind” in “sliders” is not a number/);
  await page.getByRole("button", { name: /Notes, with \d warning/ }).click();
  await page.getByText("Inlet heating thins").waitFor();
});

test("without details, a widget has a picture only if that is its answer or has sliders", async (t) => {
  const wanted = { "tool=film": false, "tool=maps": true, "tool=film&sliders=load": true };
  for (const [attributes, hasPicture] of Object.entries(wanted)) {
    const page = await site.open(t, `frame.html#${attributes}&details=hidden&v=1`);
    await page.locator(".tile").first().waitFor();
    assert.equal(await page.locator(".stage").isVisible(), hasPicture, attributes);
  }
});

test("the dialog's preview is the snippet's widget, and leaves the page alone", async (t) => {
  const page = await site.open(t, "#tool=maps");
  await typeInto(page, { load: "37" });
  await page.getByRole("button", { name: "Embed" }).click();
  const [dialog, preview] = [page.getByRole("dialog"), page.locator(".preview oilfilm-widget")];
  await assertDrawn(preview.locator("canvas"), 50_000);
  await dialog.getByRole("checkbox", { name: /^Viscosity/ }).uncheck();
  const { inputs } = await finalResults(page, preview);
  assert.equal(inputs.find(({ key }) => key === "load").text, "37 N");
  assert.deepEqual(await sliders(preview), ["Mean speed", "Load"]);
  const snippet = await dialog.getByLabel("HTML to paste").inputValue();
  assert.match(snippet, /layout="compact"\s+sliders="mean-speed load"/);

  await preview.getByRole("slider", { name: "Load" }).fill("3");
  await page.keyboard.press("Escape");
  assert.equal(await page.locator("[name=load]").first().inputValue(), "37");
});

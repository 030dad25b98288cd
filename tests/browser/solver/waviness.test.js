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
  exported,
  field,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

const ESTIMATE = "#tool=waviness&waviness-view=estimate&v=1";

for (const [name, device] of Object.entries({ PHONE, DESKTOP })) {
  test(`${name}: a wave is flattened in rolling, and more on a stationary surface`, async (t) => {
    const page = await site.open(t, ESTIMATE, device);
    await typeInto(page, { ...TYPED, "waviness-wavelength": "200" });
    const { reduction } = oilfilm.waviness(CONTACT, { amplitude: 1e-7, wavelength: 2e-4 });
    assert.equal(await tile(page, "Amplitude left"), `${Math.round(100 * reduction)} %`);
    const charts = await page
      .locator(".stage canvas, .card:has-text('against wavelength') canvas")
      .all();
    assert.equal(charts.length, 3);
    for (const chart of charts) await assertDrawn(chart, 200);

    await page.getByRole("radio", { name: "At rest" }).check();
    assert.ok(parseFloat(await tile(page, "Amplitude left")) < 100 * reduction);
    assert.ok(await page.getByRole("slider", { name: "Time" }).isHidden());
    assert.ok(await page.getByRole("row", { name: /^Shear-limited/ }).isVisible());
    await typeInto(page, { "waviness-amplitude": "900" });
    assert.match(await page.locator(".summary").textContent(), /pressure below zero/);
    await assertNoSidewaysScroll(page);
  });
}

test("the keyboard moves a sliding dent through the contact", async (t) => {
  const page = await site.open(t, ESTIMATE);
  await field(page, "waviness-shape").selectOption("dent");
  await page.getByRole("radio", { name: "Slower" }).check();
  const data = async () => String(await exported(page));
  const before = await data();
  assert.match(before, /With the oil/);
  const slider = page.getByRole("slider", { name: "Time" });
  await slider.press("ArrowRight");
  assert.equal(await slider.getAttribute("aria-valuetext"), "51\u00a0%");
  assert.notEqual(await data(), before);
  await page.waitForURL(/waviness-time=0\.51/);
});

test("a bad wavelength is named, and the tool recovers", async (t) => {
  const page = await site.open(t, "#tool=waviness");
  await typeInto(page, { "waviness-wavelength": "0" });
  assert.match(await page.locator(".problem").textContent(), /^Wavelength: .*greater than zero/);
  await typeInto(page, { "waviness-wavelength": "80" });
  assert.equal(await page.locator(".stale").count(), 0);
});

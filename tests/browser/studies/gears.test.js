import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  assertNear,
  exported,
  field,
  finalResults,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

const OPENING = "#tool=gears";

test("the wind turbine's helical and internal meshes are those of NREL's gearbox", async (t) => {
  const page = await site.open(t, OPENING);
  const meshOf = async (label) => {
    await field(page, "example").selectOption({ label });
    return (await finalResults(page)).mesh;
  };
  // Published: KISSsoft's report.
  const helical = await meshOf("Wind turbine, fast stage");
  assert.deepEqual(
    [helical.contactRatio.toFixed(3), helical.overlapRatio.toFixed(3)],
    ["1.463", "1.421"],
  );
  assert.equal((await meshOf("Wind turbine, planet in its ring")).contactRatio.toFixed(3), "1.278");
  assert.match(await page.locator(".drawing svg").textContent(), /Ring/);
});

test("the opening example explains its Λ below 1, and its hint cures it", async (t) => {
  const page = await site.open(t, OPENING, PHONE);
  const { solved, path } = await finalResults(page);
  assert.ok(solved.lambda < 1);
  assert.match(await page.locator(".summary").textContent(), /common in gears.*ISO 6336/);
  const isThin = Object.values(path.lambda).map((lambda) => lambda < 1);
  assert.ok(isThin.lastIndexOf(true) < isThin.length / 4);
  await typeInto(page, { "gears-shift1": "0.4" });
  assert.ok((await finalResults(page)).solved.lambda > 1);
  assert.equal(await tile(page, "Thinnest grade"), "VG 220");
});

test("the slider and the chart both turn the teeth to a place on the path", async (t) => {
  const page = await site.open(t, OPENING);
  const { path } = await finalResults(page);
  const slider = page.getByRole("slider", { name: "From A to E" });
  const across = async () => Number(await page.locator(".drawing .place").getAttribute("cx"));
  const atA = await across();
  await slider.fill("100");
  const film = (1e9 * Object.values(path.minimum).at(-1)).toFixed();
  await page.locator(".machine .hint", { hasText: new RegExp(`film ${film}.nm`) }).waitFor();
  const atE = await across();

  await page.locator(".stage .pickable").click();
  await page.waitForURL(/gears-place=[3-5]\d/);
  const share = Number(await slider.inputValue()) / 100;
  assertNear(await across(), atA + share * (atE - atA), 0.01);
});

test("the flash temperature follows the friction, and tip relief lowers it", async (t) => {
  const page = await site.open(t, "#tool=gears&v=1&gears-show=flash");
  const flash = async () => Object.values((await finalResults(page)).path.flashTemperature);
  const [guessed] = await flash();
  assert.match(String(await exported(page)), /Rise above the bulk \(K\)/);
  await typeInto(page, { "gears-friction": "0,1" });
  // Exact: Blok's formula is linear in μ.
  assertNear((await flash())[0], 2 * guessed, 1e-9);
  assert.equal(await field(page, "gears-relief-length").isVisible(), false);
  await typeInto(page, { "gears-relief": "25" });
  assert.ok((await flash())[0] < guessed);
  assert.equal(await field(page, "gears-relief-length").isVisible(), true);
});

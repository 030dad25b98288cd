import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import {
  PHONE,
  assertNear,
  assertNoSidewaysScroll,
  field,
  finalResults,
  labelOf,
  tile,
  typeInto,
  unfold,
  useSite,
} from "../harness.js";

const site = useSite();

const OPENING = "#tool=bearing";
const problem = (page, hasText) => page.locator(".problem", { hasText }).waitFor();

test("the opening example answers whether VG 68 is enough for a 6310", async (t) => {
  const page = await site.open(t, OPENING, PHONE);
  const { kappa, referenceViscosity, elements, sharing } = await finalResults(page);
  // ISO 281's formula, for a pitch diameter of 80 mm at 1500 r/min.
  assertNear(referenceViscosity, 4500e-6 / Math.sqrt(1500 * 80), 1e-9);
  assert.equal(await tile(page, "κ"), kappa.toFixed(1));
  assert.deepEqual([sharing.radialLoad, sharing.axialLoad], [5000, 1000]);
  assert.match(
    await page.locator(".summary").textContent(),
    /VG.68 is enough.*Λ is that.*κ is the.*not a life/,
  );
  const loaded = elements.filter(({ load }) => load > 0);
  assert.equal(await page.locator(".drawing .load-bar").count(), loaded.length);
  const films = await page.locator(".drawing text.film").allTextContents();
  assert.deepEqual(
    films.slice(0, -1),
    loaded.map(({ minimum }) => (1e9 * minimum).toFixed()),
  );
});

test("a designation is taken as it is typed, or from the suggestions", async (t) => {
  const page = await site.open(t, OPENING, PHONE);
  const found = async () => (await finalResults(page)).geometry.designation;
  await typeInto(page, { "bearing-designation": "SKF 6205 2Z" });
  assert.equal(await found(), "6205");

  await typeInto(page, { "bearing-designation": "2221" });
  await problem(page, /Designation: .*not among the standard sizes.*nearest are 2221/);
  await assertNoSidewaysScroll(page);
  await page.getByRole("button", { name: "22212 60×110×28" }).tap();
  assert.equal(await field(page, "bearing-designation").inputValue(), "22212");
  assert.equal(await found(), "22212");

  await typeInto(page, { "bearing-designation": "<img src=x>" });
  await problem(page, "<img src=x>");
  assert.equal(await page.locator("oilfilm-widget img").count(), 0);
});

test("a type and size give the bearing of the same designation", async (t) => {
  const page = await site.open(t, OPENING);
  const designated = await finalResults(page);
  await field(page, "bearing-by").selectOption("size");
  const sized = await finalResults(page);
  assert.equal(sized.geometry.designation, null);
  assertNear(sized.minimum, designated.minimum, 1e-9);
});

test("the inside and the roughness are marked until they are typed over", async (t) => {
  const page = await site.open(t, OPENING);
  const before = await finalResults(page);
  await unfold(page);
  const [elements, roughness] = ["bearing-known-elements", "bearing-roughness"];
  assert.match(await labelOf(page, elements).textContent(), /estimate/);
  assert.match(await labelOf(page, roughness).textContent(), /typical/);
  assert.equal(await field(page, elements).getAttribute("placeholder"), "8");

  await typeInto(page, { [elements]: "10", [roughness]: "0,2 µm" });
  const after = await finalResults(page);
  assert.equal(after.elementLoads.length, 10);
  assert.ok(after.elementLoad < before.elementLoad);
  assertNear(after.solved.lambda, after.solved.minimum / 0.2e-6, 1e-9);
  assert.doesNotMatch(await labelOf(page, elements).textContent(), /estimate/);
  assert.doesNotMatch(await labelOf(page, roughness).textContent(), /typical/);
});

test("a load that a type cannot carry is refused, and one near its limits is warned of", async (t) => {
  const page = await site.open(t, OPENING);
  await typeInto(page, { "bearing-designation": "nu 210 ecp" });
  await problem(page, /^Axial load: A cylindrical roller bearing carries none/);
  await typeInto(page, { "bearing-designation": "30208" });
  await problem(page, /^Axial load: .*pushes the rings apart/);
  await typeInto(page, { "bearing-designation": "6205", "bearing-axial-load": "8" });
  const warnings = (await finalResults(page)).warnings.join();
  assert.match(warnings, /would pass the shoulder/);
  assert.match(warnings, /static load rating/);
});

test("grease starves the solved contact, leaves κ, and shows the film's decay", async (t) => {
  const page = await site.open(t, OPENING);
  const oiled = await finalResults(page);
  const decay = page.getByRole("heading", { name: "If no oil returns to the track" });
  assert.equal(await decay.count(), 0);
  await field(page, "bearing-lubrication").selectOption("grease");
  const greased = await finalResults(page);
  assert.equal(greased.kappa, oiled.kappa);
  // Limit: a wide contact passes nearly all of a thin layer, which is guessed as 70 %.
  assertNear(greased.solved.central / oiled.solved.central, 0.7, 0.05);
  assert.match(await labelOf(page, "bearing-oil-layer").textContent(), /guess/);
  await decay.waitFor();
});

test("a plant's list gives each bearing what the Bearings tool gives it", async (t) => {
  const { kappa, minimum } = await finalResults(await site.open(t, OPENING));
  const page = await site.open(t, "#tool=batch&batch-source=solver&v=2", PHONE);
  const buffer = Buffer.from(
    "Lager;Bearing;Fr (kN);Fa (kN);Speed (r/min);Oil;Temperature (°C)\nPump;6310-2RS1;5;1;1500;VG 68;70\nFan;6399;1;0;900;VG 46;60\nBelt;22220;50;5;60;VG 46;45,5",
  );
  await page.locator("[type=file]").setInputFiles({ name: "a", mimeType: "text/csv", buffer });
  await page.locator(".warning", { hasText: /^Line 3: Bearing: .*nearest/ }).waitFor();
  const { bearingRows, rows } = await finalResults(page);
  assertNear(bearingRows[0].kappa, kappa, 1e-9);
  assert.equal(rows[0].minimum, minimum);
  assert.equal(await tile(page, "With κ below 1"), "1");
  await assertNoSidewaysScroll(page);
});

test("solve and simulate take a designated bearing's contacts as they come", () => {
  const lubricant = { viscosity: 0.017, alpha: 17e-9 };
  const duty = { radialLoad: "5 kN", axialLoad: "1 kN", innerSpeed: "1500 rpm", lubricant };
  for (const { contact, minimum } of oilfilm.bearing({ designation: "6310", ...duty }).contacts) {
    assertNear(oilfilm.solve(contact).minimum, minimum, 0.05);
    assert.ok(oilfilm.simulate(contact, { heat: {} }).converged);
  }
});

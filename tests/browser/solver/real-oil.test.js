// The three switches, in each tool that has them. Expected values are the engine's.

import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { oilfilm } from "../../../scripts/lib/engine.js";
import {
  CONTACT,
  DESKTOP,
  PHONE,
  assertDrawn,
  assertNoSidewaysScroll,
  exported,
  field,
  finalResults,
  labelOf,
  nanometres,
  assertNear,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

const REAL = { heat: {}, shear: {} };
const BALL = { ...CONTACT, load: 50, lubricant: { viscosity: 0.04, alpha: 20e-9 } };
const ROLLER = { ...BALL, geometry: { kind: "line", length: 0.01 }, load: 4000, u1: 8, u2: 4 };
const HOT_ROLLER = "kind=line&load=4000&u1=8&u2=4&v=2";
const IDEAL_ROLLER = `heating=off&shear-thinning=off&${HOT_ROLLER}`;

const simulated = oilfilm.simulate;
const assertSame = (found, expected) => assertNear(found, expected, 1e-6);
const card = (page, title) => page.locator(".card", { hasText: title });
const choose = (page, name) => page.getByRole("radio", { name, exact: true }).first().check();
const losses = (page) => card(page, "Where the film went").locator("dt").allTextContents();
const switches = (page) =>
  page
    .locator("fieldset")
    .getByRole("switch")
    .evaluateAll((all) => all.map(({ checked }) => checked));

for (const [name, device] of Object.entries({ PHONE, DESKTOP })) {
  test(`${name}: a new visit has heat and a guessed Eyring stress, and follows its switches`, async (t) => {
    const page = await site.open(t, "", device);
    assertSame((await finalResults(page)).minimum, simulated(BALL, REAL).minimum);
    assert.deepEqual(await switches(page), [true, true, false]);
    assert.match(await labelOf(page, "thinning-eyring-stress").textContent(), /guess/);
    assert.equal(await field(page, "thinning-eyring-stress").getAttribute("placeholder"), "5");

    await typeInto(page, { "thinning-eyring-stress": "0,5" });
    await page.getByRole("switch", { name: "Heating" }).uncheck();
    await page.getByRole("switch", { name: "Limited oil supply" }).press("Space");
    const oil = { heat: false, shear: { eyringStress: 5e5 }, supply: { oilLayer: 300e-9 } };
    assertSame((await finalResults(page)).minimum, simulated(BALL, oil).minimum);
    assert.doesNotMatch(await labelOf(page, "thinning-eyring-stress").textContent(), /guess/);
    assert.deepEqual(await losses(page), ["Ideal oil", "Thinning", "Starvation", "Real oil"]);
    await page.getByText("Meniscus, upstream").waitFor();
    await assertNoSidewaysScroll(page);

    await page.waitForURL(/oil-supply=on/);
    await page.reload();
    assertSame((await finalResults(page)).minimum, simulated(BALL, oil).minimum);
  });
}

test("a link can ask for the ideal oil, and a saved case without the switches gets the real one", async (t) => {
  const page = await site.open(t, `#tool=film&${IDEAL_ROLLER}`);
  assertSame(
    (await finalResults(page)).minimum,
    oilfilm.solve(ROLLER, { tolerance: 0.02 }).minimum,
  );
  assert.deepEqual(await switches(page), [false, false, false]);
  assert.ok(await card(page, "Where the film went").isHidden());

  const fresh = await site.open(t);
  await fresh.getByRole("button", { name: "Cases" }).click();
  const sample = fileURLToPath(new URL("../../data/cases-v1.json", import.meta.url));
  await fresh.locator(".cases [type=file]").setInputFiles(sample);
  await fresh.getByRole("button", { name: "Open Prüfstand, 20 lbf" }).click();
  await fresh.waitForURL(/load=20/);
  assert.deepEqual(await switches(fresh), [true, true, false]);
});

test("the picture's steps and the doubt's parts are the engine's", async (t) => {
  const page = await site.open(t, `#tool=film&${HOT_ROLLER}`);
  const { headline } = await finalResults(page);
  const { explanation } = simulated(ROLLER, { ...REAL, explain: {} });
  const [ideal, heated] = explanation.losses.map(({ minimum }) => minimum);
  const lost = Math.round(100 * (1 - heated / ideal));
  assert.match(await card(page, "Where the film went").textContent(), RegExp(`Heat−${lost}\\s%`));
  assert.match(headline[0].detail, RegExp(`^±${Math.round(100 * explanation.doubt.minimum)} %`));

  await page.locator("summary", { hasText: /^Solver$/ }).click();
  await typeInto(page, { "doubt-alpha": "50 %" });
  assert.match((await finalResults(page)).headline[0].detail, /mostly α$/);
  await page.getByText("How far can I trust this?").click();
  await page
    .getByRole("row", { name: /^Eyring stress \(a guess\)|β \(a guess\)/ })
    .first()
    .waitFor();
});

test("without a solution, the headline is a labelled estimate below the ideal film", async (t) => {
  const link = "heating=on&shear-thinning=on&kind=line&material2=glass&load=2000&u1=3&u2=-2.9";
  const page = await site.open(t, `#tool=film&${link}&v=1`);
  const { source, minimum, headline, warnings } = await finalResults(page);
  const bodies = [ROLLER.bodies[0], { material: "glass" }];
  const contact = { ...ROLLER, bodies, load: 2000, u1: 3, u2: -2.9 };
  assertSame(minimum, oilfilm.estimateRealFilm(contact, REAL).minimum);
  assert.ok(source === "estimate" && minimum < 0.9 * oilfilm.film(contact).ideal.minimum);
  assert.match(headline[0].detail, /^Estimate/);
  assert.match(warnings.join(), /did not converge.*opposite ways/);
});

test("without a solution, the picture's steps end at the headline's estimate", async (t) => {
  const page = await site.open(t, "#tool=film&u1=15&u2=-14.9&v=2");
  const { source, minimum } = await finalResults(page);
  assert.equal(source, "estimate");
  const last = await card(page, "Where the film went").locator("dd strong").first().textContent();
  assert.equal(last.replaceAll("\u00a0", " "), nanometres(minimum));
  assert.equal(await tile(page, "Minimum film"), nanometres(minimum));
});

test("temperature and stress are views inside the contact", async (t) => {
  for (const link of [HOT_ROLLER, "heating=on&u1=3&v=1"]) {
    const page = await site.open(t, `#tool=film&${link}`, PHONE);
    const { temperatures } = await finalResults(page);
    await choose(page, "Temperature");
    const inside = card(page, "Inside the contact");
    await inside.getByText(`${(temperatures.film - 273.15).toPrecision(3)}\u00a0°C`).waitFor();
    await assertDrawn(page.locator(".stage canvas").first(), 5000);
    await choose(page, "Stress");
    await assertDrawn(page.getByRole("img", { name: /^Von Mises stress/ }), 5000);
    await assertNoSidewaysScroll(page);
  }
  const cold = await site.open(t, `#tool=film&inside=temperature&${IDEAL_ROLLER}`);
  await cold.getByRole("button", { name: "Switch heating on" }).click();
  await cold.getByText("Hottest oil").waitFor();
});

test("a starved film decays along its track", async (t) => {
  const page = await site.open(t, "#tool=film&oil-supply=on&track-length=0.3&v=1");
  const { central, decay } = await finalResults(page);
  assertSame(
    decay.central,
    oilfilm.starvedDecay(BALL, { film: central, trackLength: 0.3 }).central,
  );
  await assertDrawn(card(page, "If no oil returns").locator("canvas"), 200);
});

test("a bad constant is named in its field, and keeps its text", async (t) => {
  const page = await site.open(t, `#tool=film&${HOT_ROLLER}`);
  await page.getByText("Constants of heat").click();
  await field(page, "heat-body2").selectOption("custom");
  for (const [key, good, problem] of [
    ["thinning-eyring-stress", "", /^Eyring stress: /],
    ["heat-beta", "", /^Thinning with heat: /],
    ["heat-body2-density", "2500", /^Body 2's density: /],
  ]) {
    await typeInto(page, { [key]: "-3" });
    await page.locator(".problem", { hasText: problem }).waitFor();
    assert.equal(await field(page, key).inputValue(), "-3");
    await typeInto(page, { [key]: good });
  }
  assert.equal((await finalResults(page)).source, "solver");
});

test("the report has the guesses, and the ideal oil offers the heat that it warns of", async (t) => {
  const page = await site.open(t, `#tool=film&${IDEAL_ROLLER}`);
  await page.getByRole("button", { name: "Include the heating" }).click();
  const { inputs, temperatures } = await finalResults(page);
  assert.ok(temperatures.film > temperatures.inlet);
  assert.equal(inputs.find(({ key }) => key === "heat-beta").standIn, "0.04 /K (a guess)");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.match(await page.locator(".report").textContent(), /0\.04\s\/K \(a guess\)/);
});

test("a named fluid brings its own constants, and a note outside its range", async (t) => {
  const page = await site.open(t, `#tool=film&${HOT_ROLLER}`);
  await field(page, "oil-entry").selectOption("fluid");
  await field(page, "oil-fluid").selectOption("squalane");
  const lubricant = { fluid: "squalane", temperature: "40 °C" };
  const { minimum, warnings } = await finalResults(page);
  assertSame(minimum, simulated({ ...ROLLER, lubricant }, REAL).minimum);
  assert.match(warnings.join(), /Squalane is known at 25.*only/);
  assert.match(await labelOf(page, "thinning-carreau-stress").textContent(), /the oil's/);

  for (const tool of ["oil", "bearing", "gears", "asperity", "waviness", "surface", "inlet"]) {
    const other = await site.open(t, `#tool=${tool}&oil-entry=fluid&oil-fluid=squalane&v=1`);
    await other.locator(".warning", { hasText: "Squalane is known at" }).first().waitFor();
    await other.close();
  }
});

test("Friction solves the contact's own sliding, and puts points on the quick curve", async (t) => {
  const page = await site.open(t, `#tool=film&${HOT_ROLLER}`);
  await page.getByRole("link", { name: "Friction" }).click();
  await page.getByText(/^Solved numerically. The quick model gives/).waitFor();
  const { friction, quickFriction, points } = await finalResults(page);
  assertSame(friction, simulated(ROLLER, REAL).friction);
  assertNear(quickFriction, friction, 0.3);
  assert.equal(points.length, 6);
  assert.equal(await tile(page, "Friction"), friction.toPrecision(2));
  const csv = await exported(page);
  assert.match(csv.toString(), /quick model.*Solver/s);
});

test("Friction offers sliding to a rolling contact", async (t) => {
  const page = await site.open(t, "#tool=traction", PHONE);
  assert.equal((await finalResults(page)).friction, 0);
  await page.getByRole("button", { name: /^Slide by/ }).click();
  const { friction } = simulated({ ...BALL, u1: 1.05, u2: 0.95 });
  assertSame((await finalResults(page)).friction, friction);
});

test("a table of cases and the target search use the switches", async (t) => {
  const table = await site.open(t, `#tool=batch&batch-source=solver&${HOT_ROLLER}`);
  const buffer = Buffer.from("Load (kN)\n4");
  await table.locator("[type=file]").setInputFiles({ name: "a", mimeType: "text/csv", buffer });
  await table.getByRole("columnheader", { name: "Load (kN)" }).waitFor();
  assertSame((await finalResults(table)).rows[0].minimum, simulated(ROLLER, REAL).minimum);
  await table.getByRole("columnheader", { name: "Film heating (K)" }).waitFor();

  const search = await site.open(t, `#tool=design&design-lambda=12&${HOT_ROLLER}`);
  await search.getByRole("button", { name: "Open it in the calculator" }).click();
  await search.getByText(/^Solved numerically.*with heat/).waitFor();
  assert.equal(await tile(search, "Film ratio"), "12");
});

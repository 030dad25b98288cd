// One set of inputs, and one answer, in every tool. All expected values are invariants, or the API's.

import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import { randomContact, seeded } from "../../node/random.js";
import {
  assertNear,
  enter,
  exported,
  finalResults,
  goTo,
  inUse,
  resultsOf,
  tile,
  useSite,
} from "../harness.js";

const site = useSite();

async function visit(page, tool) {
  await goTo(page, tool);
  return resultsOf(page, tool);
}

async function filmAfter(page, values) {
  await enter(page, values);
  return (await finalResults(page)).minimum;
}

function inputsOf({ geometry, load, u1, u2, roughness, lubricant: { dataSheet } }) {
  return {
    kind: geometry.kind,
    entry: "reduced",
    rx: `${geometry.rx} m`,
    ...(geometry.kind === "point" && { ry: `${geometry.ry} m` }),
    ...{ modulus: "231 GPa", load: `${load} N`, u1: `${u1} m/s`, u2: `${u2} m/s` },
    roughness: `${roughness} m`,
    "oil-entry": "grade",
    "oil-family": dataSheet.family,
    "oil-grade": String(dataSheet.grade),
    "oil-temperature": `${dataSheet.temperature} K`,
  };
}

/** What each tool shows, and what the API gives for it. */
const WITNESSES = {
  film: (shown, contact) => [shown.minimum, oilfilm.simulate(contact).minimum],
  oil: (shown, contact) => [shown.minimum, oilfilm.film(contact).minimum],
  design: (shown, contact) => [shown.oilChoice.present.minimum, oilfilm.simulate(contact).minimum],
  traction: (shown, contact) => [shown.film, oilfilm.simulate(contact).central],
  stribeck: (shown, contact) => [
    shown.boundary.own.film,
    oilfilm.stribeck(contact).boundary.own.film,
  ],
  asperity: (shown, contact) => [
    shown.film -
      shown.flattening +
      shown.inputs.find(({ key }) => key === "asperity-amplitude").value,
    oilfilm.asperitySurroundings(contact, { position: 0.95 }).surroundingFilm,
  ],
};

for (let seed = 1; seed <= 4; seed++) {
  test(`random contact ${seed} keeps its answer through tools, reloads and Back`, async (t) => {
    const random = seeded(300 + seed);
    let contact = randomContact(random, seed === 1 ? "point" : "line");
    const page = await site.open(t, "#tool=film");
    await enter(page, inputsOf(contact));
    const trail = ["film"];
    const check = async (step) => {
      const tool = trail.at(-1);
      const [shown, expected] = WITNESSES[tool](await resultsOf(page, tool), contact);
      assert.ok(
        Math.abs(shown / expected - 1) < 1e-6,
        `${tool}, after ${step}: ${shown}, ${expected}`,
      );
    };
    await check("typing");
    for (const step of [
      "tool",
      "tool",
      "edit",
      "back",
      "edit",
      "reload",
      "tool",
      "reload",
      "edit",
      "back",
    ]) {
      if (step === "tool") {
        trail.push(random.oneOf(Object.keys(WITNESSES).filter((id) => id !== trail.at(-1))));
        await goTo(page, trail.at(-1));
      } else if (step === "edit") {
        contact = { ...contact, load: Math.round(contact.load * random.between(0.5, 0.9)) };
        await enter(page, { load: `${contact.load} N` });
      } else if (step === "back") {
        // The overview stands between two tools.
        await page.goBack();
        await page.goBack();
        trail.pop();
      } else await page.reload();
      await check(step);
    }
  });
}

test("the oil of Oil and temperature is that of Film thickness, both ways and after a reload", async (t) => {
  const page = await site.open(t, "#tool=oil");
  const estimate = await filmAfter(page, {
    "oil-entry": "grade",
    "oil-grade": "460",
    "oil-temperature": "40",
  });
  assertNear((await visit(page, "film")).minimum, estimate, 0.03);
  await enter(page, { "oil-entry": "direct", viscosity: "12 mPa·s" });
  await visit(page, "oil");
  await page.reload();
  assert.equal((await inUse(await resultsOf(page, "oil").then(() => page))).viscosity, "12 mPa·s");
  assert.equal(await tile(page, "Viscosity"), "12.0 mPa·s");
});

test("no tool changes an input by being opened", async (t) => {
  const page = await site.open(t, "#tool=film");
  await finalResults(page);
  for (const tool of ["traction", "stribeck", "bearing", "gears", "maps", "oil"]) {
    await visit(page, tool);
    const stored = await page.locator("oilfilm-widget").evaluate((one) => one.inputs.all());
    assert.deepEqual(stored, {}, tool);
  }
});

test("a typed Eyring stress and a limited supply count by either method", async (t) => {
  const typed = { u1: "1.5", u2: "0.5", "thinning-eyring-stress": "10", "oil-supply": "on" };
  const effects = { shear: { eyringStress: 10e6 }, supply: { oilLayer: 300e-9 } };
  const contact = {
    geometry: { kind: "point" },
    bodies: [{ radius: 0.0127, material: "steel" }, { material: "steel" }],
    ...{
      load: 50,
      u1: 1.5,
      u2: 0.5,
      roughness: 40e-9,
      lubricant: { viscosity: 0.04, alpha: 2e-8 },
    },
  };
  const page = await site.open(t, "#tool=traction");
  await enter(page, { ...typed, "traction-method": "quick" });
  assertNear(
    (await finalResults(page)).friction,
    oilfilm.traction(contact, effects).friction,
    1e-9,
  );
  await visit(page, "design");
  await enter(page, { "design-source": "formula" });
  const { value } = oilfilm.estimateFor(contact, { unknown: "speed", lambda: 3, ...effects });
  assertNear((await finalResults(page)).value, value, 1e-9);
});

test("the opening gears have one thinnest film: in the headline, the table and the export", async (t) => {
  const page = await site.open(t, "#tool=gears");
  const { minimum, path, solved } = await finalResults(page);
  assert.deepEqual([Math.min(...Object.values(path.minimum)), solved.minimum], [minimum, minimum]);
  const headline = (await tile(page, "Minimum film")).split(" ")[0];
  await page.getByRole("row", { name: /^A: / }).getByRole("cell", { name: headline }).waitFor();
  assert.match(await page.getByText(/^There:/).textContent(), new RegExp(`film ${headline}`));
  const numbers = (await exported(page))
    .toString()
    .split(/[,\r\n]/)
    .map(Number);
  assert.ok(numbers.some((nm) => Math.abs(nm / (1e9 * minimum) - 1) < 1e-5));
});

test("a gear's contact brings its roughness and sliding to the Stribeck curve", async (t) => {
  const page = await site.open(t, "#tool=gears");
  await enter(page, { "gears-roughness": "530" });
  const [root] = (await finalResults(page)).contacts;
  await page.getByRole("button", { name: /^Solve A/ }).click();
  assertNear((await resultsOf(page, "film")).minimum, root.minimum, 1e-3);
  const { summits, slideRollRatio, boundary } = await visit(page, "stribeck");
  assertNear(summits.roughness, 530e-9, 1e-9);
  assertNear(slideRollRatio, root.slidingSpeed / root.speed, 1e-3);
  assert.ok(boundary.own.summitShare > 0.05);
});

test("a measured surface and a like one give the Stribeck curve the Rq of both", async (t) => {
  const page = await site.open(t, "#tool=surface");
  const { statistics } = await finalResults(page);
  await page.getByRole("button", { name: "Use in the Stribeck curve" }).click();
  const { inputs } = await resultsOf(page, "stribeck");
  assertNear(inputs.find(({ key }) => key === "roughness").value, Math.SQRT2 * statistics.rq, 1e-3);
});

test("a fresh Kapitza map is for the user's oil, and says that it is ideal", async (t) => {
  const page = await site.open(t, "#tool=maps");
  await finalResults(page);
  await page.getByText(/The map is for the ideal contact/).waitFor();
  const [P, S, own] = await Promise.all(["P", "S", "Hₖ"].map((name) => tile(page, `Your ${name}`)));
  const rows = (await exported(page))
    .toString()
    .split("\n")
    .map((row) => row.split(",").map(Number));
  const distance = ([p, s]) => Math.hypot(Math.log(p / P), Math.log(s / S)) || Infinity;
  const [nearest] = rows
    .filter((row) => row.length === 3)
    .sort((a, b) => distance(a) - distance(b));
  assertNear(nearest[2], Number(own), 0.01);
});

test("the solver checks the ridge that is on screen", async (t) => {
  const page = await site.open(t, "#tool=asperity");
  await enter(page, { kind: "line", load: "2 kN", "asperity-sliding": "0.02" });
  await page.getByRole("button", { name: "Check with the solver" }).click();
  await page.getByText(/Both are for 0.0200.m\/s of sliding/).waitFor();
  const cells = page.getByRole("region", { name: "Under the tip of the ridge" }).getByRole("cell");
  assert.equal(
    (await cells.first().textContent()).replace("\u00a0", " "),
    await tile(page, "Tip film"),
  );
});

/** Each way of giving a thing, from a start that is unlike the defaults. */
const CONVERSIONS = {
  "a glass disc": [
    { material2: "glass", radius1: "9.5", u1: "4", u2: "1" },
    [{ entry: "reduced" }, { entry: "bodies" }, { material2: "custom" }, { shape1: "curved" }],
  ],
  "reduced values": [
    { entry: "reduced", rx: "8", ry: "30", modulus: "150" },
    [{ entry: "bodies" }],
  ],
  "a grade": [
    { "oil-entry": "grade", "oil-grade": "46", "oil-temperature": "55", u1: "9", u2: "3" },
    ["sheet", "points", "grade", "direct", "grade"].map((entry) => ({ "oil-entry": entry })),
  ],
  "a viscosity": [
    { viscosity: "23", alpha: "16" },
    ["grade", "sheet", "direct", "points"].map((entry) => ({ "oil-entry": entry })),
  ],
  "two speeds": [
    { u1: "3", u2: "1" },
    ["mean", "difference", "surfaces"].map((entry) => ({ "speed-entry": entry })),
  ],
};

for (const [name, [start, ways]] of Object.entries(CONVERSIONS)) {
  test(`${name}, given another way, has the same film`, async (t) => {
    const page = await site.open(t, "#tool=oil");
    const film = await filmAfter(page, start);
    for (const way of ways) assertNear(await filmAfter(page, way), film, 0.003);
  });
}

test("a look at another way loses nothing, and another oil keeps nothing of the last", async (t) => {
  const page = await site.open(t, "#tool=oil");
  await enter(page, {
    viscosity: "23",
    alpha: "16",
    material2: "glass",
    shape2: "round",
    radius2: "30",
  });
  const typed = await inUse(page);
  await enter(page, { "oil-entry": "grade", entry: "reduced" });
  await enter(page, { "oil-entry": "direct", entry: "bodies" });
  assert.deepEqual(await inUse(page), typed);

  await enter(page, { "oil-entry": "grade" });
  await page.reload();
  await enter(page, { "oil-grade": "220" });
  const { alpha } = oilfilm.oil({ grade: 220, temperature: "70 °C" });
  assertNear((await finalResults(page)).alpha, alpha, 1e-9);
});

test("an oil that cannot be converted is still there on the way back", async (t) => {
  const page = await site.open(t, "#tool=oil");
  await enter(page, { viscosity: "0.3" });
  for (const entry of ["sheet", "direct"]) await enter(page, { "oil-entry": entry });
  assert.equal((await inUse(page)).viscosity, "0.3 mPa·s");
});

test("a machine's oil, given by its viscosity, keeps its temperature and its advice", async (t) => {
  const page = await site.open(t, "#tool=gears");
  const advice = async () => {
    const { temperature, thinnestGrade } = (await finalResults(page)).oilChoice;
    return [temperature.toFixed(2), thinnestGrade];
  };
  const byGrade = await advice();
  await enter(page, { "oil-entry": "direct" });
  assert.deepEqual(await advice(), byGrade);
});

test("a bearing, given another way, has the same film", async (t) => {
  const page = await site.open(t, "#tool=bearing");
  const film = await filmAfter(page, { "bearing-designation": "6208 C3" });
  for (const by of ["size", "inside", "size", "designation"])
    assertNear(await filmAfter(page, { "bearing-by": by }), film, 0.003);
  for (const on of ["element", "bearing"])
    assertNear(await filmAfter(page, { "bearing-load-on": on }), film, 0.01);
});

// What bearings and gears share, and their stored links.

import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import {
  DESKTOP,
  PHONE,
  assertDrawn,
  assertNear,
  assertNoSidewaysScroll,
  exported,
  field,
  finalResults,
  nanometres,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

const STEEL = { modulus: "206 GPa", poisson: 0.3 };
const MINERAL_AT_70 = { family: "mineral", density15: 870, temperature: "70 °C" };
const FZG = {
  ...{ module: "4.5 mm", pressureAngle: "20°", width: "14 mm", torque: 200, speed: "1000 rpm" },
  pinion: { teeth: 16, profileShift: 0.1817 },
  wheel: { teeth: 24, profileShift: 0.1715 },
  bodies: [STEEL, STEEL],
  lubricant: { viscosity: 0.04, alpha: 20e-9 },
};

const text = (page, selector) => page.locator(selector).textContent();

async function solveInCalculator(page, name) {
  await page.getByRole("button", { name: `Solve ${name}` }).click();
  await page.getByText("Every formula").first().waitFor();
  await page.getByText(/^Solved numerically/).waitFor({ timeout: 90_000 });
}

test("film and solve take a machine's contacts as they come", () => {
  const lubricant = { dataSheet: { grade: 68, viscosityIndex: 100, ...MINERAL_AT_70 } };
  for (const { contact, minimum } of oilfilm.spurGears({ ...FZG, lubricant }).contacts) {
    assert.equal(oilfilm.film(contact).minimum, minimum);
    assert.ok(oilfilm.solve(contact).converged);
  }
});

for (const [name, device] of Object.entries({ PHONE, DESKTOP })) {
  test(`${name}: the 6204 gives Lugt's numbers, and opens in the solver`, async (t) => {
    const page = await site.open(t, "#tool=bearing&v=1", device);
    assert.equal(await tile(page, "Peak pressure"), "1.33 GPa");
    assert.match(await text(page, ".summary"), /thinnest on the inner raceway.*not a life/);
    await field(page, "example").selectOption({ label: "6204 with Lugt's oil" });
    await finalResults(page);
    assert.match(
      await page.locator(".facts").last().textContent(),
      /185\sN.*8\.29\sm\/s.*film, inner hc4\d\d\snm/,
    );
    await assertNoSidewaysScroll(page);

    await solveInCalculator(page, "Inner raceway");
    for (const [key, value] of Object.entries({ rx: 3.03, ry: 179, load: 185, viscosity: 26.7 })) {
      assert.equal(Number(Number(await field(page, key).inputValue()).toPrecision(3)), value);
    }
    // Lugt prints 0.665 µm.
    const { models } = await finalResults(page);
    assert.ok(
      Math.abs(models.find(({ id }) => id === "nijenbanning-1994").central - 665e-9) < 2e-9,
    );
  });

  test(`${name}: the FZG gears show their path, and follow the inputs`, async (t) => {
    const page = await site.open(t, "#tool=gears&v=1", device);
    const assertFilm = async (changes) => {
      const { path, solved } = await finalResults(page);
      const [estimate, solution] = ["formula", "solver"].map(
        (source) => oilfilm.spurGears({ ...FZG, ...changes, source }).path.minimum[0],
      );
      assertNear(path.minimum[0], solution, 1e-9);
      assertNear(solved.minimum, estimate, 0.1);
      assert.equal(await tile(page, "Minimum film"), nanometres(solved.minimum));
    };
    await assertFilm({});
    assert.match(await text(page, ".summary"), /thinnest at A.*ISO 6336/);
    const pitchPoint = page.getByRole("row", { name: /^C: pitch/ }).getByRole("cell");
    assert.equal(await pitchPoint.nth(1).textContent(), "1.35");
    await typeInto(page, { "gears-speed": "500", "gears-teeth2": "41", "gears-torque": "0,1 kNm" });
    const wheel = { ...FZG.wheel, teeth: 41 };
    await assertFilm({ speed: "500 rpm", torque: 100, wheel });

    await assertDrawn(page.locator(".stage canvas"), 200);
    for (const [view, heading] of [
      ["Pressure", /Pressure \(MPa\).*Highest pressure/],
      ["Sliding", /Sliding \(m\/s\).*Thinnest film/],
    ]) {
      await page.getByRole("radio", { name: view, exact: true }).check();
      assert.match(String(await exported(page)), heading);
    }
    await assertNoSidewaysScroll(page);

    await solveInCalculator(page, "C: pitch point");
    assert.equal(await field(page, "length").inputValue(), "14");
    assert.equal(await field(page, "roughness").inputValue(), "500");
    assert.equal(await field(page, "u1").inputValue(), await field(page, "u2").inputValue());
  });
}

test("impossible geometry is named, and a machine at rest has no film", async (t) => {
  const page = await site.open(t, "#tool=bearing&v=1&bearing-elements=14");
  await page.getByText("Elements: They would overlap: at most 13 fit").waitFor();
  await typeInto(page, { "bearing-elements": "8", "bearing-speed": "0" });
  assert.equal((await finalResults(page)).solved, null);
  assert.equal(await tile(page, "Minimum film"), "0 nm");

  const gears = await site.open(t, "#tool=gears&v=1&gears-teeth1=9&gears-show=lambda");
  await gears.getByText("Pinion teeth: The teeth interfere").waitFor();
  await typeInto(gears, { "gears-teeth1": "16", "gears-roughness": "", "gears-speed": "0" });
  assert.equal(await tile(gears, "Minimum film"), "0 nm");
  await finalResults(gears);
  assert.match(await text(gears, ".stage"), /Λ needs a roughness/);
});

test("every example gives an answer, in US units too", async (t) => {
  for (const tool of ["bearing", "gears"]) {
    const page = await site.open(t, `#tool=${tool}&v=1&units=us`);
    await field(page, "example").waitFor();
    const films = new Set();
    const names = await field(page, "example").locator("option:enabled").allTextContents();
    for (const label of names) {
      await field(page, "example").selectOption({ label });
      assert.equal(await text(page, ".problem"), "");
      assert.ok((await finalResults(page)).solved, `${label} was not solved`);
      films.add(await tile(page, "Minimum film"));
    }
    assert.equal(films.size, names.length);
  }
});

for (const tool of ["bearing", "gears"]) {
  test(`${tool}: the opening example is solved in place, and the grades agree with that`, async (t) => {
    const page = await site.open(t, `#tool=${tool}`, PHONE);
    const { solved, oilChoice, headline, warnings } = await finalResults(page);
    assert.match(headline[0].detail, /^Solved/);
    assert.ok(headline.every(({ value }) => /\d/.test(value)));
    assert.doesNotMatch(warnings.join(), /rough estimate/);
    const own = Number(await field(page, "oil-grade").inputValue());
    assertNear(oilChoice.grades.find(({ grade }) => grade === own).lambda, solved.lambda, 1e-6);
    const first = oilChoice.grades.find(({ lambda, kappa }) => lambda >= 1 && (kappa ?? 1) >= 1);
    assert.equal(await tile(page, "Thinnest grade"), `VG ${first.grade}`);
    await page.getByRole("row", { name: new RegExp(`VG.${first.grade} thinnest`) }).waitFor();
    await assertDrawn(page.locator(".governing canvas:visible").last());
    assert.match(await text(page, ".governing .facts"), /von Mises.*deep/i);
    await assertNoSidewaysScroll(page);
  });

  test(`${tool}: the oil is enough just below its highest temperature, and not above`, async (t) => {
    const page = await site.open(t, `#tool=${tool}`);
    const celsius = (await finalResults(page)).oilChoice.hottest - 273.15;
    for (const [step, verdict] of [
      [-1, /is enough for/],
      [1, /is not enough for/],
    ]) {
      await typeInto(page, { "oil-temperature": (celsius + step).toFixed(1) });
      await finalResults(page);
      assert.match(await text(page, ".summary"), verdict);
    }
  });
}

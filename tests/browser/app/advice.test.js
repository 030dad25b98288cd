// What the page advises is enough, when it is typed back in as it is shown. All are invariants.

import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import { enter, finalResults, goTo, resultsOf, tile, useSite } from "../harness.js";

const site = useSite();

async function verdict(page) {
  await finalResults(page);
  const sentence = page.locator("p", { has: page.locator("strong", { hasText: /enough$/ }) });
  return (await sentence.textContent()).replaceAll("\u00a0", " ");
}

async function openInCalculator(page) {
  await finalResults(page);
  await page.getByRole("button", { name: "Open it in the calculator" }).click();
  return resultsOf(page, "film");
}

const grade = (number, temperature) => ({
  "oil-entry": "grade",
  "oil-grade": number,
  "oil-temperature": temperature,
});

for (const units of ["si", "us"]) {
  test(`gears are enough at the temperature, and in the grade, that are named in ${units}`, async (t) => {
    const page = await site.open(t, `#tool=gears&units=${units}&v=2`);
    await enter(page, { "gears-teeth1": "21", "gears-teeth2": "67", "oil-temperature": "68 °C" });
    const advice = await verdict(page);
    const [, hottest, named] = /not enough.* would be at (.+?)\. At .* is VG (\d+)/.exec(advice);
    await enter(page, { "oil-temperature": hottest });
    assert.match(await verdict(page), /^VG 220 is enough/);
    await enter(page, { "oil-temperature": "68 °C", "oil-grade": named });
    assert.match(await verdict(page), new RegExp(`^VG ${named} is enough`));
  });

  test(`the lowest speed, as it is shown in ${units}, gives a full film`, async (t) => {
    const page = await site.open(t, `#tool=design&units=${units}&v=2`);
    await enter(page, { roughness: "60 nm" });
    await finalResults(page);
    const speed = await tile(page, "Lowest speed");
    await goTo(page, "film");
    await enter(page, { u1: speed, u2: speed });
    assert.ok((await resultsOf(page, "film")).lambda >= 3);
  });
}

test("the page and the API give very fast gears the same advice", async (t) => {
  const page = await site.open(t, "#tool=gears");
  await enter(page, {
    ...{ "gears-module": "2", "gears-teeth1": "18", "gears-teeth2": "72", "gears-helix": "0" },
    ...{
      "gears-width": "24",
      "gears-torque": "61",
      "gears-speed": "14300",
      "gears-roughness": "270",
    },
    ...{ "oil-family": "pag", "oil-temperature": "104" },
  });
  const gears = {
    ...{ module: "2 mm", pressureAngle: "20°", pinion: { teeth: 18 }, wheel: { teeth: 72 } },
    ...{ width: "24 mm", torque: 61, speed: "14300 r/min", roughness: "270 nm" },
    lubricant: { dataSheet: { grade: 220, family: "pag", temperature: "104 °C" } },
  };
  const [{ oilChoice }, expected] = [await finalResults(page), oilfilm.whichOil({ gears })];
  assert.deepEqual(
    [oilChoice.thinnestGrade, oilChoice.hottest],
    [expected.thinnestGrade, expected.hottest],
  );
});

test("a grade that is named for a converted oil holds, although choosing it changes α", async (t) => {
  const page = await site.open(t, "#tool=design");
  await enter(page, { alpha: "30", "oil-entry": "grade", roughness: "60" });
  const { thinnestGrade } = (await finalResults(page)).oilChoice;
  await enter(page, { "oil-grade": String(thinnestGrade) });
  assert.match(await verdict(page), /^VG \d+ is enough/);
});

test("the viscosity for a target opens in the calculator with that film", async (t) => {
  const page = await site.open(t, "#tool=design");
  await enter(page, { ...grade("32", "100"), load: "200", u1: "12", u2: "8", roughness: "100" });
  await enter(page, { "design-unknown": "viscosity" });
  const { minimum } = await openInCalculator(page);
  assert.ok(minimum >= 300e-9 && minimum < 303e-9, `${minimum} m`);
});

test("a thick oil in fast sliding gets the solver's verdict", async (t) => {
  const page = await site.open(t, "#tool=design");
  await enter(page, { ...grade("680", "20"), load: "200", u1: "15", u2: "5", roughness: "200" });
  assert.match(await verdict(page), /^VG 680 is enough/);
  const { present } = (await finalResults(page)).oilChoice;
  await goTo(page, "film");
  assert.equal((await resultsOf(page, "film")).lambda, present.lambda);
});

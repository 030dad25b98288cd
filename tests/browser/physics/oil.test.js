import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import {
  PHONE,
  assertDrawn,
  assertNear,
  enter,
  field,
  finalResults,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();
const solved = (page) => page.getByText(/^Solved numerically/).waitFor();

test("a grade and a temperature give the oil, which the calculator then uses", async (t) => {
  const page = await site.open(t, "#tool=oil", PHONE);
  await enter(page, { "oil-entry": "grade", "oil-grade": "220" });
  await typeInto(page, { "oil-temperature": "158 °F" });
  const { viscosity } = oilfilm.oil({
    grade: 220,
    viscosityIndex: 100,
    density15: 870,
    temperature: "70 °C",
  });
  const shown = `${(viscosity * 1e3).toPrecision(3)} mPa·s`;
  assert.equal(await tile(page, "Viscosity"), shown);
  await assertDrawn(page.getByRole("img", { name: /^Film .* against Temperature/ }));
  await page.getByRole("button", { name: "Use it in Film thickness" }).click();
  await solved(page);
  await page.locator(".warning", { hasText: "α is estimated" }).waitFor();
  assert.ok(
    (await page.locator(".facts").allTextContents())
      .join()
      .replaceAll("\u00a0", " ")
      .includes(shown),
  );
  await field(page, "oil-entry").selectOption("sheet");
  await typeInto(page, { "oil-nu100": "290" });
  await page.locator(".problem", { hasText: /^At 100 °C: An oil is thinner/ }).waitFor();
});

test("the oil tool leads to the hottest temperature that keeps the film", async (t) => {
  const page = await site.open(t, "#tool=oil", PHONE);
  await page.getByRole("button", { name: "Describe it by its ISO grade" }).click();
  await enter(page, { "oil-grade": "220" });
  await page.getByRole("button", { name: "How hot may it get?" }).click();
  await page.getByText(/^The film is thick enough up to .*°C/).waitFor();
  await page.getByRole("button", { name: "Open it in the calculator" }).click();
  await solved(page);
  assert.equal(await tile(page, "Film ratio"), "3.0");
});

test("corrections stand beside the film and leave it alone", async (t) => {
  const page = await site.open(t, "#tool=film&kind=line&load=2+kN&u1=10&u2=10&oil-supply=on&v=2");
  await solved(page);
  const before = await tile(page, "Minimum film");
  await page.locator("summary", { hasText: /^Published corrections$/ }).click();
  await enter(page, { hardness: "2.3 GPa" });
  await solved(page);
  assert.equal(
    await page.getByRole("region", { name: "Corrected films" }).getByRole("row").count(),
    6,
  );
  // By hand: (1 + 0.46 · 0.04 · 0.04 · 100/0.14)^−0.45, with the guessed β.
  await page.getByRole("row", { name: /Greenwood.*×0\.827/ }).waitFor();
  assert.equal(await tile(page, "Minimum film"), before);
});

test("the speed for a Λ gives that Λ in the calculator; some questions have no answer", async (t) => {
  const page = await site.open(t, "#tool=design&design-lambda=2.5&v=1");
  await page.getByRole("button", { name: "Open it in the calculator" }).click();
  await solved(page);
  assert.equal(await tile(page, "Film ratio"), "2.5");
  await page.goBack();
  await field(page, "design-unknown").selectOption("load");
  await typeInto(page, { "design-lambda": "0.01" });
  await page.getByText(/no limit to find/).waitFor();
  await field(page, "design-unknown").selectOption("temperature");
  await page.locator(".problem", { hasText: /grade or data sheet/ }).waitFor();
});

test("a target is met at once by the fit, and its grade gives that Λ", async (t) => {
  const page = await site.open(t, "#tool=design&oil-entry=grade&design-lambda=2&v=1");
  await finalResults(page);
  const atOnce = await field(page, "design-lambda").evaluate(async (input) => {
    input.value = "3";
    input.dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise(requestAnimationFrame);
    return document.querySelector("oilfilm-widget").results;
  });
  const { value, oilChoice } = await finalResults(page);
  assert.match(atOnce.headline[0].detail, /^Estimate; solving/);
  assertNear(atOnce.value, value, 0.03);

  const { grades, thinnestGrade } = oilChoice;
  assert.equal(await tile(page, "Thinnest grade"), `VG ${thinnestGrade}`);
  const at = grades.findIndex(({ grade }) => grade === thinnestGrade);
  for (const [{ grade }, isEnough] of [
    [grades[at - 1], false],
    [grades[at], true],
  ]) {
    const film = await site.open(t, `#tool=film&oil-entry=grade&oil-grade=${grade}&v=1`);
    assert.equal((await finalResults(film)).lambda >= 3, isEnough);
  }
});

test("a target by the fit alone becomes final", async (t) => {
  const page = await site.open(t, "#tool=design&design-source=formula&v=1");
  await typeInto(page, { "design-lambda": "2" });
  assert.equal((await finalResults(page)).headline[0].detail, "Estimate");
});

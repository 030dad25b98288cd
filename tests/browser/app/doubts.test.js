// What stands beside an answer: heating, an estimated α, and numbers that read as what they are.

import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import { TOOLS } from "../../../www/tools/index.js";
import {
  CONTACT,
  DESKTOP,
  PHONE,
  field,
  finalResults,
  typeInto,
  unfold,
  useSite,
} from "../harness.js";

const site = useSite();

const FAST = "u1=33&u2=27&heating=off&shear-thinning=off";
const ANSWERS = { measurement: "measured-to=30" };
const MARKED = ["film", "inlet", "waviness", "asperity", "surface"];
const details = ({ headline }) => headline.map(({ detail }) => detail);
const heating = ({ warnings }) => warnings.filter((text) => text.includes("Inlet heating thins"));

test("with heating off, a hot contact says so beside its films, and its Λ is not green", async (t) => {
  const page = await site.open(t, `#tool=film&${FAST}&v=1`, PHONE);
  const hot = await finalResults(page);
  assert.deepEqual(details(hot), ["Solver heat −37 %", "Solver heat −34 %", "before heat"]);
  assert.match(hot.warnings[0], /by roughly 37 %.* with a guessed β of 0.04 \/K/);
  assert.equal(await page.locator(".headline .good").count(), 0);
  assert.equal(heating(hot).length, 1);
});

test("the headline's doubt names its largest part, which an estimated α is", async (t) => {
  const page = await site.open(t);
  const [minimum, , lambda] = details(await finalResults(page));
  assert.match(minimum, /^±1\d %, mostly temperature$/);
  assert.equal(lambda, "full film");
  await field(page, "oil-entry").selectOption("grade");
  assert.match(details(await finalResults(page))[0], /^±2\d %, mostly α$/);
  await field(page, "oil-family").selectOption("ester");
  await page.locator(".problem", { hasText: "Give a measured α" }).waitFor();
  await typeInto(page, { "oil-alpha": "12" });
  assert.match(details(await finalResults(page))[0], /mostly temperature/);
});

test("with heating off, every tool with a contact warns of it", async (t) => {
  for (const { id } of TOOLS.filter(({ id }) => id !== "reference")) {
    const own = `${ANSWERS[id] ?? ""}&map-by=formula&design-lambda=50&fringe-wavelength=9+µm`;
    const page = await site.open(t, `#tool=${id}&${FAST}&${own}&v=1`);
    if (id === "batch") {
      const buffer = Buffer.from("Speed (m/s)\n1\n30");
      await page.locator("[type=file]").setInputFiles({ name: "a", mimeType: "text/csv", buffer });
    }
    await page.locator(".summary .warning", { hasText: "Inlet heating thins" }).waitFor();
    const results = await finalResults(page);
    assert.equal(heating(results).length, 1, id);
    if (MARKED.includes(id)) assert.match(details(results).join(), /heat/, id);
    await page.close();
  }
});

test("every tool that predicts with an estimated α says so beside its answer", async (t) => {
  for (const id of [...MARKED, "maps", "stribeck", "batch", "traction", "design"]) {
    const page = await site.open(t, `#tool=${id}&oil-entry=grade&map-by=formula&v=1`);
    await page
      .locator(".summary .warning", { hasText: "α is estimated" })
      .first()
      .waitFor({ state: "attached" });
    await page.close();
  }
});

test("the warning of heating differs between the systems of units by its β alone", async (t) => {
  const inUnits = async (units) =>
    heating(
      await finalResults(
        await site.open(t, `#tool=traction&u1=33+m/s&u2=27+m/s&heating=off&units=${units}&v=1`),
      ),
    );
  const [si, us] = [await inUnits("si"), await inUnits("us")];
  // Exact: 0.04 /K is 0.0222 /°F.
  assert.deepEqual(us, [si[0].replace(/0.04(\s)\/K/, "0.022$1/°F")]);
});

test("Λ just below a band's edge is not rounded onto it", async (t) => {
  const roughness = oilfilm.simulate(CONTACT).minimum / 2.97;
  const page = await site.open(t, `#tool=film&load=15&viscosity=0.08&roughness=${roughness}&v=1`);
  const { value, detail } = (await finalResults(page)).headline[2];
  assert.deepEqual([value, detail], ["2.97", "mixed"]);
});

test("a rise of temperature has its sign", async (t) => {
  const page = await site.open(t, "#tool=traction&u1=20&u2=5&units=us&v=1");
  assert.match((await finalResults(page)).headline[2].value, /^\+\d+ °F$/);
});

test("a load per length, Saybolt seconds and a power of ten can be typed", async (t) => {
  const page = await site.open(t, "#tool=film&kind=line&v=1");
  const { parameters } = await finalResults(page);
  await typeInto(page, { load: "200 N/mm", alpha: "0.4x10^2" });
  for (const system of ["SI", "US"]) {
    await page.getByRole("radio", { name: system, exact: true }).check();
    const { W, G } = (await finalResults(page)).parameters;
    assert.deepEqual([W / parameters.W, G / parameters.G].map(Math.round), [40, 2]);
  }
  assert.equal(await page.getByLabel("Unit of Load").inputValue(), "lbf/in");
  await field(page, "oil-entry").selectOption("sheet");
  await typeInto(page, { "oil-nu40": "315 SSU" });
  await page.getByText(/^That is 6[78](\.\d)? mm²\/s/).waitFor();
});

for (const [name, device] of Object.entries({ PHONE, DESKTOP })) {
  test(`${name}: no number in a table is clipped or runs into the next`, async (t) => {
    const tables = {
      "#tool=film&load=20+kN&u1=0.001&u2=0.001&v=1": ".compared small:text('÷')",
      "#tool=batch": "tbody td",
    };
    for (const [link, filled] of Object.entries(tables)) {
      const page = await site.open(t, link, device);
      await page.locator(filled).first().waitFor({ state: "attached" });
      await unfold(page);
      const faults = await page
        .locator(".table td, .compared small")
        .evaluateAll((cells) =>
          cells
            .filter((one) => one.scrollWidth > one.clientWidth + 1)
            .map((one) => one.textContent),
        );
      assert.deepEqual(faults, []);
    }
    const page = await site.open(t, "#tool=batch", device);
    await finalResults(page);
    const gaps = await page
      .locator("tbody tr")
      .first()
      .evaluate(({ cells }) => {
        const boxes = [...cells].slice(0, -1).map((cell) => {
          const text = new Range();
          text.selectNodeContents(cell);
          return text.getBoundingClientRect();
        });
        return boxes.slice(1).map((box, i) => box.left - boxes[i].right);
      });
    assert.ok(gaps.length > 5 && gaps.every((gap) => gap >= 16), String(gaps));
  });
}

test("notes come gravest first, and in the chosen units", async (t) => {
  // The engine gives the heating, a caution at this speed, apart from the yield, a warning.
  const page = await site.open(t, "#tool=film&load=20+kN&u1=5&u2=5&heating=off&units=us&v=1");
  const { warnings } = await finalResults(page);
  const at = (text) => warnings.findIndex((warning) => warning.includes(text));
  assert.ok(0 <= at("ksi") && at("ksi") < at("/°F"), warnings.join("\n"));
  assert.doesNotMatch(warnings.join(), /GPa|\/K/);
});

test("the two gravest warnings show, and the rest are a tap away", async (t) => {
  const page = await site.open(
    t,
    "#tool=film&load=8+kN&u1=30&u2=20&oil-entry=grade&oil-temperature=170+°C&v=1",
  );
  const { warnings } = await finalResults(page);
  assert.ok(warnings.length > 2, String(warnings));
  assert.match(warnings[0], /Hertz pressure is above 4/);
  const inSight = page.locator(".warning:visible");
  assert.equal(await inSight.count(), 2);
  await page.getByText(`${warnings.length - 2} more warning`).click();
  assert.equal(await inSight.count(), warnings.length);
});

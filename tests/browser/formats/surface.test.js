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
  field,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

async function finalResults(page) {
  const handle = await page.waitForFunction(() => {
    const { results } = document.querySelector("oilfilm-widget") ?? {};
    return results?.isFinal && results;
  });
  return handle.jsonValue();
}

/** Hands the tool a surface with steps of 1 µm, as opening a file does. `null` is a gap. */
async function attach(page, nx, heights) {
  await page.locator(".tool").waitFor();
  await page.locator("oilfilm-widget").evaluate(
    ({ inputs }, [nx, list]) => {
      const heights = Float64Array.from(list, (z) => z ?? NaN);
      const grid = { nx, ny: list.length / nx, dx: 1e-6, dy: 1e-6 };
      inputs.attach("surface", { name: "<b>mine</b>.csv", ...grid, heights, notes: [] });
    },
    [nx, heights],
  );
  return finalResults(page);
}

const SINE = Array.from({ length: 1000 }, (_, i) => 1e-7 * Math.cos((Math.PI * i) / 50));
const storedInputs = (page) => page.locator("oilfilm-widget").evaluate((one) => one.inputs.all());

for (const [name, device] of Object.entries({ PHONE, DESKTOP })) {
  test(`${name}: a generated surface is analysed, and its Rq goes to the calculator`, async (t) => {
    const page = await site.open(t, "#tool=surface", device);
    await typeInto(page, { ...TYPED, "surface-rq": "30" });
    await field(page, "surface-form").selectOption("none");
    await field(page, "surface-counterface").selectOption("typed");
    await typeInto(page, { "surface-counterface-rq": "40" });
    const surface = oilfilm.gaussianSurface({ rq: "30 nm", correlationLength: "10 µm" });
    const options = { form: "none", counterfaceRq: "40 nm" };
    const { lambda } = oilfilm.analyseSurface(surface, options, CONTACT);
    await finalResults(page);
    assert.equal(await tile(page, "Roughness Rq"), "30.0 nm");
    assert.equal(await tile(page, "Λ in contact"), lambda.inside.value.toPrecision(3));
    assert.match(await page.locator(".summary").textContent(), /no measurement/);
    for (const chart of await page.locator(".chart canvas").all()) await assertDrawn(chart, 200);
    await assertNoSidewaysScroll(page);

    await page.getByRole("button", { name: /in the calculator/ }).click();
    assert.equal(await field(page, "roughness").inputValue(), "50");
  });
}

test("a profile replaces the generated surface, and keeps its statistics at rest", async (t) => {
  const page = await site.open(t, "#tool=surface&surface-form=none&surface-x-to=9+µm&v=1");
  const { statistics, summits } = await attach(page, SINE.length, SINE);
  assert.ok(Math.abs(statistics.rq * Math.SQRT2 - 1e-7) < 1e-15);
  assert.ok(summits.isEstimate);
  assert.match(await page.locator(".summary").textContent(), /“<b>mine<\/b>.csv”/);
  await assertDrawn(page.locator(".chart canvas").first());

  await typeInto(page, { u1: "0", u2: "0" });
  assert.match((await finalResults(page)).warnings[0], /inside the contact is not shown/);
  assert.equal(await tile(page, "Roughness Rq"), "70.7 nm");

  await typeInto(page, { "surface-cutoff": "1" });
  await page.locator(".problem", { hasText: /^Cut-off: .*two steps/ }).waitFor();
  await typeInto(page, { "surface-cutoff": "250" });
  assert.ok((await finalResults(page)).statistics.rq < statistics.rq);
});

test("flat, tiny and mostly missing surfaces show no NaN", async (t) => {
  const page = await site.open(t, "#tool=surface");
  const sparse = Array.from({ length: 900 }, (_, i) => (i % 97 ? null : 1e-9 * (i % 7)));
  const cases = [
    [8, Array(8).fill(1)],
    [4, Array(16).fill(0)],
    [1, [1e-6]],
    [1, [0, 1e-8, 0]],
    [2, [0, 1e-8, null, 0]],
    [30, sparse],
  ];
  for (const [nx, heights] of cases) {
    const { warnings } = await attach(page, nx, heights);
    assert.match(warnings.join(), /fewer than 100/);
    assert.doesNotMatch(await page.locator(".results").innerText(), /NaN|Infinity|null|undefined/);
    assert.equal(await page.locator(".chart canvas:visible").count(), 2);
  }
});

test("a link to a measured surface asks for its file, and keeps its crop", async (t) => {
  const page = await site.open(t, "#tool=surface&surface-origin=file&surface-x-to=499+µm&v=1");
  await page.locator(".problem", { hasText: "No file is open" }).waitFor();
  assert.equal(await page.locator(".tile").count(), 0);
  await attach(page, SINE.length, SINE);
  assert.equal((await storedInputs(page))["surface-x-to"], "499 µm");
});

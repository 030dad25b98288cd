import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, field, finalResults, typeInto, useSite } from "../harness.js";

const site = useSite();

const KEYS = {
  film: "roughness",
  gears: "gears-roughness",
  bearing: "bearing-roughness",
  stribeck: "summit-roughness",
};

// Exact, by the stated rules: Ra 24 nm is Rq 30 nm, Rz 192 nm is Rq 40 nm, and together they are 50 nm.
for (const [tool, key] of Object.entries(KEYS)) {
  test(`${tool}: an Ra and an Rz answer as their Rq does, and the conversion is stated`, async (t) => {
    const start = `#tool=${tool}&bearing-by=designation&v=1`;
    const byRq = await finalResults(await site.open(t, `${start}&${key}=50 nm`));
    const address = `${start}&${key}-as=ra-rz&${key}-ra1=24 nm&${key}-rz2=192 nm`;
    const page = await site.open(t, address);
    const rounded = (results) =>
      JSON.stringify({ ...results, inputs: [] }, (_, value) => value?.toPrecision?.(6) ?? value);
    assert.equal(rounded(await finalResults(page)), rounded(byRq));
    await page
      .getByText(/1\.25 Rz\/6.*Together, Rq is 50(\.0)?\snm/)
      .waitFor({ state: "attached" });
  });
}

test("a wrong Rz is marked in its own field, and one surface takes an Ra", async (t) => {
  const page = await site.open(t, "#tool=film&roughness-as=rz-rz&v=1");
  await typeInto(page, { "roughness-rz2": "-1" });
  await field(page, "roughness-rz2").and(page.locator("[aria-invalid=true]")).waitFor();

  const surface = await site.open(t, "#tool=surface&surface-rq-as=ra&surface-rq-ra1=40 nm&v=1");
  assertNear((await finalResults(surface)).statistics.rq, 50e-9, 0.02);
});

// Exact: two alike surfaces of Ra 113.1 nm have an Rq of 200 nm together, and an Rz of six times their Ra.
test("another form of the roughness keeps its size", async (t) => {
  const page = await site.open(t, "#tool=film&roughness=200 nm&v=1");
  const { lambda } = await finalResults(page);
  for (const [choice, key, nanometres] of [
    ["ra-ra", "roughness-ra2", 113.1],
    ["ra-rz", "roughness-rz2", 678.6],
    ["rq", "roughness", 200],
  ]) {
    await field(page, "roughness-as").selectOption(choice);
    const { inputs, lambda: now } = await finalResults(page);
    assertNear(inputs.find((input) => input.key === key).value, nanometres * 1e-9, 1e-3);
    assertNear(now.value ?? now, lambda.value ?? lambda, 1e-3);
  }
});

test("an empty box takes the units that are chosen", async (t) => {
  const page = await site.open(t, "#tool=oil&oil-entry=grade&v=1");
  const unit = field(page, "oil-alpha").locator("+ select");
  assert.equal(await unit.inputValue(), "/GPa");
  await page.getByRole("radio", { name: "US" }).check();
  assert.equal(await unit.inputValue(), "/ksi");
  assert.equal(await field(page, "oil-alpha").inputValue(), "");
});

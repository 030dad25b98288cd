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
    const byRq = await finalResults(await site.open(t, `#tool=${tool}&${key}=50 nm&v=1`));
    const address = `#tool=${tool}&${key}-as=ra-rz&${key}-ra1=24 nm&${key}-rz2=192 nm&v=1`;
    const page = await site.open(t, address);
    const rounded = (results) =>
      JSON.stringify(results, (_, value) =>
        typeof value === "number" ? value.toPrecision(6) : value,
      );
    const { notes, codedNotes, ...numbers } = await finalResults(page);
    assert.equal(rounded({ ...byRq, ...numbers }), rounded(byRq));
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

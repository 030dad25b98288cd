import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { NARROW, assertAccessible, showEverything } from "../checks.js";
import { assertNoSidewaysScroll, typeInto, unfold, useSite } from "../harness.js";

const site = useSite();

test("every switch, field and view of a real oil has no serious finding", async (t) => {
  const link = "heating=on&shear-thinning=on&oil-supply=on&track-length=0.3&oil-entry=fluid&u1=2";
  for (const view of ["temperature", "stress"]) {
    const page = await site.open(t, `#tool=film&${link}&inside=${view}&v=1`, NARROW);
    await showEverything(page);
    await assertNoSidewaysScroll(page);
    await assertAccessible(page);
  }
});

test("the wide page and its error messages have no serious finding", async (t) => {
  const page = await site.open(t);
  await typeInto(page, { viscosity: "40 Pa·s", load: "x" });
  await assertAccessible(page);
});

test("saved cases and their comparison have no serious finding", async (t) => {
  const page = await site.open(t, "", NARROW);
  await page.getByRole("button", { name: "Cases" }).click();
  const sample = fileURLToPath(new URL("../../data/cases-v1.json", import.meta.url));
  await page.locator(".cases [type=file]").setInputFiles(sample);
  await page.getByText("Imported 2 cases").waitFor();
  await assertAccessible(page);
  await page.getByRole("button", { name: "Compare", exact: true }).click();
  await page.getByText("Calculated just now").waitFor();
  await assertAccessible(page);
});

test("the overview has no serious finding", async (t) => {
  const page = await site.open(t, "#tool=all", NARROW);
  await page.getByRole("searchbox").fill("Moes");
  await assertNoSidewaysScroll(page);
  await assertAccessible(page);
});

test("the dialogs that export and embed have no serious finding", async (t) => {
  for (const name of [/^Export “/, "Embed"]) {
    const page = await site.open(t, "#tool=gears", NARROW);
    await page.getByRole("button", { name }).click();
    await page.locator("dialog canvas").first().waitFor();
    await unfold(page);
    const overflow = await page
      .locator("dialog")
      .evaluate((one) => one.scrollWidth - one.clientWidth);
    assert.equal(overflow, 0);
    await assertAccessible(page);
  }
});

test("the manual has no serious finding", async (t) => {
  for (const name of ["index", "tasks/contact", "theory/solver", "reference/api"]) {
    const page = await site.open(t, `manual/${name}.html`, NARROW);
    await assertNoSidewaysScroll(page);
    await assertAccessible(page);
  }
});

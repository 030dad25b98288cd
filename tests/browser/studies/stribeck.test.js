import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  assertDrawn,
  assertNoSidewaysScroll,
  exported,
  field,
  finalResults,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();
const finished = (page) => page.getByText("From the summits' statistics.").waitFor();

test("the thesis's example gives its curves, and a parameter can be varied", async (t) => {
  const page = await site.open(t, "#tool=stribeck", PHONE);
  await field(page, "example").selectOption("Sloetjes' example");
  await typeInto(page, { u1: "0.01" });
  await finished(page);
  // The reference curves of the native tests, at 0.01 m/s.
  assert.ok(Math.abs((await tile(page, "Friction")) / 0.063 - 1) < 0.15);
  assert.ok(Math.abs((await tile(page, "With micro-EHL")) / 0.039 - 1) < 0.15);
  await page.getByText(/of molecular size/).waitFor();
  await page.getByLabel("Vary").selectOption("radius");
  await page.locator(".legend").getByText("Micro-EHL × 2").waitFor();
  await assertDrawn(page.locator("canvas").first());
  const csv = String(await exported(page));
  assert.equal(csv.trim().split("\r\n").length, 51);
  await assertNoSidewaysScroll(page);
});

test("a link without its surface says so, and a bad range names its field", async (t) => {
  const page = await site.open(t, "#tool=stribeck&summit-source=surface&v=1");
  await page.getByText(/No surface has been sent here/).waitFor();
  await page.locator("summary", { hasText: /^Curve$/ }).click();
  await typeInto(page, { "stribeck-from": "20 m/s" });
  await page.locator(".problem", { hasText: /^Greatest sum speed: / }).waitFor();
});

test("the surface tool hands over its summits", async (t) => {
  const page = await site.open(t, "#tool=surface");
  await page.getByRole("button", { name: /Stribeck/ }).click();
  await page.getByText(/^From the \d+ summits of /).waitFor();
  await page.getByRole("button", { name: /^Slide by/ }).click();
  assert.ok((await finalResults(page)).boundary.own.friction > 0);
});

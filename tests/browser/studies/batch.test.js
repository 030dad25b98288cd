import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import {
  CONTACT,
  PHONE,
  TYPED,
  assertNoSidewaysScroll,
  downloaded,
  field,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

async function paste(page, text) {
  await page.getByRole("button", { name: "Paste a table" }).click();
  await page.locator("textarea").fill(text);
  await page.getByRole("button", { name: "Read this" }).click();
}

test("a pasted table comes back with films, its bad row in place and its text inert", async (t) => {
  const page = await site.open(t, "#tool=batch", PHONE);
  await typeInto(page, TYPED);
  await paste(page, "Name\tSpeed (m/s)\n=HYPERLINK(1)\t1\n<img src=x>\tfast\nlast\t0,5");
  await page.locator(".warning", { hasText: /^Line 3: Speed \(m\/s\): / }).waitFor();
  assert.equal(await tile(page, "Without a film"), "1");
  assert.equal(await page.locator("oilfilm-widget img").count(), 0);
  await assertNoSidewaysScroll(page);
  const rows = String(await downloaded(page.getByRole("button", { name: "Save as CSV" })))
    .trim()
    .split("\r\n");
  const [name, , minimum] = rows[1].split(",");
  assert.deepEqual([rows.length, name], [4, "'=HYPERLINK(1)"]);
  assert.ok(Math.abs(minimum / (oilfilm.film(CONTACT).minimum * 1e9) - 1) < 1e-6);
});

test("the solver's run can be cancelled, and a bad header is explained", async (t) => {
  const page = await site.open(t, "#tool=batch");
  await field(page, "batch-source").selectOption("solver");
  await page.getByText("Solved", { exact: true }).waitFor();
  await paste(page, `Load (N)\n${"500\n".repeat(900)}`);
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.getByText(/^Stopped/).waitFor();
  await page.locator("textarea").fill("Load (mm)\n5");
  await page.getByRole("button", { name: "Read this" }).click();
  await page.locator(".file .error", { hasText: /not a unit of force/ }).waitFor();
  assert.equal(await page.locator(".tile").count(), 0);
});

test("the saved table has the user's decimal mark throughout, and opens again", async (t) => {
  for (const [locale, row] of [
    ["de-DE", /^v1.2 a;1250,5;0,5 m\/s;\d+,\d+;\d+,\d+;/],
    ["en-GB", /^v1.2 a,1250.5,0.5 m\/s,\d+\.\d+,\d+\.\d+,/],
  ]) {
    const page = await site.open(t, "#tool=batch", { ...PHONE, locale });
    await paste(page, "Name\tLoad (N)\tSpeed\nv1.2 a\t1.250,5\t0.5 m/s");
    await page.getByText("Pasted text.").waitFor();
    const saved = await downloaded(page.getByRole("button", { name: "Save as CSV" }));
    assert.match(String(saved).split("\r\n")[1], row);
    const [{ minimum }] = oilfilm.batch(saved, CONTACT).rows;
    assert.equal(minimum, oilfilm.film({ ...CONTACT, load: 1250.5, u1: 0.5, u2: 0.5 }).minimum);
  }
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertNoSidewaysScroll, field, useSite } from "../harness.js";

const site = useSite();

/** Ten periods of a cosine of amplitude 2, whose Rq is √2. */
const ROWS = Array.from({ length: 400 }, (_, i) => [
  i / 2,
  2 * Math.cos((Math.PI * (i + 0.5)) / 20),
]);
const text = (header, separator) =>
  [header, ...ROWS.map((row) => row.join(separator))].join("\r\n");
const choose = (page, name, content) =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
const showsRq = (page, unit) =>
  page
    .locator(".tile", { hasText: new RegExp(`Rq1\\.41\\s${unit}`) })
    .first()
    .waitFor();

test("a chosen, a dropped and a pasted profile are read, and a name stays text", async (t) => {
  const page = await site.open(t, "#tool=surface&surface-origin=file&v=1");
  await page
    .getByText(/No file is open/)
    .first()
    .waitFor();
  await choose(page, "<img src=x>.csv", text("x (µm);Z [um]", ";").replaceAll(".", ","));
  await showsRq(page, "µm");
  assert.equal(await page.locator("oilfilm-widget img").count(), 0);

  const dataTransfer = await page.evaluateHandle(
    (content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], "dropped.txt"));
      return transfer;
    },
    text("x [µm] z [nm]", " "),
  );
  await page.locator(".file").dispatchEvent("drop", { dataTransfer });
  await showsRq(page, "nm");

  await page.getByRole("button", { name: "Paste columns" }).click();
  await page.getByLabel("Pasted columns").fill(text("x (mm)\tz (µm)", "\t"));
  await page.getByRole("button", { name: "Read this" }).click();
  await showsRq(page, "µm");
});

test("without units the page asks, beside a preview", async (t) => {
  const page = await site.open(t, "#tool=surface", PHONE);
  await choose(page, "bare.txt", text("", "\t"));
  await page.getByRole("region", { name: "The file's first rows" }).waitFor();
  await assertNoSidewaysScroll(page);
  for (let asked = 0; asked < 2; asked++) {
    const question = page.locator(".questions [aria-invalid=true]");
    const name = await question.getAttribute("name");
    await question.selectOption("µm");
    await page.locator(`[name=${name}][aria-invalid=false]`).waitFor({ state: "attached" });
  }
  await showsRq(page, "µm");
});

test("a guess at marks for no data is a warning, and can be overruled", async (t) => {
  const page = await site.open(t, "#tool=surface");
  await choose(page, "a.csv", text("x (µm),z (µm)", ",").replace(/\n50,.*/, "\n50,-25400"));
  const warning = page.locator(".warning", { hasText: "One value, -25400" });
  await warning.waitFor();
  await page.getByText("How the file is read", { exact: true }).click();
  await page.getByLabel("Far-out values").selectOption("kept");
  await warning.waitFor({ state: "detached" });
});

test("a damaged file names its line, and the last surface is kept", async (t) => {
  const page = await site.open(t, "#tool=surface");
  await choose(page, "good.csv", text("x (µm),z (µm)", ","));
  await showsRq(page, "µm");
  await choose(page, "bad.csv", text("x (µm),z (µm)", ",").replace("\r\n50,", "\r\n50,oops"));
  await page.locator(".message.error", { hasText: /[Ll]ine 102/ }).waitFor();
  await page.getByRole("button", { name: "Go on without this file" }).click();
  await showsRq(page, "µm");
  assert.equal(await field(page, "surface-origin").inputValue(), "file");
});

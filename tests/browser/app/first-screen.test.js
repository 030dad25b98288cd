// What a visitor sees without scrolling, and how they find the other tools.

import assert from "node:assert/strict";
import { test } from "node:test";
import { TOOLS } from "../../../www/tools/index.js";
import { PHONE, field, goTo, typeInto, useSite } from "../harness.js";

const site = useSite();

test("the overview has each tool's picture, and finds it by the field's words", async (t) => {
  const page = await site.open(t, "#tool=all");
  const found = page.locator(".overview li:visible strong");
  await found.first().waitFor();
  assert.deepEqual(
    await found.allTextContents(),
    TOOLS.map(({ title }) => title),
  );
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await page.waitForFunction(
      (scheme) =>
        [...document.querySelectorAll(".overview img")].every(
          (one) => one.naturalWidth && one.currentSrc.includes(scheme),
        ),
      colorScheme,
    );
  }
  const searches = {
    Kapitza: ["Kapitza maps", "Inlet theory"],
    asperities: ["Roughness peaks"],
    "micro-EHL": ["Roughness peaks", "Stribeck curve", "Waviness and dents"],
    microehl: ["Roughness peaks", "Stribeck curve", "Waviness and dents"],
    "MOES chart": ["Kapitza maps"],
    κ: ["Bearings"],
    "<i>zzz": [],
  };
  for (const [text, titles] of Object.entries(searches)) {
    await page.getByRole("searchbox").fill(text);
    assert.deepEqual(await found.allTextContents(), titles, text);
  }
  await page.getByText("No tool for “<i>zzz”.").waitFor();
});

test("the inputs outlast the way through the overview, and a reload there", async (t) => {
  const page = await site.open(t, "", PHONE);
  await typeInto(page, { load: "77" });
  await page.getByRole("link", { name: "All tools" }).click();
  await page.reload();
  await goTo(page, "maps");
  assert.equal(await page.locator("[aria-current=page]").textContent(), "Kapitza maps");
  await page.getByText("Your P").waitFor();
  assert.equal(await field(page, "load").inputValue(), "77");
});

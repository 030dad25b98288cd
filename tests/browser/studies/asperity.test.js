import assert from "node:assert/strict";
import { test } from "node:test";
import {
  DESKTOP,
  PHONE,
  assertDrawn,
  assertNoSidewaysScroll,
  exported,
  field,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();
const summary = (page) => page.locator(".summary").textContent();

for (const [name, device] of Object.entries({ PHONE, DESKTOP })) {
  test(`${name}: a peak that would touch rides on oil, in every chart`, async (t) => {
    const page = await site.open(t, "#tool=asperity", device);
    const atEdge = parseFloat(await tile(page, "Tip film"));
    assert.match(await summary(page), /would touch.*rides on/);
    assert.equal(await page.locator(".warning").count(), 0);
    await typeInto(page, { "asperity-position": "0" });
    assert.ok(parseFloat(await tile(page, "Tip film")) > atEdge);

    await assertDrawn(page.locator(".chart canvas").first(), 200);
    const card = page.locator(".card", { hasText: "How the film changes" });
    for (const tab of ["Speed", "Pressure", "Height", "Radius", "Slope"]) {
      await card.getByRole("radio", { name: tab }).check();
      await assertDrawn(card.locator("canvas"), 200);
      const csv = String(await exported(card));
      assert.match(csv, new RegExp(`${tab}.*Cylinder.*Sphere.*Wedge.*Cone`, "is"));
    }
    await assertNoSidewaysScroll(page);
  });
}

test("the flooded example gives the thesis's Table 3.2", async (t) => {
  const page = await site.open(t, "#tool=asperity");
  await field(page, "example").selectOption({ label: "Sloetjes' ridge, flooded" });
  const film = parseFloat(await tile(page, "Tip film"));
  assert.ok(Math.abs(film / (1.29 * 256) - 1) < 0.005, String(film));
  assert.match(await tile(page, "Pressure rise"), /^3\.2[456] GPa/);
  assert.match(await summary(page), /exceeds the surrounding film/);
  assert.equal(await field(page, "load").isVisible(), false);
});

test("pure rolling has no micro film, and a place outside the contact is refused", async (t) => {
  const page = await site.open(t, "#tool=asperity&asperity-sliding-from=contact&v=1");
  assert.equal(await tile(page, "Tip film"), "0 nm");
  assert.match(await summary(page), /With no sliding there is no micro film/);
  await typeInto(page, { u2: "1.1", "asperity-position": "2" });
  assert.match(await page.locator(".problem").textContent(), /^Position: It must be from/);
  await typeInto(page, { "asperity-position": "0,5" });
  assert.match(await summary(page), /rides on/);
});

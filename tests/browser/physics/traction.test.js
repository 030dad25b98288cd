import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import {
  DESKTOP,
  PHONE,
  assertDrawn,
  assertNoSidewaysScroll,
  exported,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

const CONTACT = {
  geometry: { kind: "point" },
  bodies: [{ radius: 0.0127, material: "steel" }, { material: "steel" }],
  ...{ load: 50, u1: 1, u2: 1, lubricant: { viscosity: 0.04, alpha: 20e-9 } },
};

const friction = (options, load = 50) =>
  oilfilm.traction({ ...CONTACT, load }, options).friction.toPrecision(2);

for (const [name, device] of Object.entries({ PHONE, DESKTOP })) {
  test(`${name}: the quick model shows at once, and follows the inputs`, async (t) => {
    const page = await site.open(t, "#tool=traction&traction-method=quick&v=1", device);
    assert.equal(await tile(page, "Friction"), friction({ slideRollRatio: 0.1 }));
    assert.match(await page.locator(".summary").textContent(), /far less certain.*Eyring stress/);
    for (const { law, thermal } of oilfilm.traction(CONTACT, { slideRollRatio: 0.1 }).laws) {
      const row = page.getByRole("row", { name: new RegExp(`^${law}`, "i") });
      assert.equal(
        await row.getByRole("cell").last().textContent(),
        thermal > 1 ? "over 1" : thermal.toPrecision(2),
      );
    }
    await typeInto(page, {
      load: "200",
      "thinning-eyring-stress": "3 MPa",
      sliding: "50,0",
    });
    assert.equal(
      await tile(page, "Friction"),
      friction({ slideRollRatio: 0.5, eyringStress: 3e6 }, 200),
    );

    const charts = await page.locator(".chart canvas").all();
    assert.equal(charts.length, 2);
    for (const chart of charts) await assertDrawn(chart, 200);
    for (const [label, heading] of [
      ["Friction by each law", /Carreau.*Habchi.*Bair-Winer/],
      ["Power loss", /Eyring \(W\)/],
      ["Film heating", /Eyring \(K\)/],
    ]) {
      await page.getByRole("combobox", { name: "Show" }).selectOption({ label });
      const csv = await exported(page);
      assert.match(csv.toString(), heading);
    }
    await assertNoSidewaysScroll(page);
  });
}

test("a link sets the law and its options", async (t) => {
  const link = "traction-law=habchi&traction-elastic=on&traction-thermal=off&load=1000";
  const page = await site.open(t, `#tool=traction&v=1&${link}&traction-slide-roll-ratio=0.001`);
  const options = { law: "habchi", elastic: true, thermal: false, slideRollRatio: 0.001 };
  assert.equal(await tile(page, "Friction"), friction(options, 1000));
  assert.notEqual(friction(options, 1000), friction({ ...options, elastic: false }, 1000));
  assert.equal(await tile(page, "Film heating"), "–");
});

test("pure rolling is explained, and a bad constant is named", async (t) => {
  const page = await site.open(t, "#tool=traction&traction-method=quick&v=2");
  assert.equal(await tile(page, "Friction"), "0");
  assert.match(await page.locator(".summary").textContent(), /Nothing slides/);
  await typeInto(page, { u1: "1.2", u2: "0.8", "thinning-eyring-stress": "0" });
  assert.match(await page.locator(".problem").textContent(), /^Eyring stress: .*greater than zero/);
  await typeInto(page, { "thinning-eyring-stress": "5 MPa" });
  assert.equal(await tile(page, "Friction"), friction({ slidingSpeed: 0.4 }));
});

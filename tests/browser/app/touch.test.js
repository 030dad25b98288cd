import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, field, finalResults, tile, typeInto, useSite } from "../harness.js";

const site = useSite();

const key = (page, name) => page.getByRole("button", { name, exact: true });

/** Drags a finger from an element's middle, through the browser's own gesture handling. */
async function swipe(element, right, down) {
  await element.evaluate((node) => node.scrollIntoView({ block: "center" }));
  const page = element.page();
  const { x, y, width, height } = await element.boundingBox();
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, touchPoints, timestamp) =>
    devtools.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp });
  const at = (part) => [{ x: x + width / 2 + part * right, y: y + height / 2 + part * down }];
  const start = await page.evaluate(() => scrollY);
  await touch("touchStart", at(0));
  for (let step = 1; step <= 8; step++) await touch("touchMove", at(step / 8));
  // A finger that rests before it lifts starts no fling.
  await touch("touchEnd", [], Date.now() / 1000 + 0.2);
  return { scrolled: (await page.evaluate(() => scrollY)) - start };
}

test("a number pad gets a minus sign, an exponent and letters", async (t) => {
  const page = await site.open(t, "", PHONE);
  const speed = field(page, "u2");
  await typeInto(page, { u2: "" });
  await speed.tap();
  assert.equal(await speed.getAttribute("inputmode"), "decimal");
  await key(page, "Minus sign").tap();
  await page.keyboard.type("25");
  // A warning that arrives above the form would move the keys from under a tap.
  await finalResults(page);
  await key(page, "Exponent").tap();
  await key(page, "Minus sign").tap();
  await page.keyboard.type("2");
  assert.equal(await speed.inputValue(), "-25e-2");
  assert.match(await tile(page, "Minimum film"), /\d nm/);
  assert.equal(await page.locator(".stale").count(), 0);

  await finalResults(page);
  await key(page, "Letters").tap();
  assert.equal(await speed.getAttribute("inputmode"), "text");
  await page.keyboard.type(" ft/min");
  await page.waitForURL(/u2=-25e-2\+ft/);
  await field(page, "load").tap();
  assert.equal(await speed.getAttribute("inputmode"), "decimal");
  await page.locator(".keys").nth(1).waitFor({ state: "detached" });
  const keys = await page.locator(".keys").boundingBox();
  for (const text of await page
    .locator(".group")
    .first()
    .locator(":is(label, .hint, input):visible")
    .all()) {
    const { y, height } = await text.boundingBox();
    assert.ok(y >= keys.y + keys.height || y + height <= keys.y, "the keys cover something");
  }
});

test("a legend opens by a tap into targets of 44 px", async (t) => {
  const page = await site.open(t, "#tool=gears", PHONE);
  const legend = page.locator(".stage .legend");
  await legend.getByRole("button").tap();
  const central = legend.getByRole("button", { name: "Central" });
  assert.ok((await central.boundingBox()).height >= 44);
  await central.tap();
  assert.equal(await central.getAttribute("aria-pressed"), "false");
});

test("a finger drags a slider, and the contact is solved when it lifts", async (t) => {
  const page = await site.open(t, "", PHONE);
  await finalResults(page);
  await swipe(page.getByRole("slider", { name: "Mean speed" }), 30, 0);
  const { source, parameters } = await finalResults(page);
  assert.ok(source === "solver" && parameters.meanSpeed > 2, String(parameters.meanSpeed));
});

test("a real keyboard gets no extra keys", async (t) => {
  const page = await site.open(t);
  await field(page, "load").click();
  assert.equal(await page.locator(".keys").count(), 0);
});

for (const title of ["How the film changes", "The contact"]) {
  test(`“${title}” reads by a tap or a sideways drag, and lets the page scroll`, async (t) => {
    const page = await site.open(t, "", PHONE);
    await page.getByText(/^Solved numerically/).waitFor();
    const plot = page
      .locator("section", { has: page.getByRole("heading", { name: title, exact: true }) })
      .locator(".plot:visible")
      .first();
    const readout = plot.locator(".readout");
    const position = async () =>
      parseFloat((await readout.locator("b").first().innerText()).replace("−", "-"));
    await plot.tap();
    assert.ok(await readout.isVisible());
    const middle = await position();

    assert.equal((await swipe(plot, 50, 0)).scrolled, 0);
    assert.ok(await readout.isVisible());
    assert.ok((await position()) > middle);

    assert.ok((await swipe(plot, 0, -150)).scrolled > 100, "the chart trapped the scroll");
    assert.ok(await readout.isHidden());
  });
}

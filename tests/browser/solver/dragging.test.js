// The sliders, and the picture that follows them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { exported, field, finalResults, tile, useSite } from "../harness.js";

const site = useSite();

const IDEAL = "#tool=film&v=1";
const sliderOf = (page, name) => page.getByRole("slider", { name });

/** Takes hold of a slider's middle, and gives a way to move to a share of its length. */
async function hold(slider) {
  const [{ x, y, width, height }, { mouse }] = [await slider.boundingBox(), slider.page()];
  const moveTo = (share) => mouse.move(x + share * width, y + height / 2);
  await moveTo(0.5);
  await mouse.down();
  return moveTo;
}

/** Each chart's picture, and apart from it the strips that hold its axes' labels. */
const pictures = (page) =>
  page.locator(".stage canvas").evaluateAll((canvases) =>
    canvases.map((canvas) => {
      const { width, height } = canvas;
      const part = (...box) =>
        canvas
          .getContext("2d")
          .getImageData(...box)
          .data.join();
      const axes =
        part(0, height - 36, width, 36) + part(0, 0, 40, height) + part(width - 40, 0, 40, height);
      return { whole: canvas.toDataURL(), axes };
    }),
  );

test("a drag shows the fitted film and the isothermal picture on still axes, and its release solves", async (t) => {
  const page = await site.open(t, `${IDEAL}&u1=1.2&u2=0.8`);
  await finalResults(page);
  const moveTo = await hold(sliderOf(page, "Mean speed"));
  const [seen, films] = [[], []];
  for (const share of [0.6, 0.7]) {
    await moveTo(share);
    await page.getByText("Isothermal, ideal oil. Let go").waitFor();
    await page.waitForTimeout(600);
    seen.push(await pictures(page));
    films.push(parseFloat(await tile(page, "Minimum film")));
  }
  assert.ok(films[1] > films[0], String(films));
  for (const chart of [0, 1]) {
    assert.ok(seen[0][chart].whole !== seen[1][chart].whole, "the picture stood still");
    assert.ok(seen[0][chart].axes === seen[1][chart].axes, "the axes moved");
  }
  const { isFinal, headline } = await page.locator("oilfilm-widget").evaluate((one) => one.results);
  assert.deepEqual([isFinal, headline[0].detail], [false, "Fitted, ideal oil"]);

  await page.mouse.up();
  const { source, minimum } = await finalResults(page);
  await page.getByText("Your contact, solved.").waitFor();
  const [u1, u2] = await Promise.all(["u1", "u2"].map((key) => field(page, key).inputValue()));
  assert.ok(u1 > 3 && Math.abs(u1 / u2 - 1.5) < 1e-5, `${u1}, ${u2}`);
  assert.ok(source === "solver" && Math.abs((minimum * 1e9) / films[1] - 1) < 0.015);
});

test("a drag off the scale says so, and one that ends where it began gives the solution back", async (t) => {
  const page = await site.open(t, IDEAL);
  const before = await finalResults(page);
  const moveTo = await hold(sliderOf(page, "Mean speed"));
  await moveTo(0.99);
  await page.getByText("off the scale").waitFor();
  await moveTo(0.5);
  await page.mouse.up();
  assert.equal((await finalResults(page)).minimum, before.minimum);
  assert.equal(await page.locator(".outdated").count(), 0);
});

test("a pinned curve stays while the contact changes", async (t) => {
  const page = await site.open(t, `${IDEAL}&inside=along`);
  await finalResults(page);
  const columns = async (heading) => {
    const [headings, ...rows] = String(await exported(page))
      .trim()
      .split("\r\n")
      .map((row) => row.replaceAll(/"[^"]*"/g, "x").split(","));
    return rows.map((row) => row[headings.indexOf(heading)]).filter(Boolean);
  };
  const first = await columns("Film (nm)");
  await page.getByRole("button", { name: "Pin curves" }).click();
  await sliderOf(page, "Mean speed").fill("0.3");
  await finalResults(page);
  await page.getByText(/^Dashed: 1.00\sm\/s, 50.0\sN/).waitFor();
  assert.ok(first.length > 50);
  assert.deepEqual(await columns("Pinned film (nm)"), first);
  assert.notDeepEqual(await columns("Film (nm)"), first);
  await page.getByRole("button", { name: "Unpin" }).click();
  assert.deepEqual(await columns("Pinned film (nm)"), []);
});

test("the keyboard moves a load that was typed per length, in its own unit", async (t) => {
  const page = await site.open(t, `${IDEAL}&kind=line&length=10+mm&load=200+N/mm`);
  await sliderOf(page, "Load").press("ArrowRight");
  assert.equal(await field(page, "load").inputValue(), "209");
  assert.equal(await sliderOf(page, "Load").getAttribute("aria-valuetext"), "209\u00a0N/mm");
  assert.equal((await finalResults(page)).source, "solver");
});

test("an oil with a data sheet has a slider for its temperature, and a contact at rest can be started", async (t) => {
  const page = await site.open(t, `${IDEAL}&oil-entry=grade&u1=0&u2=0`);
  await sliderOf(page, "Temperature").press("ArrowRight");
  assert.equal(await field(page, "oil-temperature").inputValue(), "71");
  assert.equal(await sliderOf(page, "Viscosity").count(), 0);
  await sliderOf(page, "Mean speed").fill("0");
  assert.equal((await finalResults(page)).parameters.meanSpeed, 1);
});

test("another tool's axes stay too, as long as its curves are within them", async (t) => {
  const page = await site.open(t, "#tool=gears");
  await finalResults(page);
  const [before] = await pictures(page);
  const moveTo = await hold(sliderOf(page, "Speed"));
  await moveTo(0.25);
  const [during] = await pictures(page);
  await page.mouse.up();
  await finalResults(page);
  const [after] = await pictures(page);
  assert.ok(
    during.whole !== before.whole && during.axes === before.axes && after.axes !== before.axes,
  );
});

test("pinning under an invalid input only repeats the message", async (t) => {
  const page = await site.open(t, IDEAL);
  await finalResults(page);
  await field(page, "load").fill("x");
  await page.getByRole("button", { name: "Pin curves" }).click();
  await page.locator(".problem", { hasText: /^Load: .*not a number/ }).waitFor();
});

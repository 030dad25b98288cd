// The sliders, and the picture that follows them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, exported, field, finalResults, tile, useSite } from "../harness.js";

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
const pictures = (page, hasRightAxis = true) =>
  page.locator(".stage canvas").evaluateAll(
    (canvases, hasRightAxis) =>
      canvases.map((canvas) => {
        const { width, height } = canvas;
        const part = (...box) =>
          canvas
            .getContext("2d")
            .getImageData(...box)
            .data.join();
        const [side, foot] = [40, 36].map((size) => (size * width) / canvas.clientWidth);
        const right = hasRightAxis ? part(width - side, 0, side, height) : "";
        const axes = part(0, height - foot, width, foot) + part(0, 0, side, height) + right;
        return { whole: canvas.toDataURL(), axes, width };
      }),
    hasRightAxis,
  );

test("a drag shows the fitted film and the isothermal picture on still axes, and its release solves", async (t) => {
  const page = await site.open(t, `${IDEAL}&u1=1.2&u2=0.8`);
  await finalResults(page);
  const moveTo = await hold(sliderOf(page, "Mean speed"));
  const [seen, films] = [[], []];
  for (const share of [0.6, 0.7]) {
    const canvas = await page.locator(".inside canvas").last().elementHandle();
    const last = await canvas.evaluate((one) => one.toDataURL());
    await moveTo(share);
    await page.getByText("Isothermal, ideal oil. Let go").waitFor();
    await page.waitForFunction(
      ([one, last]) => !one.closest(".outdated") && one.toDataURL() !== last,
      [canvas, last],
    );
    seen.push(await pictures(page));
    films.push(parseFloat(await tile(page, "Minimum film")));
  }
  assert.ok(films[1] > films[0], String(films));
  for (const chart of [0, 1]) {
    assert.ok(seen[0][chart].whole !== seen[1][chart].whole, "the picture stood still");
    assert.ok(seen[0][chart].axes === seen[1][chart].axes, "the axes moved");
  }
  const { isFinal, headline } = await page.locator("oilfilm-widget").evaluate((one) => one.results);
  assert.deepEqual([isFinal, headline[0].detail], [false, "Estimate"]);

  await page.mouse.up();
  const { source, minimum } = await finalResults(page);
  await page.getByText("Your contact, solved.").waitFor();
  const [u1, u2] = await Promise.all(["u1", "u2"].map((key) => field(page, key).inputValue()));
  assert.ok(u1 > 3 && Math.abs(u1 / u2 - 1.5) < 1e-5, `${u1}, ${u2}`);
  assert.ok(source === "solver" && Math.abs((minimum * 1e9) / films[1] - 1) < 0.015);
});

test("the picture follows a drag that never pauses", async (t) => {
  const page = await site.open(t, IDEAL);
  await finalResults(page);
  // Each solution then arrives after the slider has moved on.
  await sliderOf(page, "Mean speed").evaluate((input) => {
    const send = Worker.prototype.postMessage;
    const move = () => {
      input.stepUp(input.valueAsNumber > 0.3 ? -20 : 1);
      input.dispatchEvent(new Event("input"));
    };
    Worker.prototype.postMessage = function (...message) {
      queueMicrotask(move);
      send.apply(this, message);
    };
    move();
  });
  await page.getByRole("img", { name: /^Film ÷ central film/ }).waitFor();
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

test("another tool's axes stay while its curves are within them, and its release is sharp", async (t) => {
  for (const [tool, name] of Object.entries({ gears: "Speed", inlet: "Mean speed" })) {
    const page = await site.open(t, `#tool=${tool}`);
    await finalResults(page);
    const [[before], seen] = [await pictures(page, false), []];
    const moveTo = await hold(sliderOf(page, name));
    for (const share of [0.4, 0.25]) {
      await moveTo(share);
      seen.push((await pictures(page, false))[0]);
    }
    await page.mouse.up();
    await finalResults(page);
    const [after] = await pictures(page, false);
    assert.ok(seen[0].whole !== seen[1].whole, `${tool}: the picture stood still`);
    assert.ok(seen[0].axes === seen[1].axes, `${tool}: the axes moved`);
    assert.ok(after.axes !== before.axes, `${tool}: the axes were not fitted again`);
    assert.equal(after.width, before.width);
  }
});

test("a slider stays under the finger while the answer above it grows", async (t) => {
  const page = await site.open(t, "#tool=asperity", PHONE);
  await finalResults(page);
  const [slider, headline] = [sliderOf(page, "Height"), page.locator(".headline")];
  // A word to a line, so that a longer answer is a taller one in any font.
  await headline.evaluate((one) => (one.style.wordSpacing = "60px"));
  await slider.scrollIntoViewIfNeeded();
  const before = [await slider.boundingBox(), await headline.boundingBox()];
  await (
    await hold(slider)
  )(0);
  assert.ok((await headline.boundingBox()).height > before[1].height);
  assert.equal((await slider.boundingBox()).y, before[0].y);
});

test("a peak has a slider only for the size that its shape has", async (t) => {
  const page = await site.open(t, "#tool=asperity");
  const last = page.locator(".sliders label:visible").last();
  assert.equal(await last.textContent(), "Tip radius");
  await field(page, "asperity-shape").selectOption("cone");
  assert.equal(await last.textContent(), "Flank slope S");
  assert.equal(await sliderOf(page, "Tip radius").count(), 0);
});

test("a dragged target is met by the fit, and by the solver on release", async (t) => {
  const page = await site.open(t, "#tool=design&v=1");
  const before = await finalResults(page);
  await (
    await hold(sliderOf(page, "Target Λ"))
  )(0.75);
  await page.getByText("Estimate", { exact: true }).waitFor();
  const fitted = await page.locator("oilfilm-widget").evaluate((one) => one.results.value);
  await page.mouse.up();
  const { value, headline } = await finalResults(page);
  assert.equal(headline[0].detail, "Solved");
  // Invariant: films that agree to 2 % need speeds that agree to 3 %.
  assert.ok(fitted > 1.5 * before.value && Math.abs(fitted / value - 1) < 0.03);
});

test("pinning under an invalid input only repeats the message", async (t) => {
  const page = await site.open(t, IDEAL);
  await finalResults(page);
  await field(page, "load").fill("x");
  await page.getByRole("button", { name: "Pin curves" }).click();
  await page.locator(".problem", { hasText: /^Load: .*not a number/ }).waitFor();
});

// The solved passage in "Waviness and dents", and the ways to it from the other tools.

import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import {
  CONTACT,
  DESKTOP,
  PHONE,
  TYPED,
  assertDrawn,
  assertNear,
  assertNoSidewaysScroll,
  downloaded,
  field,
  finalResults,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

const CALM = { ...DESKTOP, reducedMotion: "reduce" };
const ROLLER = "#tool=waviness&kind=line&load=2000+N&v=1";
const scrubber = (page) => page.getByRole("slider", { name: "Time" });
const status = (page) => page.locator(".stage .status span");
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const picture = (page) =>
  page
    .locator(".stage canvas")
    .first()
    .evaluate((one) => one.toDataURL());

for (const [name, device] of Object.entries({ PHONE, DESKTOP })) {
  test(`${name}: the estimate comes first, and the solution plays while it is solved`, async (t) => {
    const page = await site.open(t, "#tool=waviness", device);
    await typeInto(page, { ...TYPED, "waviness-wavelength": "80" });
    await status(page)
      .filter({ hasText: /^Solving, \d+\s%\. First crest at/ })
      .waitFor();
    assert.equal(await page.locator(".tile small").first().textContent(), "estimate");
    await page.getByRole("button", { name: "Pause" }).waitFor();

    const { passage, remaining } = await finalResults(page);
    const feature = { shape: "wave", amplitude: 1e-7, wavelength: 80e-6 };
    const { amplitudeRatio, thinnest } = oilfilm.simulatePassage(CONTACT, { feature });
    assertNear(passage.amplitudeRatio, amplitudeRatio, 1e-3);
    assertNear(passage.thinnest.value, thinnest.value, 1e-3);
    assert.equal(await tile(page, "Amplitude left"), `${Math.round(100 * amplitudeRatio)} %`);
    assert.ok(remaining > 0 && remaining !== amplitudeRatio);
    for (const chart of await page.locator(".stage canvas").all()) await assertDrawn(chart, 200);
    await assertNoSidewaysScroll(page);
  });
}

test("it pauses, is scrubbed, plays again and keeps its time in the link", async (t) => {
  const page = await site.open(t, ROLLER);
  await finalResults(page);
  await page.clock.install();
  await press(page, "Pause");
  const [time, still] = [await scrubber(page).inputValue(), await picture(page)];
  await page.clock.runFor(2000);
  assert.deepEqual([await scrubber(page).inputValue(), await picture(page)], [time, still]);

  await scrubber(page).fill("0.9");
  await page.waitForURL(/waviness-time=0\.9/);
  const late = await picture(page);
  await press(page, "Play");
  await scrubber(page).evaluate(async (input) => {
    while (input.valueAsNumber > 0.2) await new Promise(requestAnimationFrame);
  });
  assert.notEqual(await picture(page), late);

  await page.reload();
  await finalResults(page);
  assert.ok(await page.getByRole("button", { name: "Play", exact: true }).isVisible());
  assert.equal(await picture(page), late);
});

test("left alone it comes to rest, and with reduced motion it never starts", async (t) => {
  const page = await site.open(t, ROLLER);
  await page.getByRole("button", { name: "Pause" }).waitFor();
  await page.getByRole("button", { name: "Play", exact: true }).waitFor({ timeout: 60_000 });
  assert.equal(await scrubber(page).inputValue(), "0.5");

  const calm = await site.open(t, ROLLER, CALM);
  await finalResults(calm);
  assert.equal(await calm.getByRole("button", { name: "Pause" }).count(), 0);
  assert.match(await status(calm).textContent(), /^Solved/);
  assert.equal(await picture(calm), await picture(page));
});

test("a dimple's worst moments are marked and shown, with the stress below them", async (t) => {
  const page = await site.open(
    t,
    "#tool=waviness&waviness-shape=dimple&waviness-radius=40+µm&u1=0.5&u2=1.5&v=1",
    CALM,
  );
  const { passage } = await finalResults(page);
  assert.ok(passage.highest.value > 1.1 * passage.smooth.maxPressure);
  assert.deepEqual(
    await page.locator(".stage .legend").first().getByRole("button").allTextContents(),
    ["Thinnest", "Peak pressure"],
  );

  await press(page, "Show the peak pressure");
  const place = (await status(page).textContent()).match(/at (.+)\sµm/)[1].replace("−", "-");
  assert.ok(Math.abs(Number(place) - 1e6 * passage.highest.position) < 0.5, place);
  const card = page.locator(".card", { hasText: "Stress below the surface" });
  await assertDrawn(card.locator("canvas"), 10_000);
  const before = await card.locator(".facts").textContent();
  await card.getByRole("radio", { name: "Thinnest film" }).check();
  await finalResults(page);
  assert.notEqual(await card.locator(".facts").textContent(), before);

  const map = await picture(page);
  await page.getByRole("radio", { name: "Fringes" }).check();
  assert.notEqual(await picture(page), map);
  await page.getByRole("group", { name: /^Simulated interferogram/ }).waitFor();
});

test("the animation is saved as a GIF that the browser plays", async (t) => {
  const page = await site.open(t, ROLLER, CALM);
  const { passage } = await finalResults(page);
  const bytes = await downloaded(page.getByRole("button", { name: "Save as GIF" }));
  const gif = await page.evaluate(async (text) => {
    const data = Uint8Array.from(atob(text), (one) => one.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: "image/gif" });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
    const pixels = async (frameIndex) => {
      const { image } = await decoder.decode({ frameIndex });
      const pen = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext("2d");
      pen.drawImage(image, 0, 0);
      return pen.getImageData(0, 0, image.displayWidth, image.displayHeight);
    };
    const [first, last] = [await pixels(0), await pixels(frameCount - 1)];
    const changed = first.data.filter((value, i) => value !== last.data[i]).length;
    return {
      frameCount,
      loops: repetitionCount === Infinity,
      width: first.width,
      corner: first.data[0],
      changed,
    };
  }, bytes.toString("base64"));
  assert.ok(gif.frameCount >= passage.frames && gif.frameCount <= passage.frames + 2);
  assert.ok(
    gif.loops && gif.width > 1200 && gif.corner === 255 && gif.changed > 5000,
    JSON.stringify(gif),
  );
});

test("surfaces that touch, a feature too fine and a typed channel each say so", async (t) => {
  const page = await site.open(
    t,
    `${ROLLER}&u1=0.03&u2=0.03&waviness-shape=bump&waviness-amplitude=400+nm&waviness-width=8+µm`,
    CALM,
  );
  assert.match((await finalResults(page)).warnings[0], /^The surfaces touch at x = /);
  assert.equal(await tile(page, "Thinnest film"), "Touches");

  await typeInto(page, { "waviness-width": "0.02" });
  const { warnings, passage } = await finalResults(page);
  assert.equal(passage, null);
  assert.ok(
    warnings.some((text) =>
      /too fine for the grid.* resolves .* µm or more.*only the estimate/.test(text),
    ),
  );
  assert.equal(await page.locator(".stale").count(), 0);

  const typed = await site.open(t, `${ROLLER}&waviness-film=500+nm`, CALM);
  const answer = await finalResults(typed);
  assert.equal(answer.passage, null);
  assertNear(answer.smoothFilm, 5e-7, 1e-12);
  assert.match(answer.warnings.join(), /takes no typed ones/);
});

test("a dimple that cannot be solved is told at its field, and the tool recovers", async (t) => {
  const page = await site.open(
    t,
    "#tool=waviness&waviness-shape=dimple&waviness-radius=1+µm&v=1",
    CALM,
  );
  await page.locator(".problem", { hasText: /^Radius: It is too fine for the grid/ }).waitFor();
  await field(page, "kind").selectOption("line");
  await page.locator(".problem", { hasText: /^Feature: A line contact is solved along/ }).waitFor();
  await field(page, "waviness-shape").selectOption("surface");
  await page.locator(".problem", { hasText: /^Feature: No surface has been sent/ }).waitFor();
  await field(page, "waviness-shape").selectOption("dent");
  assert.ok((await finalResults(page)).passage.converged);
});

test("Measured surface sends a patch through, which says how it was filtered", async (t) => {
  const page = await site.open(
    t,
    "#tool=surface&kind=line&load=2000+N&surface-body=second&v=1",
    CALM,
  );
  await finalResults(page);
  await press(page, "Send a patch through the contact");
  await status(page)
    .filter({ hasText: /^Solved\. Patch at/ })
    .waitFor();
  const { passage, warnings } = await finalResults(page);
  assert.ok(passage.converged && passage.thinnest.value < 0.9 * passage.smooth.minimum);
  assert.match(warnings.join(), /Gaussian filter halves waves of .* Of the patch's Rq of/);
  assert.equal(await field(page, "waviness-surface").inputValue(), "second");
});

test("Roughness peaks checks its closed form against the solver, or says why not", async (t) => {
  const page = await site.open(t, "#tool=asperity", PHONE);
  const card = page.locator(".card", { hasText: "Against the solver" });
  await press(page, "Check with the solver");
  const cells = card.getByRole("row", { name: /^Film/ }).getByRole("cell");
  await cells.first().waitFor();
  const [closed, solved] = (await cells.allTextContents()).map(parseFloat);
  // The manual gives −11 to +50 % for a ridge near the edge.
  assert.ok(closed > 0.89 * solved && closed < 1.5 * solved, `${closed} against ${solved}`);
  await assertDrawn(card.locator("canvas"), 200);
  await assertNoSidewaysScroll(page);

  await typeInto(page, { "asperity-radius": "1" });
  await card.getByText(/^Not checked\. The ridge's width at its foot is too fine/).waitFor();
  assert.equal(await page.locator(".stale").count(), 0);
  await field(page, "asperity-surroundings").selectOption("typed");
  await card.getByText("needs a contact round the ridge").waitFor();
});

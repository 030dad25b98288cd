// What users stored with an earlier release opens whole.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readCases } from "../../www/cases/format.js";
import { readFragment, writeFragment } from "../../www/state/link.js";
import { TOOLS } from "../../www/tools/index.js";
import { field, finalResults, inUse, useSite } from "../browser/harness.js";

const site = useSite();

const stored = (name) => readFileSync(new URL(`../data/stored/${name}`, import.meta.url), "utf8");
const OPENED = JSON.parse(stored("opened.json"));

const pick = (values, keys) => Object.fromEntries(keys.map((key) => [key, values[key]]));
const opened = (values, tool = "film") => readFragment(`#tool=${tool}&${values}&v=1`).values;

/** A page that holds one widget, with these attributes and no version. */
async function widgetWith(t, attributes) {
  const page = await site.open(t, "frame.html#tool=reference");
  await page.locator(".widget").waitFor();
  await page.evaluate((text) => {
    document.body.innerHTML = `<oilfilm-widget eager ${text}></oilfilm-widget>`;
  }, attributes);
  await finalResults(page);
  return page;
}

for (const [release, expected] of Object.entries(OPENED)) {
  const links = stored(`links-${release}.txt`).trim().split("\n");

  test(`${release} has a link and a case of every tool, and both take the same path`, () => {
    const byTool = (entries) => Object.fromEntries(entries.map((one) => [one.tool, one.values]));
    const [linked, saved] = [links.map(readFragment), readCases(stored(`cases-${release}.json`))];
    assert.deepEqual(Object.keys(byTool(linked)).sort(), TOOLS.map(({ id }) => id).sort());
    // A page without inputs left its address as it was.
    const ofInputs = (entries) => byTool(entries.filter(({ tool }) => tool !== "reference"));
    assert.deepEqual(ofInputs(saved), ofInputs(linked));
  });

  for (const link of links) {
    const { tool, values } = readFragment(link);
    test(`${release}: ${tool} opens with what was typed, and again from its new link`, async (t) => {
      const page = await site.open(t, link);
      await page.waitForFunction(() => document.querySelector("oilfilm-widget")?.results);
      const [found, keys] = [await inUse(page), Object.keys(expected[tool])];
      assert.deepEqual(pick(found, keys), expected[tool]);
      // Whatever else it held under a key that is still in use is as it was.
      const held = Object.fromEntries(new URLSearchParams(link.slice(1)));
      const kept = Object.keys(found).filter((key) => key in held && values?.[key] === held[key]);
      assert.deepEqual(pick(found, kept), pick(held, kept));
      if (values) assert.deepEqual(readFragment(writeFragment(tool, values)).values, values);
    });
  }
}

test("a link that turned an effect off keeps that, and a silent one gets it", async (t) => {
  const fast = "#tool=film&u1=30+m%2Fs&u2=30+m%2Fs";
  const [off, silent] = [
    await site.open(t, `${fast}&heating=off&v=1`),
    await site.open(t, `${fast}&v=1`),
  ];
  assert.deepEqual([(await inUse(off)).heating, (await inUse(silent)).heating], ["off", "on"]);
  assert.ok((await finalResults(off)).minimum > 1.3 * (await finalResults(silent)).minimum);
});

test("where two inputs became one, that of the stored tool wins", () => {
  const both = "eyring-stress=9+MPa&thinning-eyring-stress=4+MPa";
  assert.equal(opened(both, "stribeck")["thinning-eyring-stress"], "9 MPa");
  assert.equal(opened(both, "film")["thinning-eyring-stress"], "4 MPa");
  assert.equal(opened("eyring-stress=9+MPa", "film")["thinning-eyring-stress"], "9 MPa");
  const rough = "summit-roughness=30+nm&roughness-as=ra-ra&roughness-ra1=1+nm";
  assert.deepEqual(pick(opened(rough, "stribeck"), ["roughness", "roughness-as"]), {
    roughness: "30 nm",
    "roughness-as": undefined,
  });
  assert.equal(opened(rough, "film")["roughness-as"], "ra-ra");
});

test("a guess that nobody typed does not overrule a data sheet", () => {
  const beta = (values) => opened(values, "traction")["heat-beta"];
  assert.equal(beta("oil-entry=grade&oil-beta=0.02+%2FK"), undefined);
  assert.equal(beta("oil-entry=grade&oil-beta=0.03+%2FK"), "0.03 /K");
  assert.equal(beta("oil-entry=direct&oil-beta=0.02+%2FK"), "0.02 /K");
});

test("a widget without a version keeps its case, its slider and its lock", async (t) => {
  const gears = await widgetWith(t, 'tool="gears" gears-torque="90" oil-grade="32"');
  assert.deepEqual(pick(await inUse(gears), ["gears-teeth1", "oil-grade", "oil-temperature"]), {
    "gears-teeth1": "16",
    "oil-grade": "32",
    "oil-temperature": "70 °C",
  });
  const friction = await widgetWith(
    t,
    'tool="traction" u1="3" u2="1" traction-slide-roll-ratio="0.2" eyring-stress="8 MPa" lock="eyring-stress" sliders="traction-slide-roll-ratio"',
  );
  const { slideRollRatio, slidingSpeed } = await finalResults(friction);
  assert.deepEqual(
    [slideRollRatio.toFixed(9), slidingSpeed.toFixed(9)],
    ["0.200000000", "0.400000000"],
  );
  assert.equal(await field(friction, "thinning-eyring-stress").isEditable(), false);
  assert.equal(await friction.getByRole("slider").count(), 1);
  for (const page of [gears, friction])
    assert.equal(await page.locator(".notices").textContent(), "");
});

test("a widget of today's version has today's example, in the machine's own oil", async (t) => {
  const page = await widgetWith(t, 'tool="gears" v="2" gears-torque="90" oil-grade="32"');
  assert.deepEqual(pick(await inUse(page), ["gears-teeth1", "oil-grade", "oil-temperature"]), {
    "gears-teeth1": "23",
    "oil-grade": "32",
    "oil-temperature": "60 °C",
  });
});

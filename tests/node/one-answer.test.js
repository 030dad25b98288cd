// One contact has one estimate and one solution, whichever function is asked. All are invariants.

import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../scripts/lib/engine.js";
import { gradeOil, randomBearing, randomContact, randomGears, seeded } from "./random.js";

const { film, simulate } = oilfilm;
const bytes = (text) => new TextEncoder().encode(text);

function assertSame(films, expected, name) {
  for (const [route, found] of Object.entries(films)) {
    assert.ok(Math.abs(found / expected - 1) < 1e-7, `${name}, ${route}: ${found} for ${expected}`);
  }
}

const randomEffects = ({ oneOf }) =>
  oneOf([
    {},
    {},
    { heat: false },
    { shear: { eyringStress: 2e6 } },
    { supply: { oilLayer: 4e-7 } },
  ]);

for (let seed = 1; seed <= 12; seed++) {
  test(`random contact ${seed} has one estimate and one solution`, () => {
    const random = seeded(seed);
    const [contact, effects] = [randomContact(random), randomEffects(random)];
    const row = (source) =>
      oilfilm.batch(bytes(`Load (N)\n${contact.load}`), contact, { ...effects, source }).rows[0];
    const graded = (source) => {
      const { present, grades } = oilfilm.whichOil({ contact, ...effects, lambda: 1, source });
      const own = grades.find(({ grade }) => grade === contact.lubricant.dataSheet.grade);
      return { present: present.central, ownGrade: own.central };
    };
    const sweep = oilfilm.filmSweep(contact, { ...effects, variable: "load", points: 3 });
    const speed = (contact.u1 + contact.u2) / 2;
    const { central } = film(contact, effects);
    const target = { ...effects, unknown: "speed", central };
    assertSame(
      {
        estimateRealFilm: oilfilm.estimateRealFilm(contact, effects).central,
        filmSweep: sweep.curves.at(-1).central[1],
        batch: row("formula").central,
        traction: oilfilm.traction(contact, effects).film,
        waviness: oilfilm.waviness(contact, { ...effects, amplitude: 1e-8, wavelength: 1e-4 })
          .smoothFilm,
        asperity: oilfilm.asperitySurroundings(contact, { ...effects, position: 0 })
          .surroundingFilm,
        ...graded("formula"),
      },
      central,
      "estimate",
    );
    // A starved film is the same at many speeds.
    if (!effects.supply) assertNear(oilfilm.estimateFor(contact, target).value, speed, 1e-3);
    assertSame(
      { batch: row("solver").central, ...graded("solver") },
      simulate(contact, effects).central,
      "solution",
    );
  });
}

for (let seed = 1; seed <= 4; seed++) {
  for (const [name, make] of Object.entries({ bearing: randomBearing, gears: randomGears })) {
    test(`each contact of random ${name} ${seed} has the films that it has alone`, () => {
      const machine = make(seeded(seed));
      for (const [source, alone] of Object.entries({ formula: film, solver: simulate })) {
        const { contacts, thinnest, effects, path } = oilfilm[name]({ ...machine, source });
        for (const { contact, minimum, name: place } of contacts)
          assertSame({ [place]: minimum }, alone(contact, effects).minimum, source);
        const { present } = oilfilm.whichOil({ [name]: machine, source });
        const others = {
          whichOil: present.minimum,
          ...(path && { path: Math.min(...path.minimum) }),
        };
        assertSame(others, contacts[thinnest].minimum, source);
      }
    });
  }
}

const BALL = {
  geometry: { kind: "point", rx: 0.0127, ry: 0.0127 },
  ...{ modulus: 231e9, load: 50, u1: 1, u2: 1, lubricant: { viscosity: 0.04, alpha: 20e-9 } },
};
const line = (load, u1, u2, lubricant) => ({
  geometry: { kind: "line", rx: 0.01, length: 0.01 },
  ...{ modulus: 231e9, load, u1, u2, lubricant },
});

function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual / expected - 1) <= tolerance, `${actual} is not near ${expected}`);
}

test("a fast ball gets the real film at once, with no warning of heat", () => {
  const fast = { ...BALL, u1: 30, u2: 30 };
  const { minimum, ideal, codedNotes } = film(fast);
  assertNear(minimum, simulate(fast).minimum, 0.05);
  assert.ok(ideal.minimum > 1.4 * minimum);
  assert.ok(codedNotes.every(({ code }) => code !== "inlet-heating"));
});

test("a row of a list is the bearing that it names, in the same oil and steel", () => {
  const rows = [
    ["22316,60,4,35,VG 460 grease,43", { grease: true, lubricant: gradeOil(460, 43) }],
    ["NU2208,7,0,2980,PAO 46,85", { lubricant: gradeOil(46, 85, "pao") }],
  ];
  const headings = "Bearing,Fr (kN),Fa (kN),Speed (r/min),Oil,Temperature (°C)";
  for (const [row, oil] of rows) {
    const [designation, radial, axial, speed] = row.split(",");
    const loads = { radialLoad: `${radial} kN`, axialLoad: `${axial} kN` };
    for (const source of ["formula", "solver"]) {
      const list = oilfilm.batch(bytes(`${headings}\n${row}`), BALL, { source });
      const alone = oilfilm.bearing({
        designation,
        ...loads,
        innerSpeed: `${speed} r/min`,
        ...oil,
        source,
      });
      const { contacts, thinnest, highestPressure, kappa } = alone;
      assertSame({ lambda: list.rows[0].lambda }, contacts[thinnest].lambdaRatio.value, row);
      assertSame(
        { pressure: list.rows[0].maxPressure },
        contacts[highestPressure].maxPressure,
        row,
      );
      assertSame({ kappa: list.bearingRows[0].kappa }, kappa, row);
    }
  }
});

test("a measured α is that of its own temperature, and falls with heat as the estimate does", () => {
  const sheet = { nu40: 100e-6, nu100: 11.1e-6, alpha: 19.2e-9 };
  const alphaAt = (temperature, more) => oilfilm.oil({ ...sheet, temperature, ...more }).alpha;
  assertNear(alphaAt("40 °C"), 19.2e-9, 1e-12);
  assertNear(alphaAt("90 °C", { alphaTemperature: "90 °C" }), 19.2e-9, 1e-12);
  const [warm, hot] = ["40 °C", "90 °C"].map((at) => alphaAt(at, { alpha: undefined }));
  assertNear(alphaAt("90 °C") / 19.2e-9, hot / warm, 1e-12);
  // So the family's own α, given as a measurement, changes no advice.
  const hottest = (alpha) => {
    const lubricant = { dataSheet: { ...sheet, alpha, temperature: "60 °C" } };
    const bearing = { designation: "6310", radialLoad: 5e3, innerSpeed: 157, lubricant };
    return oilfilm.whichOil({ bearing, source: "formula" }).hottest;
  };
  assert.equal(hottest(warm), hottest(undefined));
});

test("heat takes nothing more from a film that is starved, and no note says that it would", () => {
  const contact = { ...BALL, u1: 10, u2: 10, lubricant: { viscosity: 0.1, alpha: 20e-9 } };
  const supply = { oilLayer: 160e-9 };
  const [unheated, heated] = [false, true].map((heat) => film(contact, { heat, supply }));
  assertNear(heated.central, unheated.central, 0.01);
  assert.ok(unheated.codedNotes.every(({ code }) => code !== "inlet-heating"));
  assert.equal(oilfilm.doubts(contact, { heat: false, supply }).heating.isNotable, false);
});

test("friction takes the β of the oil's data sheet, which the film has too", () => {
  const contact = line(4000, 16, 4, gradeOil(320, 60));
  const betaOf = ({ constants }) => constants.find(({ id }) => id === "heat.beta");
  const quick = oilfilm.traction(contact);
  assert.deepEqual(betaOf(quick), betaOf(film(contact)));
  assert.equal(betaOf(quick).value, oilfilm.oil(contact.lubricant.dataSheet).beta);
  assertNear(quick.friction, simulate(contact).friction, 0.1);
});

test("the quick model's friction is near the solver's", () => {
  const ratios = Array.from({ length: 90 }, (_, i) => i + 1)
    .map((seed) => randomContact(seeded(seed), seed % 4 ? "line" : "point"))
    .filter(({ u1, u2 }) => u1 !== u2)
    .map((contact) => oilfilm.traction(contact).friction / simulate(contact).friction)
    .sort((a, b) => a - b);
  const figures = [
    ratios.length,
    ratios[0].toFixed(1),
    ratios[34].toFixed(2),
    ratios[67].toFixed(1),
  ];
  assert.deepEqual(figures, [68, "1.0", "1.07", "1.4"]);
});

test("a Stribeck curve has the contact's roughness, sliding and oil", () => {
  const tooth = { ...line(4000, 1.2, 0.6, gradeOil(32, 90)), roughness: 530e-9 };
  const { summits, slideRollRatio, boundary } = oilfilm.stribeck(tooth);
  assert.equal(summits.roughness, 530e-9);
  assertNear(slideRollRatio, 2 / 3, 1e-12);
  assert.ok(film(tooth).lambda < 0.2 && boundary.own.summitShare > 0.3);
  // In a full film, it has the friction of the same contact without roughness.
  const fast = { ...line(4000, 15, 5, gradeOil(220, 60)), roughness: 25e-9 };
  assertNear(oilfilm.stribeck(fast).boundary.own.friction, oilfilm.traction(fast).friction, 0.02);
});

test("no feature leaves a thinnest film above the smooth minimum", () => {
  for (const shape of ["dent", "bump"]) {
    const { minFilm } = oilfilm.waviness(BALL, { shape, amplitude: 1e-7, width: 5e-6 });
    assert.ok(minFilm <= film(BALL).minimum, shape);
  }
});

test("a feature passes through the real oil, unless that is turned off", () => {
  const contact = line(3000, 1.5, 0.5, BALL.lubricant);
  const feature = { shape: "dent", amplitude: 2e-7, width: 4e-5 };
  const [usual, asked, ideal] = [{}, { heat: {}, shear: {} }, { heat: false, shear: false }].map(
    (effects) => oilfilm.simulatePassage(contact, { feature, ...effects }),
  );
  assert.equal(usual.thinnest.value, asked.thinnest.value);
  assertNear(usual.smooth.central, simulate(contact).central, 0.06);
  assert.ok(usual.smooth.central < ideal.smooth.central);
  assert.notEqual(usual.highest.value, ideal.highest.value);
});

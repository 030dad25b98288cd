// Advice that is typed back in is judged sufficient by the solver. All are invariants.

import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../scripts/lib/engine.js";
import { celsius, gradeOil, randomBearing, randomContact, randomGears, seeded } from "./random.js";

const { simulate, solveFor, whichOil } = oilfilm;

const lambdaOf = (contact, effects) => simulate(contact, effects).lambdaRatio.value;
const withSheet = (subject, changes) => ({
  ...subject,
  lubricant: { dataSheet: { ...subject.lubricant.dataSheet, ...changes } },
});
/** As a user reads it off the page. */
const typed = (value) => Number(value.toPrecision(3));
const typedTemperature = (kelvin) => celsius(typed(kelvin - 273.15));

/** Whether a machine or a contact has what is needed, by its own function and not by `whichOil`. */
function suffices(name, subject, lambda) {
  if (name === "contact") return lambdaOf(subject) >= lambda;
  const { contacts, thinnest, kappa = 1 } = oilfilm[name]({ ...subject, source: "solver" });
  return contacts[thinnest].lambdaRatio.value >= lambda && kappa >= 1;
}

/** @returns How many pieces of advice there were. */
function assertOilAdviceHolds(name, subject, lambda = 1) {
  const { thinnestGrade, hottest, present, grades } = whichOil({ [name]: subject, lambda });
  const holds = (changes) => suffices(name, withSheet(subject, changes), lambda);
  assert.equal(present.suffices, holds({}));
  if (hottest) assert.ok(holds({ temperature: typedTemperature(hottest) }), `at ${hottest} K`);
  if (thinnestGrade) {
    assert.ok(holds({ grade: thinnestGrade }), `VG ${thinnestGrade}`);
    const thinner = grades.findLast(({ grade }) => grade < thinnestGrade);
    if (thinner) assert.ok(!holds({ grade: thinner.grade }), `VG ${thinner.grade} would do`);
  }
  return [hottest, thinnestGrade].filter(Boolean).length;
}

/** The contact and effects that a limit stands for. */
function atLimit(contact, unknown, value) {
  if (unknown === "load") return [{ ...contact, load: typed(value) }];
  if (unknown === "temperature")
    return [withSheet(contact, { temperature: typedTemperature(value) })];
  if (unknown === "speed") {
    const factor = (2 * typed(value)) / (contact.u1 + contact.u2);
    return [{ ...contact, u1: factor * contact.u1, u2: factor * contact.u2 }];
  }
  const own = oilfilm.film(contact).constants.filter(({ origin }) => origin === "oil");
  const heat = Object.fromEntries(own.map(({ id, value }) => [id.replace("heat.", ""), value]));
  const { alpha } = oilfilm.oil(contact.lubricant.dataSheet);
  return [{ ...contact, lubricant: { viscosity: typed(value), alpha } }, { heat }];
}

test("every limit of a random contact gives its target", () => {
  let found = 0;
  for (let seed = 1; seed <= 8; seed++) {
    const random = seeded(100 + seed);
    const contact = randomContact(random, seed % 4 ? "line" : "point");
    const lambda = typed(lambdaOf(contact) * random.between(0.8, 1.15));
    for (const unknown of ["speed", "viscosity", "temperature", "load"]) {
      const { value } = solveFor(contact, { unknown, lambda });
      if (value === null) continue;
      found++;
      const reached = lambdaOf(...atLimit(contact, unknown, value));
      assert.ok(reached >= lambda, `seed ${seed}, ${unknown} ${value}: Λ ${reached} for ${lambda}`);
    }
  }
  assert.ok(found >= 28, `only ${found} limits were found`);
});

for (const [name, make] of Object.entries({
  contact: (random) => randomContact(random, "line"),
  bearing: randomBearing,
  gears: randomGears,
})) {
  test(`the grade and the temperature that are advised for random ${name}s hold`, () => {
    const counts = [1, 2, 3, 4].map((seed) => assertOilAdviceHolds(name, make(seeded(200 + seed))));
    assert.ok(counts.reduce((sum, count) => sum + count) >= 6);
  });
}

const line = (u1, u2, lubricant, roughness) => ({
  geometry: { kind: "line", rx: 0.01, length: 0.01 },
  ...{ modulus: 231e9, load: 4000, u1, u2, lubricant, roughness },
});
const gears = (module, [z1, z2], more) => ({
  ...{ module, pressureAngle: "20°", pinion: { teeth: z1 }, wheel: { teeth: z2 } },
  ...more,
});

test("a fast, sliding line may carry only the load that the solver allows", () => {
  const contact = line(15, 5, gradeOil(100, 60), 300e-9);
  const { value } = solveFor(contact, { unknown: "load", lambda: 3 });
  assert.ok(Math.abs(value / 366 - 1) < 0.01, `${value} N`);
  assert.ok(lambdaOf({ ...contact, load: value }) >= 3);
});

test("the grade for a line in which heat takes much of the film holds", () => {
  assert.ok(assertOilAdviceHolds("contact", line(20, 8, gradeOil(100, 70), 400e-9), 2) > 0);
});

test("no grade is named for gears so fast that none is enough", () => {
  const duty = { width: 0.024, torque: 61, speed: "14300 r/min", roughness: 270e-9 };
  const pair = gears(0.002, [18, 72], { ...duty, lubricant: gradeOil(68, 104, "pag") });
  assert.equal(whichOil({ gears: pair }).thinnestGrade, null);
  for (const grade of [680, 1000]) assert.ok(!suffices("gears", withSheet(pair, { grade }), 1));
});

test("a helical stage is enough at the temperature and in the grade that are named", () => {
  const duty = { helixAngle: "15°", width: 0.04, torque: 300, speed: "1450 r/min" };
  const pair = gears(0.003, [21, 67], { ...duty, roughness: 350e-9, lubricant: gradeOil(220, 68) });
  assert.equal(assertOilAdviceHolds("gears", pair), 2);
});

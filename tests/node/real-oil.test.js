// What JavaScript adds to the real oil. Its physics is tested natively.

import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../scripts/lib/engine.js";
import { BALL } from "./cases.js";

const { simulate, solve, subsurfaceStress } = oilfilm;
const ROLLER = { ...BALL, geometry: { kind: "line", rx: 0.01, length: 0.01 }, load: 2000, u1: 3 };
const REAL = { heat: {}, shear: {} };

test("with the effects off it is solve, and it reports each grid but the last", () => {
  const partial = [];
  const found = simulate(BALL, { heat: false, shear: false }, ({ grids }) =>
    partial.push(grids.length),
  );
  assert.equal(found.minimum, solve(BALL, { tolerance: 0.02 }).minimum);
  assert.equal(partial.at(-1), found.grids.length - 1);
  assert.deepEqual([found.temperatures, found.meniscus, found.explanation], [null, null, null]);
});

test("a body's material gives its thermal constants, unless others are given", () => {
  const bodies = [{ radius: 0.01, material: "steel" }, { material: "Glass" }];
  const { load, u1, u2, lubricant } = ROLLER;
  const rig = { geometry: { kind: "line", length: 0.01 }, bodies, load, u1, u2, lubricant };
  const warmed = (solids) => simulate(rig, { shear: {}, heat: { solids } }).temperatures.surfaces;
  const { conductivity, density, heatCapacity } = oilfilm.materials()[1];
  const steel = { material: "steel" };
  assert.deepEqual(warmed(undefined), warmed([steel, { conductivity, density, heatCapacity }]));
  assert.ok(warmed(undefined)[1] > warmed([null, steel])[1] + 10);
});

test("a solution's pressure can be handed to subsurfaceStress", () => {
  const byField = subsurfaceStress(ROLLER, { pressure: simulate(ROLLER).details.field });
  assert.deepEqual(byField.vonMises, subsurfaceStress(ROLLER, { pressure: "solver" }).vonMises);
});

test("every named fluid is an oil and a lubricant, and brings its own shear law", () => {
  assert.equal(oilfilm.fluids().length, 6);
  for (const { id, shearLaw } of oilfilm.fluids()) {
    const lubricant = { fluid: id, temperature: "104 °F" };
    const { viscosity, alpha } = oilfilm.oil(lubricant);
    const [named, plain] = [lubricant, { viscosity, alpha }].map((lubricant) =>
      oilfilm.parameters({ ...BALL, lubricant }),
    );
    assert.ok(Math.abs(named.L / plain.L - 1) < 1e-6, id);
    const { law } = oilfilm.estimateRealFilm({ ...BALL, lubricant }, REAL);
    assert.equal(law, shearLaw ?? "eyring");
  }
  const squalane = { ...ROLLER, lubricant: { fluid: "squalane", temperature: "25 °C" } };
  const own = { law: "carreau", carreau: { stress: 6e6, a: 2, n: 0.42 } };
  assert.equal(oilfilm.traction(squalane).friction, oilfilm.traction(squalane, own).friction);
});

test("a table and a target search take the real oil, by the solver or by the estimate", () => {
  const table = new TextEncoder().encode("Load (N)\n2000");
  const { rows, realRows } = oilfilm.batch(table, ROLLER, { source: "solver" });
  const { minimum, friction } = simulate(ROLLER);
  assert.deepEqual([rows[0].minimum, realRows[0].friction], [minimum, friction]);
  assert.equal(oilfilm.batch(table, ROLLER, REAL).rows[0].minimum, oilfilm.film(ROLLER).minimum);

  // Invariant: the speed that gives a contact's film is its own.
  const speedFor = (minimum, source) =>
    oilfilm.solveFor(ROLLER, { unknown: "speed", minimum, source }).value;
  assert.ok(Math.abs(speedFor(minimum) / 2 - 1) < 0.02);
  assert.ok(Math.abs(speedFor(oilfilm.film(ROLLER).minimum, "formula") / 2 - 1) < 1e-3);
});

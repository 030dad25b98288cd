// Every example runs, and prints what the engine gives for its contact.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import { finalResults, useSite } from "../harness.js";

const site = useSite();

const run = (command, ...args) => execFileSync(command, args, { encoding: "utf8", stdio: "pipe" });
const rust = (...args) => run("cargo", "run", "--quiet", "--example", ...args);
const nm = (film) => `${(film * 1e9).toFixed(0)} nm`;
const assertHas = (text, part) => assert.ok(text.includes(part), `“${part}” is not in:\n${text}`);

const BALL = {
  geometry: { kind: "point", rx: 0.0127, ry: 0.0127 },
  ...{ modulus: 231e9, load: 50, u1: 1, u2: 1, lubricant: { viscosity: 0.04, alpha: 20e-9 } },
};

test("film.rs", () => assertHas(rust("film"), `Minimum film: ${nm(oilfilm.film(BALL).minimum)}`));

test("solve.rs", () => {
  const geometry = { kind: "line", rx: 0.02, length: 0.01 };
  const roller = { ...BALL, geometry, load: 2000, u1: 12, u2: 12 };
  const printed = rust("solve");
  assertHas(printed, nm(oilfilm.solve(roller, { tolerance: 0.005 }).minimum));
  assertHas(printed, "(inlet-heating)");
});

test("simulate.rs", () => {
  const geometry = { kind: "line", rx: 0.02, length: 0.01 };
  const lubricant = { fluid: "paraffinic-vg100", temperature: "60 °C" };
  const roller = { ...BALL, geometry, load: 4000, u1: 12, u2: 8, lubricant };
  const { minimum } = oilfilm.simulate(roller, { heat: {}, shear: {} });
  assertHas(rust("simulate"), `Thinning: ${nm(minimum)}`);
});

test("bearing.rs", () => {
  // Invariant: the inner raceway is convex, so its reduced radius and its film are the smaller.
  const [inner, outer] = [...rust("bearing").matchAll(/raceway: (\d+) nm/g)].map(([, h]) => +h);
  assert.ok(inner > 0 && inner < outer);
  // By hand: ν₁ is 13.0 mm²/s, and at 70 °C VG 32 has 11.2 and VG 46 has 15.
  assertHas(rust("bearing"), "Thinnest grade: VG 46");
});

test("surface.rs", () => {
  // Exact: the trace is a cosine of 100 nm, so Rq is 100/√2.
  assertHas(rust("surface", "examples/trace.csv"), "24 × 1 points, Rq 70.7 nm");
  assert.throws(() => rust("surface"), /Name a surface file/);
});

test("sweep.js", () => {
  const [estimate, solver] = [oilfilm.film(BALL), oilfilm.simulate(BALL)].map((h) => nm(h.minimum));
  assertHas(run("node", "examples/sweep.js"), `\n1 m/s: estimate ${estimate}, solver ${solver}`);
});

test("page.html", async (t) => {
  const page = await site.open(t, "about:blank");
  await page.route("**/example.html", (route) => route.fulfill({ path: "examples/page.html" }));
  await page.goto(`${site.server.url}example.html`);
  await page.locator("p > output", { hasText: nm(oilfilm.film(BALL).minimum) }).waitFor();
  assert.equal((await finalResults(page)).tool, "film");
  await page.locator("#load").fill("50 m");
  await page.locator("p > output", { hasText: /force|load/i }).waitFor();
});

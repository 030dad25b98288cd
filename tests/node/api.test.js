import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { oilfilm } from "../../scripts/lib/engine.js";
import { sampleFiles } from "../../scripts/lib/sample-files.js";
import { BALL } from "./cases.js";

test("results are plain objects in SI, with null for what is absent", () => {
  const film = oilfilm.film(BALL);
  assert.deepEqual(JSON.parse(JSON.stringify(film)), film);
  assert.equal(film.models.find(({ id }) => id === "greenwood-2020").minimum, null);
  // Exact: a circle has a³ = 3 F R / (2 E′).
  assert.ok(Math.abs(oilfilm.hertz(BALL).a / Math.cbrt((1.5 * 20 * 0.0127) / 226e9) - 1) < 1e-12);
  assert.equal(oilfilm.parameters(BALL).regime, "elastic-piezoviscous");
  assert.ok(oilfilm.filmSweep(BALL, { variable: "load" }).x instanceof Float64Array);
});

test("impossible input throws an Error that names the field, and the engine lives on", () => {
  const circular = { ...BALL };
  circular.lubricant = circular;
  for (const [contact, field, code] of [
    [{ ...BALL, load: NaN }, "load", "not-a-number"],
    [{ ...BALL, u1: Infinity }, "u1", "not-a-number"],
    [{ ...BALL, load: 20n }, "load", "wrong-type"],
    [{ ...BALL, load: Symbol() }, "load", "wrong-type"],
    [{ ...BALL, load: "20 mm" }, "load", "wrong-unit"],
    [{ ...BALL, lubricant: { viscosity: 0, alpha: 0 } }, "lubricant.viscosity", "out-of-range"],
    [{ ...BALL, Load: 1 }, "Load", "unknown-key"],
    [undefined, "contact", "wrong-type"],
    [circular, "contact", "too-large"],
  ]) {
    assert.throws(() => oilfilm.film(contact), { name: "Error", field, code });
  }
  assert.ok(oilfilm.film(BALL).minimum > 0);
});

test("bytes and arrays may come from another realm", () => {
  const codes = [...Buffer.from("x (µm),z (nm)\n0,-2\n1,2\n")];
  const bytes = runInNewContext("new Uint8Array(codes)", { codes });
  assert.ok(!(bytes instanceof Uint8Array));
  for (const given of [bytes, bytes.buffer]) assert.equal(oilfilm.readSurface(given).rq, 2e-9);
  const surface = runInNewContext("({ nx: 2, dx: 1e-6, heights: new Float32Array([-1, 1]) })");
  assert.equal(oilfilm.analyseSurface(surface, { form: "none" }).statistics.rq, 1);
  for (const wrong of [undefined, "text", codes, new Uint16Array(codes)]) {
    assert.throws(() => oilfilm.readSurface(wrong), { field: "bytes", code: "wrong-type" });
  }
});

test("the published types never fall back on any", () => {
  const types = readFileSync(new URL("../../dist/oilfilm.d.ts", import.meta.url), "utf8");
  const api = types.slice(0, types.indexOf("export type InitInput")).replace(/\/\*[^]*?\*\//g, "");
  assert.match(api, /function film\(contact: Contact, effects\?: Effects \| null\): Noted<Film>/);
  assert.doesNotMatch(api, /\bany\b/);
});

test("a rig's file gives every step, with arrays in SI and null for what a step lacks", () => {
  const { rig, steps } = oilfilm.readRigFile(readFileSync(join(sampleFiles(), "ehd.txt")));
  assert.equal(rig, "EHD");
  assert.deepEqual(
    steps.map(({ kind }) => kind),
    ["zero", "film", "heating", "film", "zero"],
  );
  assert.ok(steps[1].film instanceof Float64Array);
  assert.deepEqual([steps[1].speed[0], steps[1].load[0], steps[2].film], [0.1, 20, null]);
  assert.throws(() => oilfilm.readRigFile(Buffer.from("1,2\n3,4")), { field: "file" });
});

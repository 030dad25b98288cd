import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { MAX_CASES, readCases, readFile, writeCases } from "../../www/cases/format.js";
import { Shelf } from "../../www/cases/shelf.js";

const SAMPLE = readFileSync(new URL("../data/cases-v1.json", import.meta.url), "utf8");
const film = (name, load = "1 N") => ({ name, tool: "film", values: { load } });
const listed = (shelf) => shelf.read().cases.map(({ name, values }) => `${name}: ${values.load}`);

/** Like localStorage, its entries are its own properties. */
class MemoryStorage {
  setItem(key, text) {
    this[key] = text;
  }
  removeItem(key) {
    delete this[key];
  }
}

function shelfOn(storage = new MemoryStorage()) {
  return new Shelf(() => storage);
}

test("a file of format 1 reads the same in every Unicode encoding", async () => {
  const cases = readCases(SAMPLE);
  assert.equal(cases[1].name, "Prüfstand, 40 lbf");
  assert.equal(cases[1].values.viscosity, "0.04 Pa·s");
  assert.deepEqual(readCases(writeCases(cases)), cases);
  for (const text of [SAMPLE, `\ufeff${SAMPLE}`]) {
    const wide = () => Buffer.from(text, "utf16le");
    for (const bytes of [Buffer.from(text), wide(), wide().swap16()]) {
      assert.deepEqual(await readFile(new Blob([bytes])), cases);
    }
  }
  await assert.rejects(readFile(new Blob([Buffer.from(SAMPLE, "latin1")])), /again as UTF-8/);
});

test("a file that was cut anywhere is refused", () => {
  for (let end = 0; end < SAMPLE.trimEnd().length; end++) {
    assert.throws(() => readCases(SAMPLE.slice(0, end)), /empty|cut short/);
  }
});

test("a fault in a file is named", async () => {
  const second = (changes) => writeCases([film("a"), { ...film("b"), ...changes }]);
  const faults = [
    ["[1]", /no Oilfilm cases/],
    [SAMPLE.replace('"version": 1', '"version": 3, "more": 1'), /newer Oilfilm/],
    [SAMPLE.replace('"values"', '"value"'), /Case 1: “value” is not one of/],
    [second({ name: " " }), /Case 2: A case needs a name/],
    [second({ name: "x".repeat(81) }), /at most 80/],
    [second({ saved: "yesterday" }), /“saved” must be a time/],
    [second({ values: { load: null } }), /“load” must be text/],
    [second({ values: { tool: "maps" } }), /“tool” is not an input/],
    [second({ values: { load: "1".repeat(20_000) } }), /too long/],
    [writeCases(Array(MAX_CASES + 1).fill(film("a"))), /more than 200/],
  ];
  for (const [text, message] of faults) assert.throws(() => readCases(text), message);
  await assert.rejects(readFile({ size: 17e6 }), /larger than 16 MB/);
});

test("a merge replaces nothing, and a repeat of it adds nothing", () => {
  const shelf = shelfOn();
  shelf.add([film("a"), film("b")]);
  const incoming = [film("a", "2 N"), film("a (2)", "3 N"), film("b")];
  shelf.add(incoming);
  assert.deepEqual(listed(shelf), ["a: 1 N", "a (2): 3 N", "a (3): 2 N", "b: 1 N"]);
  assert.deepEqual(shelf.add(incoming), []);
});

test("a merge past the limit adds nothing", () => {
  const shelf = shelfOn();
  shelf.add([film("a")]);
  const many = Array.from({ length: MAX_CASES }, (_, i) => film(`case ${i}`));
  assert.throws(() => shelf.add(many), /200 cases at most/);
  assert.deepEqual(listed(shelf), ["a: 1 N"]);
});

test("unreadable entries outlast every change", () => {
  const damaged = { "oilfilm-case:1": "{oops", "oilfilm-case:2": SAMPLE.replace(": 1,", ": 3,") };
  const storage = Object.assign(new MemoryStorage(), damaged);
  const shelf = shelfOn(storage);
  shelf.add([film("a")]);
  shelf.rename(shelf.read().cases[0].key, "b");
  shelf.remove(shelf.read().cases[0]);
  assert.deepEqual({ ...storage }, damaged);
  assert.match(shelf.read().unreadable[1].problem, /newer/);
});

test("a full storage keeps its cases, and new ones stay in memory", () => {
  const storage = new MemoryStorage();
  const shelf = shelfOn(storage);
  shelf.add([film("a")]);
  Object.defineProperty(storage, "setItem", { value: () => assert.fail("quota") });
  shelf.add([film("b")]);
  const [a, b] = shelf.read().cases;
  assert.deepEqual([a.isStored, b.isStored], [true, false]);
  assert.throws(() => shelf.rename(a.key, "c"), /storage is full/);
  assert.deepEqual(listed(shelf), ["a: 1 N", "b: 1 N"]);
});

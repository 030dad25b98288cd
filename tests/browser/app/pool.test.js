// The page's workers: shared, limited in number, and thrown away to cancel.

import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import { serveFolder } from "../../../scripts/lib/static-server.js";
import { CONTACT, useSite } from "../harness.js";

const site = useSite();

/** A page that has nothing to solve, with `pool`, and `solve`, which gives a film, or the field or name of an error. */
async function openWithPool(t, address = "") {
  const page = await site.open(t, `${address}#tool=film&u1=0&u2=0&v=1`);
  const load = async ([url, contact]) => {
    const from = (name) => import(`${url}engine/${name}.js`);
    const [{ loadEngine }, { Pool, LANES }] = await Promise.all(["load", "pool"].map(from));
    const pool = new Pool(await loadEngine({ core: true }));
    const solve = (load, options = {}, signal = new AbortController().signal) =>
      pool.call("solve", [{ ...contact, load }, options], signal).then(
        ({ minimum }) => minimum,
        (error) => error.field ?? error.name,
      );
    Object.assign(window, { pool, solve, LANES });
  };
  await page.evaluate(load, [site.server.url, CONTACT]);
  return page;
}

test("many calls share few workers, and each gets its own answer or refusal", async (t) => {
  const page = await openWithPool(t);
  const loads = [-1, ...Array.from({ length: 12 }, (_, i) => 10 + i)];
  const films = await page.evaluate(
    (all) => Promise.all(all.map((one) => window.solve(one))),
    loads,
  );
  const expected = loads.slice(1).map((load) => oilfilm.solve({ ...CONTACT, load }).minimum);
  assert.deepEqual(films, ["load", ...expected]);
  assert.equal(page.workers().length, (await page.evaluate("LANES")) + 1);
});

test("a quick call overtakes slow ones in every lane, and cancelling ends their workers", async (t) => {
  const page = await openWithPool(t);
  const [quick, ...slow] = await page.evaluate(async () => {
    const stop = new AbortController();
    const slow = Array.from({ length: window.LANES }, () =>
      window.solve(15, { grid: 1024 }, stop.signal),
    );
    const quick = await window.solve(15);
    stop.abort();
    return [quick, ...(await Promise.all(slow))];
  });
  assert.equal(quick, oilfilm.solve(CONTACT).minimum);
  assert.deepEqual(new Set(slow), new Set(["AbortError"]));
  for (let tries = 0; tries < 200 && page.workers().length > 1; tries++)
    await page.waitForTimeout(50);
  assert.equal(page.workers().length, 1);
});

test("the pool outlives a crash, also when our files are on another origin", async (t) => {
  const host = await serveFolder();
  t.after(host.close);
  const page = await openWithPool(t, host.url);
  const outcomes = await page.evaluate(async () => [
    await window.pool.call("absent", [], new AbortController().signal).catch(String),
    await window.solve(15),
  ]);
  const crash = "Error: The calculation broke down: The engine has no function “absent”.";
  assert.deepEqual(outcomes, [crash, oilfilm.solve(CONTACT).minimum]);
  assert.equal(page.workers().length, 1);
});

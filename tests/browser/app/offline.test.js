import assert from "node:assert/strict";
import { appendFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { stamp } from "../../../scripts/lib/stamp.js";
import { DIST, serveFolder } from "../../../scripts/lib/static-server.js";
import { TOOLS } from "../../../www/tools/index.js";
import {
  PHONE,
  assertDrawn,
  field,
  goTo,
  openManual,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

const stored = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const cacheNames = (page) => page.evaluate(() => caches.keys());
const marks = (page) => page.evaluate(() => globalThis.marks ?? []);

async function openTool(page, id) {
  const previous = await page.locator(".tool").elementHandle();
  await goTo(page, id);
  await page.waitForFunction((element) => !element.isConnected, previous);
  await page.locator(".tool").waitFor();
}

/** Visits a copy of the site, whose files the test can change, until it is stored. */
async function visit(t, headers) {
  const root = mkdtempSync(join(tmpdir(), "oilfilm-"));
  cpSync(DIST, root, { recursive: true });
  stamp(root);
  const server = await serveFolder({ root, base: "/any/where/", headers });
  const opening = site.open(t, server.url, { ...PHONE, serviceWorkers: "allow" });
  t.after(async () => {
    // A page that is still loading would log the server's end as an error.
    await opening.then((page) => page.close()).catch(() => {});
    server.close();
    rmSync(root, { recursive: true });
  });
  const page = await opening;
  await stored(page);
  const mark = (path) => appendFileSync(join(root, path), `\n(self.marks ??= []).push("${path}");`);
  /** Changes a file that loads at once and one that loads on demand. */
  const release = () => {
    ["app.js", "tools/solver/reference.js"].forEach(mark);
    stamp(root);
  };
  return { page, server, root, mark, release };
}

/** Resolves to the state in which the newest release's installation ends. */
function lookForUpdate(page) {
  return page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((resolve) => installing.addEventListener("statechange", resolve));
    return installing.state;
  });
}

test("after one visit, the solver and every tool work with the server stopped", async (t) => {
  const { page, server } = await visit(t);
  server.close();
  await assert.rejects(fetch(server.url));
  await page.goto(`${server.url}?from=home-screen`);
  await typeInto(page, { load: "37" });
  await page.reload();
  await page.getByText(/^Solved numerically/).waitFor();
  await assertDrawn(page.getByRole("img", { name: /^Film \(nm\) over/ }));
  for (const { id } of TOOLS.slice(1)) {
    await openTool(page, id);
    assert.equal(await page.locator(".stale").count(), 0, id);
  }
});

test("the manual and its search work with the server stopped", async (t) => {
  const { page: app, server } = await visit(t);
  server.close();
  const page = await openManual(app);
  await page.getByRole("heading", { name: "Film thickness" }).waitFor();
  await page.goto(`${server.url}manual/?search=Kapitza`);
  await page.locator("#mdbook-searchresults a", { hasText: "Kapitza maps" }).first().click();
  await page.locator("main").getByRole("heading", { name: "Kapitza maps" }).first().waitFor();
});

test("the site is installable, and is stored only after the first answer", async (t) => {
  const { page } = await visit(t);
  const devtools = await page.context().newCDPSession(page);
  const { errors, data, url } = await devtools.send("Page.getAppManifest");
  assert.deepEqual(errors, []);
  for (const { src, sizes } of JSON.parse(data).icons.filter(({ sizes }) => sizes !== "any")) {
    const png = Buffer.from(await (await fetch(new URL(src, url))).arrayBuffer());
    assert.equal(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`, sizes);
  }
  await page.addInitScript(() => {
    navigator.serviceWorker.register = async () => {
      globalThis.shown = document.querySelector("oilfilm-widget").shadowRoot.textContent;
    };
  });
  await page.reload();
  const shown = await page.waitForFunction(() => globalThis.shown);
  assert.match(await shown.jsonValue(), /Minimum film\d+\snm/);
});

test("an update waits for the user and for other tabs, then changes every file", async (t) => {
  const { page, server, release } = await visit(t);
  const neighbour = `oilfilm ${server.url}beta/ 1`;
  await page.evaluate((name) => caches.open(name), neighbour);
  const [old] = await cacheNames(page);
  const other = await page.context().newPage();
  await other.goto(server.url);
  await typeInto(page, { load: "37" });
  release();
  assert.equal(await lookForUpdate(page), "installed");

  const update = page.getByRole("button", { name: "Update", exact: true });
  await update.click();
  await page.getByText(/Close Oilfilm’s other tabs/).waitFor();
  await openTool(other, "reference");
  assert.deepEqual(await marks(other), []);
  // The manual runs none of the app's code, so it need not close.
  await other.goto(`${server.url}manual/`);

  await page.waitForURL(/load=37/);
  await Promise.all([page.waitForEvent("load"), update.click()]);
  assert.equal(await field(page, "load").inputValue(), "37");
  server.close();
  await openTool(page, "reference");
  assert.deepEqual(await marks(page), ["app.js", "tools/solver/reference.js"]);
  const names = await cacheNames(page);
  assert.deepEqual(
    [names.length, names.includes(neighbour), names.includes(old)],
    [2, true, false],
  );
});

test("a release with one wrong file is refused whole", async (t) => {
  const { page, mark, release } = await visit(t);
  const before = await cacheNames(page);
  release();
  mark("tools/studies/maps.js");
  assert.equal(await lookForUpdate(page), "redundant");
  assert.deepEqual(await cacheNames(page), before);
  await page.reload();
  await openTool(page, "maps");
  assert.deepEqual(await marks(page), []);
});

test("a cleared cache is filled again by the next visit", { timeout: 60_000 }, async (t) => {
  const { page } = await visit(t);
  const [name] = await cacheNames(page);
  await page.evaluate((name) => caches.delete(name), name);
  await page.reload();
  await page.getByText(/^Solved numerically/).waitFor();
  while (!(await page.evaluate(() => caches.match("tools/studies/maps.js").then(Boolean)))) {
    await page.waitForTimeout(100);
  }
  assert.deepEqual(await cacheNames(page), [name]);
});

for (const lost of ["", "styles/form.css"]) {
  test(`with ${lost || "all"} gone from the cache, a changed site loads whole`, async (t) => {
    // GitHub Pages sends this, and a tab then keeps what it has had from the worker.
    const { page, mark, release } = await visit(t, { "cache-control": "max-age=600" });
    await page.reload();
    await openTool(page, "reference");
    await openTool(page, "film");
    const [name] = await cacheNames(page);
    release();
    // As during an upload: no worker can store this release, so the old one stays in charge.
    mark("tools/studies/maps.js");
    await page.evaluate(
      async ([name, lost]) => (lost ? (await caches.open(name)).delete(lost) : caches.delete(name)),
      [name, lost],
    );
    await page.reload();
    await page.getByText(/^Solved numerically/).waitFor();
    await openTool(page, "reference");
    assert.deepEqual(await marks(page), ["app.js", "tools/solver/reference.js"]);
  });
}

test("an open page whose next tool is of another release reloads itself", async (t) => {
  const { page, root, mark, release } = await visit(t);
  // The newer tool needs something that only the newer page has.
  appendFileSync(join(root, "app.js"), "\nexport const added = 1;");
  appendFileSync(join(root, "tools/studies/gears.js"), '\nexport { added } from "../../app.js";');
  release();
  mark("tools/studies/maps.js");
  await page.evaluate(async () => caches.delete((await caches.keys())[0]));
  await goTo(page, "gears");
  await page.getByText(/thinnest at A/).waitFor();
  assert.deepEqual(await marks(page), ["app.js"]);
});

test("the development server is never stale, and its site still works offline", async (t) => {
  const { page, server, mark } = await visit(t, { "oilfilm-development": "1" });
  mark("app.js");
  await page.reload();
  assert.deepEqual(await marks(page), ["app.js"]);
  await page.getByText(/^Solved numerically/).waitFor();
  server.close();
  await page.reload();
  assert.match(await tile(page, "Minimum film"), /\d nm/);
});

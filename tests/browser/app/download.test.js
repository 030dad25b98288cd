// What the page downloads: within the budget's list, one engine, and again after a failure.

import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { appendFileSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { checkBudget, firstAnswerFiles } from "../../../scripts/lib/budget.js";
import { oilfilm } from "../../../scripts/lib/engine.js";
import { chooseExports } from "../../../scripts/lib/engines.js";
import { importedBy } from "../../../scripts/lib/imports.js";
import { DIST } from "../../../scripts/lib/static-server.js";
import { DESKTOP, assertDrawn, tile, typeInto, useSite } from "../harness.js";

const site = useSite();

const solved = (page) =>
  page
    .getByText(/^Solved numerically/)
    .first()
    .waitFor();
const engines = (files) => files.filter((file) => file.endsWith(".wasm"));

/** An empty page of the site's origin, and the files that it and its workers go on to fetch. */
async function openWatched(t) {
  const page = await site.open(t, "about:blank", { ...DESKTOP, serviceWorkers: "block" });
  const url = `${site.server.url}empty`;
  const body = '<link rel="icon" href="data:,">';
  await page.route(url, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(url);
  const files = [];
  page.context().on("request", (request) => {
    if (!request.url().startsWith("http")) return;
    files.push(request.url().replace(site.server.url, "") || "index.html");
  });
  return { page, files };
}

async function embed(page, tools) {
  await page.evaluate((tools) => {
    document.body.innerHTML = tools
      .map((id) => `<oilfilm-widget tool=${id}></oilfilm-widget>`)
      .join("");
  }, tools);
  await page.addScriptTag({ type: "module", url: "embed.js" });
}

const SOLVER = ["oilfilm-solver.js", "oilfilm-solver_bg.wasm"];
const STARTS = {
  "index.html": (page) => page.goto(site.server.url),
  "embed.js": (page) => embed(page, ["film"]),
};

for (const [entry, start] of Object.entries(STARTS)) {
  test(`${entry} answers with what the budget counts, and then fetches only the solver and the report`, async (t) => {
    const { page, files } = await openWatched(t);
    let release;
    const isAnswered = new Promise((resolve) => (release = resolve));
    await page.route("**/oilfilm-solver*", (route) => isAnswered.then(() => route.continue()));
    await start(page);
    await page.locator(".stage .status", { hasText: "Solving…" }).waitFor();
    assert.match(await tile(page, "Minimum film"), /^\d+\snm/);
    const placeholder = () =>
      page.locator(".inside").evaluate((one) => getComputedStyle(one, "::before").content);
    assert.match(await placeholder(), /Drawing the contact/);
    release();
    await assertDrawn(page.locator(".inside canvas").first(), 20_000);
    assert.equal(await placeholder(), "none");
    await solved(page);
    const report = ["styles/report.css", ...(await importedBy(DIST, ["cases/report.js"]))];
    const counted = [...(await firstAnswerFiles(entry)), ...SOLVER, ...report];
    assert.deepEqual(
      files.filter((file) => !counted.includes(file)),
      [],
    );
    assert.deepEqual(engines(files), ["oilfilm-core_bg.wasm", SOLVER[1]]);
    assert.ok(files.includes("engine/worker.js"));
  });
}

test("without the solver's engine the estimate stands, and the next change tries again", async (t) => {
  const { page } = await openWatched(t);
  await page.route(`**/${SOLVER[1]}`, (route) => route.abort(), { times: 1 });
  await STARTS["index.html"](page);
  await page.getByText("The engine's download failed").first().waitFor();
  assert.match(await tile(page, "Minimum film"), /^\d+\snm/);
  await typeInto(page, { load: "60" });
  await solved(page);
  assert.match(page.errors.splice(0).join(), /ERR_FAILED/);
});

test("a script that outgrows the budget fails it", async (t) => {
  const root = mkdtempSync(join(tmpdir(), "oilfilm-"));
  t.after(() => rmSync(root, { recursive: true }));
  cpSync(DIST, root, { recursive: true });
  const ballast = `\n//${randomBytes(300_000).toString("base64")}`;
  appendFileSync(join(root, "tools/solver/film.js"), ballast);
  await assert.rejects(checkBudget("index.html", root), /past the budget of 300.0 KB/);
});

test("widgets of mixed tools share one engine", async (t) => {
  const { page, files } = await openWatched(t);
  await embed(page, ["film", "reference", "traction"]);
  await solved(page);
  await page.locator("[tool=traction]").scrollIntoViewIfNeeded();
  await page.locator("[tool=traction] .tile").first().waitFor();
  assert.deepEqual(engines(files), ["oilfilm-tools_bg.wasm"]);
});

for (const file of ["oilfilm-tools.js", "oilfilm-tools_bg.wasm"]) {
  test(`a failed download of ${file} is tried again, and spares the core`, async (t) => {
    const { page } = await openWatched(t);
    await page.route(`**/${file}`, (route) => route.abort(), { times: 1 });
    const outcomes = await page.evaluate(async () => {
      const { loadEngine } = await import(new URL("engine/load.js", location.href));
      const attempt = (entry) => loadEngine(entry).then((engine) => typeof engine.film, String);
      const core = { core: true };
      return [await attempt(core), await attempt({}), await attempt(core), await attempt({})];
    });
    const failure = "Error: The engine's download failed. Check the connection, and try again.";
    assert.deepEqual(outcomes, ["function", failure, "function", "function"]);
    assert.match(page.errors.splice(0).join(), /ERR_FAILED/);
  });
}

test("the ideal contact is drawn while the real one is still being solved", async (t) => {
  const { page } = await openWatched(t);
  await page.addInitScript(() => {
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (call) {
      if (call.name !== "simulate") send.call(this, call);
    };
  });
  await STARTS["index.html"](page);
  await page.getByText("ideal oil, until yours is solved").waitFor();
  await assertDrawn(page.locator(".inside canvas").first(), 20_000);
});

test("a call goes to the smallest engine that exports it, or to one that is there", async (t) => {
  const { page, files } = await openWatched(t);
  const found = await page.evaluate(async () => {
    const { codeOf, engineFor, loadEngine } = await import(
      new URL("engine/load.js", location.href)
    );
    const [core, scripts] = [await loadEngine({ core: true }), []];
    for (const name of ["film", "simulate", "gears", "readSurface", "solve"]) {
      scripts.push(
        codeOf(await engineFor(core, name))
          .script.split("/")
          .at(-1),
      );
    }
    return scripts;
  });
  const [core, solver, tools] = ["core", "solver", "tools"].map((part) => `oilfilm-${part}.js`);
  assert.deepEqual(found, [core, solver, tools, "oilfilm.js", solver]);
  assert.equal(engines(files).length, 4);
});

test("an engine that is to export a function which the crate lacks fails the build", () => {
  const api = Object.keys(oilfilm);
  assert.deepEqual(chooseExports(api).oilfilm, api);
  assert.throws(
    () => chooseExports(api.filter((name) => name !== "follow")),
    /does not export follow/,
  );
});

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { serveFolder } from "../../scripts/lib/static-server.js";
import { assertDrawn, useSite } from "../browser/harness.js";
import { CHECKOUT, CONTACT, MINIMUM, packageFile, useProject } from "./support.js";

const VITE = process.env.VITE ?? "8";
const FILM = `film(${JSON.stringify(CONTACT)}).minimum`;

const site = useSite();
const servers = [];
after(() => Promise.all(servers.map((server) => server.close())));
const project = useProject();
const options = { root: project.root, logLevel: "warn", server: { host: "127.0.0.1" } };
let vite;

before(async () => {
  project.write({
    "package.json": '{ "type": "module" }',
    "index.html": `<!doctype html><link rel="icon" href="data:,"><output id="film"></output>
      <oilfilm-widget tool="film"></oilfilm-widget><script type="module" src="main.js"></script>`,
    "main.js": `import init, { film } from "oilfilm";
      import "oilfilm/widget";
      init().then(() => (document.querySelector("#film").value = ${FILM}));`,
  });
  project.run("npm", "install", "--no-audit", packageFile(".tgz"), `vite@${VITE}`);
  vite = await import(pathToFileURL(createRequire(`${project.root}/`).resolve("vite")));
});

async function assertPageWorks(page) {
  assert.equal(Number(await page.locator("#film:not(:empty)").textContent()), MINIMUM);
  await page.getByText(/^Solved numerically/).waitFor();
  const layout = await page.locator(".tool").evaluate((tool) => getComputedStyle(tool).display);
  assert.equal(layout, "grid", "the widget has no styles");

  // A tool outside the core engine.
  await page
    .locator("oilfilm-widget")
    .evaluate((widget) => widget.setAttribute("tool", "traction"));
  await page
    .locator(".tile", { hasText: /friction/i })
    .first()
    .waitFor();
  await page.locator("canvas").first().scrollIntoViewIfNeeded();
  await assertDrawn(page.locator("canvas").first(), 100);
}

test("Node computes a film, with or without init", () => {
  for (const start of ["", "await init();"]) {
    project.write({
      "a.js": `import init, { film } from "oilfilm"; ${start} console.log(${FILM})`,
    });
    assert.equal(Number(project.run("node", "a.js")), MINIMUM);
  }
});

test("TypeScript knows the functions and the widget", () => {
  project.write({
    "typed.ts": `import { film } from "oilfilm";
      import "oilfilm/widget";
      const minimum: number = ${FILM};
      document.createElement("oilfilm-widget").values;
      // @ts-expect-error
      film({ lod: 1 });
      // @ts-expect-error
      document.createElement("oilfilm-widget").valeus;`,
  });
  const tsc = join(CHECKOUT, "node_modules/.bin/tsc");
  assert.equal(project.run(tsc, "--strict", "--noEmit", "--module", "nodenext", "typed.ts"), "");
});

test("a page built by Vite computes a film and runs the widget", async (t) => {
  await vite.build({ ...options, base: "/built/" });
  const server = await serveFolder({ root: join(project.root, "dist"), base: "/built/" });
  servers.push(server);
  await assertPageWorks(await site.open(t, server.url));
});

test("so does Vite's development server", async (t) => {
  const server = await (await vite.createServer(options)).listen();
  servers.push(server);
  await assertPageWorks(await site.open(t, server.resolvedUrls.local[0]));
});

// The main path in the browser that `scripts/other-browsers` names. Each test goes on from the last.

import { mkdirSync, writeFileSync } from "node:fs";
import { after, afterEach, before, test } from "node:test";
import { oilfilm } from "../../scripts/lib/engine.js";
import { listen, serveFolder } from "../../scripts/lib/static-server.js";
import { TOOLS } from "../../www/tools/index.js";
import { CONTACT } from "../browser/harness.js";
import { startBrowser } from "./drivers.js";

const NAME = process.env.OILFILM_BROWSER;
const WIDGET = 'const root = document.querySelector("oilfilm-widget").shadowRoot;';
// Whether each chart has colour. The picker shows a grey picture.
const IS_DRAWN = `[...root.querySelectorAll(":not(.picker) > canvas")].filter((c) => c.offsetWidth).map((c) =>
  c.getContext("2d").getImageData(0, 0, c.width, c.height).data
    .some((red, i, data) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 60))`;

let driver, stop, site;
before(async () => {
  site = await serveFolder({ base: "/sub-path/" });
  ({ driver, stop } = await startBrowser(NAME));
  console.log(NAME, (await driver.getCapabilities()).getBrowserVersion());
});
after(() => {
  site.close();
  return stop?.();
});
afterEach(async (t) => {
  mkdirSync("target/screenshots", { recursive: true });
  const file = `target/screenshots/${NAME}-${t.name.replace(/\W+/g, "-")}.png`;
  writeFileSync(file, await driver.takeScreenshot(), "base64");
});

const run = (script) => driver.executeScript(`${WIDGET} ${script}`);
// The script throws until the widget is there.
const expect = (fact) => driver.wait(() => run(`return ${fact};`).catch(() => false), 60_000, fact);

/** The headline has the solver's minimum film, as Node computes it. */
function expectSolved(load, oil) {
  const { minimum } = oilfilm.simulate({ ...CONTACT, load }, { ...oil, tolerance: 0.01 });
  const film = (minimum * 1e9).toPrecision(3);
  return expect(`root.querySelector(".headline").textContent.includes("${film}\u00a0nm±")`);
}

// A new query makes it a real page load, which a new fragment would not be.
let visits = 0;
const open = (fragment) => driver.get(`${site.url}?${++visits}${fragment}`);

test("embedded on another origin", async (t) => {
  const host = await listen(0, "/", (_, response) => {
    response.setHeader("content-type", "text/html");
    response.end(`<!doctype html><script type="module" src="${site.url}embed.js"></script>
      <oilfilm-widget tool="film" load="37 N" viscosity="80 cP"></oilfilm-widget>`);
  });
  t.after(host.close);
  await driver.get(host.url);
  await expectSolved(37);
});

test("typing and solving", async () => {
  await open("#tool=film&viscosity=80+cP&heating=on&shear-thinning=on&v=1");
  await expect('/\\d\\snm/.test(root.querySelector(".tile").textContent)');
  const box = await run(
    'const box = root.querySelector("[name=load]"); box.value = ""; return box;',
  );
  await box.sendKeys("15");
  await expectSolved(15, { heat: {}, shear: {} });
  await expect(`${IS_DRAWN}.filter(Boolean).length >= 2`);
});

test("solving offline", async () => {
  await expect("navigator.serviceWorker.controller !== null");
  // From here a page of the site stays open, or WebKit's automation session forgets the stored copy.
  site.close();
  await open("#tool=film&load=60&viscosity=80+cP&v=1");
  await expectSolved(60);
});

for (const { id } of TOOLS) {
  test(`${id} offline`, async () => {
    await open(`#tool=${id}`);
    const isShown = 'root.querySelector(".tool:not(.stale)") && !root.querySelector(".outdated")';
    await expect(`Boolean(${isShown}) && ${IS_DRAWN}.every(Boolean)`);
  });
}

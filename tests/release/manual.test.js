// The manual's code blocks run as they stand.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { oilfilm } from "../../scripts/lib/engine.js";
import { readCases } from "../../www/cases/format.js";
import { finalResults, useSite } from "../browser/harness.js";

const site = useSite();

const ROOT = new URL("../../", import.meta.url);
const PAGES = readdirSync(new URL("docs", ROOT), { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);
const BLOCKS = ["README.md", "CHANGELOG.md", ...PAGES].flatMap((page) => {
  const blocks = readFileSync(new URL(page, ROOT), "utf8").matchAll(/^```(\w*)\n(.*?)^```/gms);
  return [...blocks].map(([, language, code], i) => ({
    name: `${page}, ${i + 1}`,
    language,
    code,
  }));
});
/** What the manual's snippets call `contact`. */
const CONTACT = {
  geometry: { kind: "point", rx: 0.0127, ry: 0.0127 },
  ...{ modulus: 120e9, load: 15, u1: 0.4, u2: 0.3, roughness: 20e-9 },
  lubricant: { viscosity: 0.15, alpha: 20e-9 },
};

/** A page of the site that holds this HTML and nothing else. */
async function hostPage(t, html) {
  const page = await site.open(t, "about:blank");
  const body = html.replaceAll("https://your.site/oilfilm/", site.server.url);
  const head = '<!doctype html><link rel="icon" href="data:,">';
  await page.route("**/host.html", (route) =>
    route.fulfill({ contentType: "text/html", body: head + body }),
  );
  await page.goto(`${site.server.url}host.html`);
  return page;
}

const RUNNERS = {
  async html(code, t) {
    const page = await hostPage(t, code);
    const holder = code.includes("<iframe") ? page.frameLocator("iframe") : page;
    await holder.locator(".tile").first().waitFor();
    assert.equal(await holder.locator(".notices").textContent(), "");
  },

  json: (code) => assert.ok(readCases(code).length > 0),

  async js(code, t) {
    if (code.includes("node:fs")) {
      const program = `${code}; console.log(film(${JSON.stringify(CONTACT)}).minimum)`;
      const options = { cwd: new URL("dist", ROOT), encoding: "utf8" };
      const printed = execFileSync("node", ["--input-type=module", "--eval", program], options);
      return assert.equal(Number(printed), oilfilm.film(CONTACT).minimum);
    }
    if (code.includes("await init()")) {
      const use = `document.title = film(${JSON.stringify(CONTACT)}).minimum`;
      const page = await hostPage(t, `<script type="module">${code}; ${use}</script>`);
      await page.waitForFunction(() => document.title);
      return assert.equal(Number(await page.title()), oilfilm.film(CONTACT).minimum);
    }
    if (code.startsWith("widget.")) {
      const page = await hostPage(
        t,
        `<oilfilm-widget id="widget"></oilfilm-widget>
        <script>console.log = (film) => (document.title = film); ${code}</script>
        <script type="module" src="embed.js"></script>`,
      );
      const { minimum } = await finalResults(page);
      return assert.equal(Number(await page.title()), minimum);
    }
    // Every line that only reads a result must find what it reads.
    const checked = code.replace(/^([\w.[\]]+);/gm, "assert.notEqual($1, undefined, '$1');");
    const scope = { ...oilfilm, assert, contact: CONTACT, draw: assert.ok };
    delete scope.default;
    new Function(...Object.keys(scope), checked)(...Object.values(scope));
  },
};
/** Commands are run by the checks of the packages, and by whoever follows the README. */
const NOT_RUN = ["", "text", "sh", "toml"];

for (const { name, language, code } of BLOCKS.filter(
  (block) => !NOT_RUN.includes(block.language),
)) {
  test(name, (t) => RUNNERS[language](code, t));
}

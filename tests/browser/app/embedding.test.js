import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import { DIST, listen } from "../../../scripts/lib/static-server.js";
import { TOOLS } from "../../../www/tools/index.js";
import {
  CONTACT,
  PHONE,
  assertDrawn,
  assertNoSidewaysScroll,
  field,
  finalResults,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

const HOSTILE = `<style>
  * { color: red !important; font: italic 40px/3 cursive !important; letter-spacing: 9px !important;
      text-transform: uppercase !important; white-space: nowrap !important; direction: rtl; --text: red }
  div, input, canvas, table, .tile { display: none !important }
  body { margin: 0 }
</style>`;

/** Opens a page on another origin than Oilfilm's. `prepare` runs before it loads. */
async function host(t, body, { policy, device, prepare, script = true } = {}) {
  const embed = script ? `<script type="module" src="${site.server.url}embed.js"></script>` : "";
  const server = await listen(0, "/", async ({ url }, response) => {
    if (url === "/own-copy.js") {
      response.writeHead(200, { "content-type": "text/javascript" });
      return response.end(await readFile(`${DIST}/frame-host.js`));
    }
    const headers = policy ? { "content-security-policy": policy } : {};
    response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...headers });
    response.end(url === "/" ? `<!doctype html>${embed}${body}` : "");
  });
  t.after(() => server.close());
  const page = await site.open(t, "about:blank", device);
  await prepare?.(page);
  await page.goto(server.url);
  return page;
}

const resultsOf = (widget) => finalResults(widget.page(), widget);

const setAttribute = (widget, name, text) =>
  widget.evaluate((one, [name, text]) => one.setAttribute(name, text), [name, text]);

test("every tool runs under hostile CSS, from one engine, each when it is seen", async (t) => {
  const downloads = [];
  const widgets = TOOLS.map(({ id }) => `<oilfilm-widget tool="${id}"></oilfilm-widget>`);
  const solved = `<oilfilm-widget id="ball" load="15 N" viscosity="0,08 Pa·s"></oilfilm-widget>`;
  const page = await host(t, `${HOSTILE}${solved}${widgets.join("")}<p class="card">Host</p>`, {
    device: { viewport: { width: 300, height: 700 } },
    prepare: (page) =>
      page.on("request", (r) => r.url().endsWith(".wasm") && downloads.push(r.url())),
  });
  const ball = page.locator("#ball");
  const { minimum, source } = await resultsOf(ball);
  assert.deepEqual([minimum, source], [oilfilm.simulate(CONTACT).minimum, "solver"]);
  await assertDrawn(ball.locator("canvas").first());
  const look = await ball
    .locator(".hint")
    .nth(1)
    .evaluate((hint) => {
      const { fontStyle, letterSpacing, textTransform, direction } = getComputedStyle(hint);
      return [fontStyle, letterSpacing, textTransform, direction];
    });
  assert.deepEqual(look, ["normal", "normal", "none", "ltr"]);
  assert.equal(
    await page.locator("p.card").evaluate((p) => getComputedStyle(p).borderTopWidth),
    "0px",
  );
  assert.equal(
    await page
      .locator("oilfilm-widget")
      .last()
      .evaluate((one) => one.results),
    null,
  );

  await ball.evaluate((one) => one.remove());
  for (const { id } of TOOLS) {
    const widget = page.locator(`[tool="${id}"]`);
    await widget.scrollIntoViewIfNeeded();
    await page.waitForFunction((one) => one.results, await widget.elementHandle());
    assert.ok((await widget.evaluate((one) => one.results.sources)).length > 0, id);
    await assertNoSidewaysScroll(page);
    await widget.evaluate((one) => one.remove());
  }
  assert.equal(downloads.length, 1);
  await Promise.all(page.workers().map((worker) => new Promise((end) => worker.on("close", end))));
});

test("attributes are live, imply their choices, and show, lock and theme", async (t) => {
  const page = await host(
    t,
    `<oilfilm-widget rx="10 mm" length="5 mm" modulus="200 GPa" load="2 kN" show="load u1 rx" lock="rx"
       theme="dark" units="us" style="--oilfilm-accent: rgb(1, 2, 3)"></oilfilm-widget>`,
  );
  const widget = page.locator("oilfilm-widget");
  const load = async () => (await resultsOf(widget)).parameters.W * 200e9 * 0.01 * 0.005;
  assert.ok(Math.abs((await load()) - 2000) < 1e-6);
  assert.match((await resultsOf(widget)).headline[0].value, /µin$/);
  assert.equal(await page.locator(".field:visible").count(), 3);
  assert.equal(await field(page, "rx").isEditable(), false);
  const style = (selector, name) =>
    page
      .locator(selector)
      .first()
      .evaluate((one, name) => getComputedStyle(one)[name], name);
  assert.equal(await style(".widget", "colorScheme"), "dark");
  assert.equal(await style("summary", "color"), "rgb(1, 2, 3)");

  await typeInto(page, { u1: "77" });
  await page.evaluate(() => addEventListener("results", ({ detail }) => (window.heard = detail)));
  await setAttribute(widget, "load", "3 kN");
  await setAttribute(widget, "theme", "light");
  assert.ok(Math.abs((await load()) - 3000) < 1e-6);
  assert.equal(await field(page, "u1").inputValue(), "77");
  assert.equal(await style(".widget", "colorScheme"), "light");
  assert.ok(await widget.evaluate((one) => one.results === window.heard));
});

test("a slider is there only for inputs that the reader may change", async (t) => {
  const page = await host(t, `<oilfilm-widget lock="u2"></oilfilm-widget>`);
  const widget = page.locator("oilfilm-widget");
  const sliders = (name) => page.getByRole("slider", { name }).count();
  await resultsOf(widget);
  assert.deepEqual([await sliders("Mean speed"), await sliders("Load")], [0, 1]);
  await setAttribute(widget, "show", "u1 u2");
  assert.equal(await sliders(/./), 0);
  await setAttribute(widget, "lock", "");
  assert.deepEqual([await sliders("Mean speed"), await sliders("Load")], [1, 0]);
});

test("bad attributes get a message, and markup in them stays text", async (t) => {
  const markup = "<img src=x onerror=alert(1)>";
  const page = await host(
    t,
    `<oilfilm-widget laod="3 N" theme="pink" class="a" data-b></oilfilm-widget>`,
  );
  const widget = page.locator("oilfilm-widget");
  await page
    .getByText(
      "The attribute “laod” is not an input of this tool, and was ignored. Did you mean “load”?",
    )
    .waitFor();
  assert.equal(await page.locator(".notices .warning").count(), 2);
  for (const name of ["load", "kind", "show", "inside"]) await setAttribute(widget, name, markup);
  await page.locator(".problem", { hasText: /^Load: / }).waitFor();
  assert.equal(await widget.evaluate((one) => one.results), null);
  await setAttribute(widget, "tool", markup);
  await page.getByText(`There is no tool “${markup}”`).waitFor();
  assert.equal(await page.locator("img").count(), 0);
});

test("the documented policy is enough", async (t) => {
  const origin = new URL(site.server.url).origin;
  const policy = `default-src 'none'; script-src ${origin} 'wasm-unsafe-eval'; connect-src ${origin}; worker-src `;
  const body = "<oilfilm-widget></oilfilm-widget>";
  const page = await host(t, body, { policy: `${policy} blob: ${origin}` });
  assert.equal((await resultsOf(page.locator("oilfilm-widget"))).source, "solver");
});

test("a browser that is too old is told so", async (t) => {
  const prepare = (page) => page.addInitScript(() => (WebAssembly.validate = () => false));
  const page = await host(t, "<oilfilm-widget></oilfilm-widget>", { prepare });
  await page.getByText(/This browser is too old/).waitFor();
});

test("a tool that opens another leaves a way back", async (t) => {
  const page = await host(t, `<oilfilm-widget tool="maps" map-by="formula"></oilfilm-widget>`);
  await assertDrawn(page.locator("canvas"), 50_000);
  await page.locator(".plot").click();
  await page.getByRole("button", { name: "Open in the calculator" }).click();
  await page.getByRole("heading", { name: "Every formula" }).waitFor();
  await page.getByRole("button", { name: "Back" }).click();
  await page.getByRole("heading", { name: "Why two numbers" }).waitFor();
});

async function snippet(t, form, values) {
  const app = await site.open(t, "", PHONE);
  await typeInto(app, values);
  await app.getByRole("button", { name: "Embed" }).click();
  await app.getByRole("dialog").getByLabel("Show").first().selectOption("full");
  await app.getByRole("radio", { name: form }).check();
  await assertNoSidewaysScroll(app);
  return app.getByLabel("HTML to paste").inputValue();
}

test("the Embed button's snippet restores the state, whatever was typed", async (t) => {
  const typed = `"><script>alert(1)</script>&amp;`;
  const page = await host(t, await snippet(t, "Widget", { load: "37", u1: typed }), {
    script: false,
  });
  assert.equal(await field(page, "u1").inputValue(), typed);
  assert.equal(await field(page, "load").inputValue(), "37");
  assert.equal(await page.locator("script").count(), 1);
  assert.equal(await page.locator(".notices .warning").count(), 0);
});

test("a new visit's snippet has its switches, and a widget can lock one", async (t) => {
  const html = await snippet(t, "Widget", { load: "37" });
  const locked = html.replace("<oilfilm-widget", `<oilfilm-widget lock="heating"`);
  const page = await host(t, locked, { script: false });
  const { temperatures } = await resultsOf(page.locator("oilfilm-widget"));
  assert.ok(temperatures.film > temperatures.inlet);
  assert.ok(await field(page, "heating").isDisabled());
});

test("the iframe solves and fits itself under a strict policy", async (t) => {
  const html = (await snippet(t, "Iframe", { load: "37" }))
    .replace(`${site.server.url}frame-host.js`, "/own-copy.js")
    .replace("#tool=film", "#tool=film&onclick=alert(1)&style=display:none");
  const policy = `default-src 'none'; script-src 'self'; frame-src ${new URL(site.server.url).origin}`;
  const page = await host(t, html, { policy, script: false });
  const frame = page.frameLocator("iframe");
  await frame.getByText(/^Solved numerically/).waitFor();
  assert.equal(await field(frame, "load").inputValue(), "37");
  assert.equal(await frame.locator("[onclick]").count(), 0);

  const heard = page.evaluate(
    () =>
      new Promise((resolve) =>
        addEventListener("results", ({ detail }) => detail?.isFinal && resolve(detail.source)),
      ),
  );
  await typeInto(frame, { load: "38" });
  assert.equal(await heard, "solver");
  await page
    .frames()[1]
    .waitForFunction(
      () => innerHeight > 1500 && Math.abs(innerHeight - document.body.offsetHeight) <= 1,
    );
});

test("the example handbook runs, and uses a result", async (t) => {
  const page = await site.open(t, "handbook.html", PHONE);
  await page.locator("output", { hasText: /^1\.\d\d$/ }).waitFor();
  for (const widget of await page.locator("oilfilm-widget").all()) {
    await widget.scrollIntoViewIfNeeded();
    await widget.locator(".tile").first().waitFor();
  }
  assert.equal(await page.locator(".notices .warning").count(), 0);
  await assertNoSidewaysScroll(page);
});

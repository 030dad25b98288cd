// The built site on a sub-path of a local server, in a real browser.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, before } from "node:test";
import { launchChromium } from "../../scripts/lib/chromium.js";
import { serveFolder } from "../../scripts/lib/static-server.js";

export const PHONE = {
  viewport: { width: 360, height: 740 },
  hasTouch: true,
  deviceScaleFactor: 2,
};
export const DESKTOP = { viewport: { width: 1280, height: 900 } };

/** Starts the server and the browser for one test file. */
export function useSite() {
  const site = {
    /** Opens a fragment or a whole URL. The test fails if the page logs an error. */
    async open(t, address = "", device = DESKTOP) {
      const context = await site.browser.newContext({ serviceWorkers: "block", ...device });
      const page = await context.newPage();
      page.setDefaultTimeout(20_000);
      page.errors = [];
      page.on("pageerror", (error) => page.errors.push(error.message));
      page.on("console", (entry) => entry.type() === "error" && page.errors.push(entry.text()));
      t.after(async () => {
        await context.close();
        assert.deepEqual(page.errors, []);
      });
      await page.goto(new URL(address, site.server.url).href);
      return page;
    },
  };
  before(async () => {
    site.server = await serveFolder({ base: "/some/sub-path/" });
    site.browser = await launchChromium();
  });
  after(async () => {
    await site.browser.close();
    site.server.close();
  });
  return site;
}

export const field = (page, key) => page.locator(`[name="${key}"]`);

export const labelOf = (page, key) =>
  page.locator(".field", { has: field(page, key) }).locator("label");

export const nanometres = (film) => `${(film * 1e9).toPrecision(3)} nm`;

export function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual / expected - 1) <= tolerance, `${actual} is not near ${expected}`);
}

export async function typeInto(page, values) {
  for (const [key, text] of Object.entries(values)) await field(page, key).fill(text);
}

/** Gives each input its value, whatever its control and wherever it is folded away. */
export async function enter(page, values) {
  for (const [key, text] of Object.entries(values)) {
    const control = field(page, key);
    const kind = await control.evaluate((element) => {
      element.closest("details")?.setAttribute("open", "");
      return element.type;
    });
    if (kind === "checkbox") await control.setChecked(text === "on");
    else if (kind === "select-one") await control.selectOption(text);
    else await control.fill(text);
  }
}

/** The text of each input that the tool uses now. */
export const inUse = (page) => page.locator("oilfilm-widget").evaluate((one) => one.valuesInUse);

/** The text of a headline tile, with plain spaces. */
export async function tile(page, label) {
  const text = await page.locator(".tile", { hasText: label }).locator("strong").textContent();
  return text.replaceAll("\u00a0", " ");
}

/** The answer of a page's or a frame's widget, once nothing is still being worked out. */
export async function finalResults(page, widget = page.locator("oilfilm-widget")) {
  const element = await widget.elementHandle();
  await page.waitForFunction((one) => one.results?.isFinal, element);
  return element.evaluate((one) => one.results);
}

/** The same, once it is a certain tool's. */
export async function resultsOf(page, tool) {
  await page.waitForFunction(
    (id) => document.querySelector("oilfilm-widget")?.results?.tool === id,
    tool,
  );
  return finalResults(page);
}

/** Waits until a canvas has this many strongly coloured pixels: data, not axes or text. */
export async function assertDrawn(canvas, least = 500) {
  const count = () =>
    canvas.evaluate((element) => {
      const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
      let coloured = 0;
      for (let i = 0; i < data.length; i += 4) if (Math.abs(data[i] - data[i + 2]) > 60) coloured++;
      return coloured;
    });
  for (let tries = 0; tries < 100 && (await count()) < least; tries++) {
    await canvas.page().waitForTimeout(100);
  }
  assert.ok((await count()) >= least, "the chart shows no data");
}

export async function assertNoSidewaysScroll(page) {
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  assert.ok(overflow <= 0, `the page is ${overflow} px too wide`);
}

/** Clicks a button and returns the bytes of the file that it saves. */
export async function downloaded(button) {
  const [file] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  return readFile(await file.path());
}

/** The page's first example after typing `TYPED`, as the engine takes it. */
export const CONTACT = {
  geometry: { kind: "point" },
  bodies: [{ radius: 0.0127, material: "steel" }, { material: "steel" }],
  ...{ load: 15, u1: 1, u2: 1, lubricant: { viscosity: 0.08, alpha: 20e-9 } },
};
export const TYPED = { load: "15", viscosity: "0.08 Pa·s" };

/** The bytes of a file from the Export dialog of the first chart in a page or a part of one. */
export async function exported(scope, kind = "CSV") {
  const opener = scope.getByRole("button", { name: /^Export “/ }).first();
  await opener.click();
  const dialog = opener.page().getByRole("dialog");
  const bytes = await downloaded(dialog.getByRole("button", { name: kind }));
  await dialog.getByRole("button", { name: "Close" }).click();
  return bytes;
}

/** Goes to a tool by way of the overview. */
export async function goTo(page, id) {
  await page.getByRole("link", { name: "All tools" }).click();
  await page.locator(`.overview a[href="#tool=${id}"]`).click();
}

/** The tab that the bar's link opens. */
export async function openManual(page) {
  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Manual" }).click();
  return opened;
}

export const unfold = (page) =>
  page.locator("details").evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));

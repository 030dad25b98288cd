// What the benchmarks share.

import { launchChromium } from "./chromium.js";
import { serveFolder } from "./static-server.js";

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * The median time of a job in ms, after one run to warm up.
 * @param {number} runs
 * @param {() => unknown} job
 */
export function time(runs, job) {
  job();
  return median(
    Array.from({ length: runs }, () => {
      const start = performance.now();
      job();
      return performance.now() - start;
    }),
  );
}

/**
 * @param {string} name
 * @param {number} milliseconds
 * @param {string} [more]
 */
export function report(name, milliseconds, more = "") {
  console.log(
    `${name.padEnd(52)}${String(Number(milliseconds.toPrecision(3))).padStart(8)} ms  ${more}`,
  );
}

/**
 * Runs a job on a page of the built site.
 * @param {string} fragment
 * @param {(page: import("playwright-core").Page) => Promise<void>} job
 */
export async function inPage(fragment, job) {
  const [server, browser] = await Promise.all([serveFolder(), launchChromium()]);
  try {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 2400 },
      serviceWorkers: "block",
    });
    await page.goto(server.url + fragment);
    await job(page);
  } finally {
    await browser.close();
    server.close();
  }
}

/**
 * Times typing into a field: the update of results and charts, and the layout that follows.
 * @param {string} tool
 * @param {string} key
 */
export function reportKeystroke(tool, key) {
  return inPage(`#tool=${tool}`, async (page) => {
    await page.locator("canvas").first().waitFor();
    // Lets the browser finish starting, which takes both cores for a while.
    await page.waitForTimeout(2000);
    const times = await page.locator(`[name="${key}"]`).evaluate(async (element) => {
      const input = /** @type {HTMLInputElement} */ (element);
      const base = Number(input.value);
      const times = [];
      for (let i = 0; i < 60; i++) {
        await new Promise((resolve) => setTimeout(resolve, 30));
        const start = performance.now();
        input.value = (base * (1 + i / 100)).toPrecision(3);
        input.dispatchEvent(new Event("input"));
        input.getBoundingClientRect();
        times.push(performance.now() - start);
      }
      return times;
    });
    report(`${tool}: a keystroke`, median(times), `(slowest ${Math.max(...times).toFixed(1)} ms)`);
  });
}

// New pictures a second while a slider moves, one step to each of the screen's frames.

import { inPage, median, report } from "../lib/timing.js";

/** The frames that a drag must hold. */
const WANTED = 30;
const SCREEN = { width: 1280, height: 800 };
const DRAGS = [
  ["film", "Mean speed"],
  ["film", "Load"],
  ["film", "Viscosity"],
  ["oil&oil-entry=grade&v=2", "Temperature"],
  ["design", "Target"],
  ["traction", "Mean speed"],
  ["bearing", "Shaft speed"],
  ["gears", "Speed"],
  ["asperity", "Sliding speed"],
  ["waviness", "Amplitude"],
  ["maps", "Mean speed"],
  ["inlet", "Mean speed"],
];

/**
 * Goes 25 steps each way and back, which is a decade in all. Runs in the page.
 * @param {Element} element
 */
async function picturesPerSecond(element) {
  const input = /** @type {HTMLInputElement} */ (element);
  const chart = /** @type {Element} */ (input.closest(".stage")?.querySelector(".plot"));
  let drawn = 0;
  // A chart is given its label whenever it gets a new plot.
  const observer = new MutationObserver(() => drawn++);
  observer.observe(chart, { attributeFilter: ["aria-label"] });
  const start = performance.now();
  for (let move = 0; move < 100; move++) {
    input.stepUp(move >= 25 && move < 75 ? -1 : 1);
    input.dispatchEvent(new Event("input"));
    await new Promise(requestAnimationFrame);
  }
  observer.disconnect();
  return (1000 * drawn) / (performance.now() - start);
}

for (const [tool, name] of DRAGS) {
  await inPage(`#tool=${tool}`, async (page) => {
    await page.setViewportSize(SCREEN);
    await page.waitForFunction('document.querySelector("oilfilm-widget")?.results?.isFinal');
    // Lets the browser finish starting, which takes both cores for a while.
    await page.waitForTimeout(2000);
    const rates = [];
    for (let run = 0; run < 3; run++)
      rates.push(await page.getByRole("slider", { name }).evaluate(picturesPerSecond));
    const rate = median(rates);
    const verdict = rate < WANTED ? `, short of ${WANTED}` : "";
    report(`${tool}: ${name}`, 1000 / rate, `(${Math.round(rate)} a second${verdict})`);
  });
}

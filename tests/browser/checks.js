// Checks that both every tool and a few particular pages get.

import assert from "node:assert/strict";
import axe from "axe-core";
import { unfold } from "./harness.js";

export const NARROW = { viewport: { width: 320, height: 640 }, hasTouch: true };

/** Waits for the workers, and opens every fold. */
export async function showEverything(page) {
  await page.locator(".tool").waitFor();
  const busy = page.locator(".outdated:visible, progress:visible");
  await busy.first().waitFor({ state: "detached", timeout: 120_000 });
  await unfold(page);
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(() => new Promise(requestAnimationFrame));
    // The theme changes nothing but colours.
    const runOnly = colorScheme === "dark" ? ["color-contrast", "link-in-text-block"] : undefined;
    const { violations } = await page.evaluate(
      (runOnly) => globalThis.axe.run({ runOnly, resultTypes: ["violations"] }),
      runOnly,
    );
    const findings = violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`));
    assert.deepEqual(findings, []);
  }
}

/** What the browser makes of a file: its size, its corner's colour and how much of it is coloured. */
export const opened = (page, bytes, type) =>
  page.evaluate(
    async (source) => {
      const image = Object.assign(new Image(), { src: source });
      await image.decode();
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, width, height);
      let coloured = 0;
      for (let i = 0; i < data.length; i += 4) if (Math.abs(data[i] - data[i + 2]) > 60) coloured++;
      const corner = [...context.getImageData(1, 1, 1, 1).data];
      return { width, corner, share: coloured / (width * height) };
    },
    `data:${type};base64,${bytes.toString("base64")}`,
  );

/** Prints, and returns the number of pages and what the report said. */
export async function printed(page, format = "A4") {
  await page.waitForFunction(() => document.adoptedStyleSheets.length > 0);
  const pages = (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;
  return { pages, text: await page.locator(".report").textContent() };
}

import { oilfilm } from "../lib/engine.js";
import { inPage, median, report } from "../lib/timing.js";

await inPage("#tool=reference", async (page) => {
  await page.locator("math").first().waitFor();
  await page.waitForTimeout(2000);
  for (const { id, scope } of [...oilfilm.models(), { id: "recommended", scope: "point" }]) {
    const times = await page.evaluate(
      async ([source, scope]) => {
        /** @type {typeof oilfilm} */
        const engine = await import(new URL("oilfilm.js", location.href).href);
        // This page has started only the core engine.
        await engine.default();
        const canvas = Object.assign(document.createElement("canvas"), {
          width: 1600,
          height: 1000,
        });
        const kind = scope === "line" ? "line" : "point";
        return Array.from({ length: 9 }, () => {
          const start = performance.now();
          const map = engine.kapitzaMap({ kind, source, P: [2, 50], S: [2, 25], size: [200, 200] });
          const values = map.central.some(Number.isFinite) ? map.central : map.minimum;
          const [x, y, axis] = ["P", "S", "H"].map((title) => ({ title, log: true }));
          const field = { x: map.P, y: map.S, values, axis, contours: true };
          engine.drawChart(canvas, { x, y, series: [], field, pixelRatio: 2 });
          return performance.now() - start;
        });
      },
      [id, scope],
    );
    report(`200 × 200, computed and drawn: ${id}`, median(times));
  }
});

await inPage("#tool=bearing", async (page) => {
  await page.getByText("Minimum film").first().waitFor();
  await page.waitForTimeout(2000);
  /** @type {(keys: string, subject: string) => Promise<void>} */
  const open = async (keys, subject) => {
    const milliseconds = await page.evaluate(
      async ([keys, subject]) => {
        const start = performance.now();
        location.hash = `#tool=maps${keys}`;
        const canvas = () =>
          document.querySelector("oilfilm-widget")?.shadowRoot?.querySelector("canvas");
        while (!canvas()?.ariaLabel?.startsWith(subject)) await new Promise(requestAnimationFrame);
        // The frame in which it is drawn ends before the next task.
        await new Promise((resolve) => setTimeout(resolve));
        return performance.now() - start;
      },
      [keys, subject],
    );
    report(`a map opens: ${subject}`, milliseconds);
    await page.waitForTimeout(1000);
  };
  await open("", "Kapitza film");
  await open("&map=error&map-against=fit&map-span=machines&v=1", "Formula over our fit");
});

await inPage("#tool=maps&map-by=formula&v=1", async (page) => {
  await page.locator(".awaited:not(.outdated) canvas").waitFor();
  await page.waitForTimeout(2000);
  const longestFrame = await page.evaluateHandle(() => {
    const record = { longest: 0, last: performance.now() };
    const tick = () => {
      record.longest = Math.max(record.longest, performance.now() - record.last);
      record.last = performance.now();
      requestAnimationFrame(tick);
    };
    tick();
    return record;
  });
  const start = performance.now();
  await page.getByRole("radio", { name: "Solver" }).check();
  await page.getByText("until the solver has its first picture").waitFor({ state: "hidden" });
  report("solver map: first picture", performance.now() - start);
  await page.getByText("Finished all").waitFor({ timeout: 120_000 });
  report("solver map: all 13 × 11 points", performance.now() - start);
  report("solver map: longest frame", await longestFrame.evaluate((record) => record.longest));
});

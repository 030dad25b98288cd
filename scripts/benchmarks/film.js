import { oilfilm } from "../lib/engine.js";
import { inPage, report, reportKeystroke, time } from "../lib/timing.js";

const operation = {
  modulus: "226 GPa",
  load: "500 N",
  u1: "1 m/s",
  u2: "1 m/s",
  lubricant: { viscosity: "40 mPa·s", alpha: "20 /GPa" },
};
for (const geometry of /** @type {const} */ ([
  { kind: "point", rx: "12.7 mm", ry: "12.7 mm" },
  { kind: "point", rx: "12.7 mm", ry: "60 mm" },
  { kind: "line", rx: "12.7 mm", length: "2 mm" },
])) {
  const milliseconds = time(5000, () => oilfilm.film({ ...operation, geometry }));
  report(`film: ${Object.values(geometry).join(", ")}`, milliseconds);
}
await reportKeystroke("film", "load");

// A pointer that takes the speed up a decade and back, one move to each of the screen's frames.
await inPage("#tool=film", async (page) => {
  await page.getByText(/^Solved numerically/).waitFor();
  await page.waitForTimeout(2000);
  const slider = page.getByRole("slider", { name: "Mean speed" });
  const [pictures, milliseconds] = await slider.evaluate(async (element) => {
    const input = /** @type {HTMLInputElement} */ (element);
    const chart = input.closest(".stage")?.querySelector(".plot");
    let drawn = 0;
    // A chart is given its label whenever it is drawn.
    if (chart)
      new MutationObserver(() => drawn++).observe(chart, { attributeFilter: ["aria-label"] });
    const start = performance.now();
    for (let move = 0; move < 200; move++) {
      input.value = String(0.02 * Math.abs((move % 100) - 50) - 0.5);
      input.dispatchEvent(new Event("input"));
      await new Promise(requestAnimationFrame);
    }
    return [drawn, performance.now() - start];
  });
  const rate = Math.round((1000 * pictures) / milliseconds);
  report("film: a picture while dragging", milliseconds / pictures, `(${rate} a second)`);
});

import { memory, oilfilm } from "../lib/engine.js";
import { inPage, report } from "../lib/timing.js";

/** @import { Contact, PassageOptions } from "../../dist/oilfilm.js" */

/** @type {(viscosity: number) => Contact["lubricant"]} */
const oil = (viscosity) => ({ viscosity, alpha: 22e-9, alphaKind: "initial" });

/** @type {Contact} Venner's line, at M 100 and L 11. Its half-width is 441 µm. */
const LINE = {
  geometry: { kind: "line", rx: 0.0125, length: 0.01 },
  ...{ modulus: 226e9, load: 13_828, u1: 0.846, u2: 0.846, lubricant: oil(0.04) },
};
/** @type {Contact} */
const MOURIERS_BALL = {
  geometry: { kind: "point", rx: 0.0125, ry: 0.0125 },
  ...{ modulus: 110e9, load: 15, u1: 0.09, u2: 0.09, lubricant: oil(0.25) },
};
/** @type {PassageOptions[]} */
const [ROLLING, SLIDING, WAVE] = [
  { feature: { shape: "dimple", amplitude: "175 nm", radius: "15.5 µm" } },
  { feature: { shape: "dimple", amplitude: "160 nm", radius: "21.5 µm" }, speedRatio: 0.5 },
  { feature: { shape: "wave", amplitude: "111 nm", wavelength: "55 µm" } },
];

/**
 * Once, since a run takes seconds.
 * @param {string} name
 * @param {Contact} contact
 * @param {PassageOptions} options
 */
function measure(name, contact, options) {
  const start = performance.now();
  /** @type {number | undefined} */
  let first;
  /** @type {Map<number, number>} When each grid's first frame came. */
  const begun = new Map();
  const passage = oilfilm.simulatePassage(contact, options, ({ grid, index }) => {
    if (index === 4) first ??= performance.now() - start;
    if (index === 0) begun.set(grid, performance.now());
  });
  const end = performance.now();
  const { x, y } = passage.highest?.frame.field ?? { x: [], y: [] };
  const [nodes, steps] = [x.length * Math.ceil(y.length / 2), passage.time.length];
  const lastGrid = 1e6 * (end - (begun.get(passage.grid) ?? start));
  const megabytes = [memory.buffer.byteLength, process.resourceUsage().maxRSS * 1024].map((bytes) =>
    Math.round(bytes / 1e6),
  );
  const more = [
    `five frames after ${first?.toFixed(0)} ms`,
    `${passage.grid} cells × ${y.length} rows, ${steps} steps`,
    `${(lastGrid / (steps * nodes * Math.log2(nodes))).toFixed(0)} ns × steps × N log N`,
    `so far ${megabytes[0]} MB in the engine, ${megabytes[1]} MB in all`,
  ];
  report(`passage: ${name}`, end - start, more.join("; "));
}

const NEWTONIAN = { shear: false };
measure("line, λ = a/8, Newtonian", LINE, { ...WAVE, ...NEWTONIAN });
measure("the same, sliding and thinning", LINE, { ...WAVE, speedRatio: 0.5 });
measure("Mourier's dimple, sliding, Newtonian", MOURIERS_BALL, { ...SLIDING, ...NEWTONIAN });
measure("the sliding one, thinning", MOURIERS_BALL, SLIDING);
measure("Mourier's dimple, rolling, Newtonian", MOURIERS_BALL, { ...ROLLING, ...NEWTONIAN });
measure("the rolling one, thinning", MOURIERS_BALL, ROLLING);
const surface = oilfilm.gaussianSurface({ rq: "40 nm", correlationLength: "10 µm" });
measure("a rough patch", MOURIERS_BALL, { feature: { shape: "surface", surface } });
// The finest of these take six minutes.
if (process.env.GROWTH) {
  for (const minGrid of [1024, 4096])
    measure("growth: line", LINE, { ...WAVE, ...NEWTONIAN, minGrid });
  for (const minGrid of [256, 512])
    measure("growth: dimple", MOURIERS_BALL, { ...SLIDING, ...NEWTONIAN, minGrid });
}

await inPage("#tool=waviness", async (page) => {
  await page.waitForFunction('document.querySelector("oilfilm-widget")?.results?.isFinal');
  await page.locator('[name="waviness-shape"]').selectOption("dimple");
  const start = performance.now();
  await page.getByText(/Dimple at/).waitFor();
  report("passage: on the page, the first frame", performance.now() - start);
  await page.getByText(/^Solved\. Dimple/).waitFor();
  report("passage: on the page, solved", performance.now() - start);
});

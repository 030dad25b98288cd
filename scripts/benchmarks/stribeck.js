import { oilfilm } from "../lib/engine.js";
import { report, time } from "../lib/timing.js";

/** @type {import("../../dist/oilfilm.js").Contact} */
const contact = {
  geometry: { kind: "point", rx: "50 mm", ry: "50 mm" },
  ...{ modulus: "231 GPa", load: "90 N", u1: 1, u2: 0 },
  lubricant: { viscosity: "18.2 mPa·s", alpha: "15.7 /GPa", alphaKind: "initial" },
};
const typed = {
  radius: 93e-6,
  perSquareMillimetre: 25500,
  spread: 18e-9,
  offset: 18e-9,
  roughness: 25e-9,
};

/** @param {number} count */
function listed(count) {
  const bell = () => Math.random() + Math.random() + Math.random() - 1.5;
  const list = (/** @type {number} */ length, /** @type {() => number} */ make) =>
    Float64Array.from({ length }, make);
  return {
    area: count / 2.55e10,
    heights: list(count, () => 18e-9 + 36e-9 * bell()),
    radii: list(count, () => 93e-6 * Math.exp(bell())),
    surface: list(2000, () => 50e-9 * bell()),
  };
}

for (const [name, summits, points] of /** @type {const} */ ([
  ["statistics", typed, 50],
  ["statistics", typed, 500],
  ["30,000 summits", listed(30_000), 50],
  ["300,000 summits", listed(300_000), 50],
])) {
  const curve = () => oilfilm.stribeck(contact, { summits, eyringStress: 11.8e6, points });
  report(`stribeck: ${name}, ${points} points`, time(points > 50 ? 1 : 3, curve));
}

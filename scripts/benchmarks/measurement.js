import { oilfilm } from "../lib/engine.js";
import { report, time } from "../lib/timing.js";

/** @type {import("../../dist/oilfilm.js").Contact} */
const contact = {
  geometry: { kind: "point", rx: "12.7 mm", ry: "12.7 mm" },
  ...{ modulus: "123 GPa", load: "26 N", u1: 1, u2: 1 },
  lubricant: { viscosity: "151.7 mPa·s", alpha: "21.5 /GPa" },
};

for (const [name, points, options] of /** @type {const} */ ([
  ["formulas", 12, {}],
  ["formulas", 10_000, {}],
  ["with the solver", 12, { solver: true }],
  ["α by the solver", 12, { model: "solver" }],
])) {
  const films = oilfilm.simulateMeasurements(contact, { speeds: [0.1, 1.2], points });
  const compare = () => oilfilm.compareMeasurements(contact, films, options);
  report(`compareMeasurements: ${name}, ${points} rows`, time(3, compare));
}

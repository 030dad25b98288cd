import { oilfilm } from "../lib/engine.js";
import { report, time } from "../lib/timing.js";

/** @type {import("../../dist/oilfilm.js").Contact} */
const contact = {
  geometry: { kind: "point", rx: "12.7 mm", ry: "12.7 mm" },
  ...{ modulus: "226 GPa", load: 1, u1: 1, u2: 1 },
  lubricant: { viscosity: 0.04, alpha: 2e-8 },
};
for (const count of [10_000, 100_000]) {
  const rows = Array.from(
    { length: count },
    (_, i) => `c${i},${10 + (i % 490)},${1 + (i % 9)},${10 + (i % 90)},${13 + (i % 40)}`,
  );
  const bytes = new TextEncoder().encode(
    ["Case,Load (N),Speed (m/s),Viscosity (cP),Ry (mm)", ...rows].join("\n"),
  );
  report(
    `batch: ${count} rows by formula`,
    time(3, () => oilfilm.batch(bytes, contact)),
  );
}

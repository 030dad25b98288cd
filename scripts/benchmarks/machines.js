import { oilfilm } from "../lib/engine.js";
import { report, reportKeystroke, time } from "../lib/timing.js";

const COUNT = 10_000;
/** Of each type, with the share of its radial load that it carries as an axial one. */
const BEARINGS = Object.entries({
  "6310-2RS1/C3": 0.2,
  "SKF 6205 2Z": 0.3,
  "7210 BEP": 1.5,
  "NU 210 ECP": 0,
  30208: 0.5,
  22220: 0.1,
});
const OILS = ["VG 68", "PAO 220", "VG 100 grease", "HLP 46", "VG 320"];

const rows = Array.from({ length: COUNT }, (_, i) => {
  const [designation, axial] = BEARINGS[i % BEARINGS.length];
  const [radial, speed] = [500 + (i % 4999), 100 + (i % 2903)];
  return [designation, radial, axial * radial, speed, OILS[i % OILS.length], 40 + (i % 53)].join(
    ";",
  );
});
const list = new TextEncoder().encode(
  ["Bearing;Fr (N);Fa (N);Speed (r/min);Oil;Temperature (°C)", ...rows].join("\n"),
);
/** @type {import("../../dist/oilfilm.js").Contact} */
const contact = {
  geometry: { kind: "point", rx: 0.01, ry: 0.01 },
  ...{ modulus: 226e9, load: 1, u1: 1, u2: 1, lubricant: { viscosity: 0.04, alpha: 2e-8 } },
};
const failed = oilfilm.batch(list, contact).rows.filter(({ error }) => error).length;
report(
  `machines: a list of ${COUNT} bearings`,
  time(3, () => oilfilm.batch(list, contact)),
  `(${failed} refused)`,
);

const lubricant = { dataSheet: { grade: 150, temperature: "65 °C" } };
const bearing = {
  designation: "6312",
  radialLoad: 7e3,
  axialLoad: 2e3,
  innerSpeed: 120,
  lubricant,
};
const gears = {
  ...{ module: 0.004, pressureAngle: "20°", pinion: { teeth: 21 }, wheel: { teeth: 58 } },
  ...{ width: 0.05, torque: 500, speed: 200, roughness: 300e-9, lubricant },
};
for (const source of /** @type {const} */ (["formula", "solver"])) {
  const jobs = {
    bearing: () => oilfilm.bearing({ ...bearing, source }),
    gears: () => oilfilm.gears({ ...gears, source }),
    "whichOil, bearing": () => oilfilm.whichOil({ bearing, source }),
    "whichOil, gears": () => oilfilm.whichOil({ gears, source }),
  };
  for (const [name, job] of Object.entries(jobs))
    report(`machines: ${name}, ${source}`, time(5, job));
}

await reportKeystroke("bearing", "bearing-load");
await reportKeystroke("gears", "gears-torque");
await reportKeystroke("design", "design-lambda");

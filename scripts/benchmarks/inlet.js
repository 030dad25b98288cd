import { oilfilm } from "../lib/engine.js";
import { report, time } from "../lib/timing.js";

/** @type {import("../../dist/oilfilm.js").Contact} */
const roller = {
  geometry: { kind: "line", rx: "20 mm", length: "10 mm" },
  modulus: "230 GPa",
  load: "5 kN",
  u1: "2 m/s",
  u2: "2 m/s",
  lubricant: { viscosity: "70 mPa·s", alpha: "20 /GPa" },
};
report(
  "inletTheory",
  time(1000, () => oilfilm.inletTheory(roller)),
);
report(
  "inletOverlay and inletSweep",
  time(5, () => [oilfilm.inletOverlay(roller), oilfilm.inletSweep(roller)]),
);

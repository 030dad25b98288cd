import { oilfilm } from "../lib/engine.js";
import { report, reportKeystroke, time } from "../lib/timing.js";

/** @type {import("../../dist/oilfilm.js").Asperity} */
const peak = {
  shape: "sphere",
  amplitude: 300e-9,
  radius: 100e-6,
  surroundingFilm: 200e-9,
  surroundingPressure: 200e6,
  slidingSpeed: 0.1,
  modulus: 226e9,
  lubricant: { viscosity: 0.04, alpha: 20e-9, pressureLaw: "barus" },
};
report(
  "asperityFilm",
  time(5000, () => oilfilm.asperityFilm(peak)),
);
report(
  "asperitySweep: 122 starved round tips",
  time(2000, () => oilfilm.asperitySweep(peak, { variable: "slidingSpeed" })),
);
await reportKeystroke("asperity", "asperity-amplitude");

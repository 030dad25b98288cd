import { oilfilm } from "../lib/engine.js";
import { report, reportKeystroke, time } from "../lib/timing.js";

/** @type {import("../../dist/oilfilm.js").Contact} */
const ball = {
  geometry: { kind: "point", rx: "12.7 mm", ry: "12.7 mm" },
  modulus: "230 GPa",
  load: "50 N",
  u1: "1 m/s",
  u2: "2 m/s",
  lubricant: { viscosity: "40 mPa·s", alpha: "20 /GPa" },
};
for (const feature of /** @type {const} */ ([
  { shape: "wave", amplitude: "100 nm", wavelength: "120 µm" },
  { shape: "dent", amplitude: "100 nm", width: "40 µm" },
])) {
  const milliseconds = time(500, () => oilfilm.waviness(ball, feature));
  report(`waviness: ${feature.shape}`, milliseconds);
}
await reportKeystroke("waviness", "load");

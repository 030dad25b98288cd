import { oilfilm } from "../lib/engine.js";
import { report, reportKeystroke, time } from "../lib/timing.js";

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

import { oilfilm } from "../lib/engine.js";
import { report, reportKeystroke, time } from "../lib/timing.js";

/** @type {import("../../dist/oilfilm.js").Contact} */
const ball = {
  geometry: { kind: "point", rx: "12.7 mm", ry: "12.7 mm" },
  modulus: "231 GPa",
  load: "400 N",
  u1: "1.05 m/s",
  u2: "0.95 m/s",
  lubricant: { viscosity: "40 mPa·s", alpha: "20 /GPa" },
};
report(
  "traction",
  time(200, () => oilfilm.traction(ball)),
);
for (const law of /** @type {const} */ (["eyring", "habchi"])) {
  for (const elastic of [false, true]) {
    const milliseconds = time(50, () => oilfilm.tractionCurve(ball, { law, elastic }));
    report(`tractionCurve: ${law}${elastic ? ", elastic" : ""}`, milliseconds);
  }
}
for (const view of ["", "&traction-show=laws", "&traction-elastic=on"]) {
  await reportKeystroke(`traction&traction-method=quick&u1=1.05&u2=0.95&v=2${view}`, "load");
}

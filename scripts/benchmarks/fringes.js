import { oilfilm } from "../lib/engine.js";
import { report, time } from "../lib/timing.js";

const { details, central } = oilfilm.solve({
  geometry: { kind: "point", rx: "12.7 mm", ry: "12.7 mm" },
  ...{ modulus: "120 GPa", load: "26 N", u1: 0.7, u2: 0.7 },
  lubricant: { viscosity: "40 mPa·s", alpha: "20 /GPa" },
});
if (!details || !central) throw new Error("The contact was not solved.");
const light = { wavelength: "600 nm", refractiveIndex: 1.5 };
for (const size of [480, 1000, 2048]) {
  const { picture, pixelSize } = oilfilm.interferogram(details.field, {
    ...light,
    size,
    noise: 2,
    gradient: 0.3,
  });
  const read = () =>
    oilfilm.analyseFringes(picture, { ...light, pixelSize, predictedFilm: central });
  report(`analyseFringes: ${size} × ${size}`, time(3, read));
}

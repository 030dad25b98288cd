// Which transfer curve a picture was read with, and how much rests on it.

/** @import { CurveOrigin, Fringes, PictureFile } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */

/** @type {Record<CurveOrigin, string>} */
const ORIGINS = { file: "as the file says", given: "as you chose", assumed: "assumed" };

/** @param {PictureFile} file */
export function curveSentence({ bits, curve, curveOrigin }) {
  return `${bits ? `${bits} bits. ` : ""}Transfer curve: ${curve}, ${ORIGINS[curveOrigin]}.`;
}

/**
 * The curve that a file which states none may have instead.
 * @param {PictureFile} file
 */
export function otherCurve({ curve, curveOrigin }) {
  if (curveOrigin !== "assumed") return undefined;
  return curve === "linear" ? "srgb" : "linear";
}

/**
 * @param {PictureFile} file
 * @param {Fringes | undefined} other The films with the other curve, if it gives any.
 * @param {Units} units
 */
export function curveWarnings(file, other, units) {
  const transfer = otherCurve(file);
  if (!transfer) return [];
  const name = transfer === "srgb" ? "sRGB, like a photograph or a screenshot" : "linear";
  const [minimum, central] = [other?.minimum, other?.central].map((h) => units.show(h, "film"));
  const films = other
    ? `the minimum film is ${minimum} and the central film ${central}`
    : "the films differ";
  return [
    `The file does not say how its greys stand for light, so they were taken as ${file.curve}. If they are ${name}, ${films}. Set “Greys are” if you know.`,
  ];
}

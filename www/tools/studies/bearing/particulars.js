// The numbers behind a bearing's answer.

import { formatNumber, inUnit, withUnit } from "../../../ui/format.js";
import { formatLambda } from "../../../ui/lambda.js";
import { facts } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { TYPES } from "./size.js";

/** @import { KappaBand, MeasureId, RollingBearingFilm, Track } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Tone } from "../../../ui/parts.js" */

/** @type {Record<KappaBand, [string, Tone]>} */
const BANDS = {
  "too-thin": ["too thin", "bad"],
  thin: ["thin", "warn"],
  usual: ["usual", "good"],
  ample: ["ample", "good"],
};
const LISTED_ELEMENTS = 60;

/**
 * @param {RollingBearingFilm} result
 * @param {Units} units
 */
export function kappaAnswer({ viscosityRatio: ratio }, units) {
  if (!ratio) return undefined;
  const { value, viscosity, referenceViscosity, isDensityGuessed, band, meaning } = ratio;
  const [has, needs] = [viscosity, referenceViscosity].map((nu) =>
    units.show(nu, "kinematicViscosity"),
  );
  return {
    value: formatLambda(value),
    verdict: BANDS[band],
    sentence: `κ is the oil's viscosity, ${has}${isDensityGuessed ? " at a guessed density" : ""}, over the ${needs} that makers ask for at this size and speed. It knows nothing of roughness, α or starvation. ${meaning}`,
  };
}

/**
 * @param {RollingBearingFilm} result
 * @param {Units} units
 */
export function bearingFacts({ geometry, sharing, elements, elementLoad, contacts }, units) {
  const [inner, outer] = contacts;
  const { bore, outsideDiameter, width } = geometry;
  const sizes = [bore, outsideDiameter, width].map((size) => units.show(size, "size"));
  /** @type {(label: string, symbol: string, value: number | null, measure: MeasureId) => [string, string, string] | false} */
  const known = (label, symbol, value, measure) =>
    value !== null && [label, symbol, units.show(value, measure)];
  return facts([
    ["Type", "", TYPES[geometry.type]],
    bore !== null && ["Size", "", sizes.join(" × ")],
    known("Load on the element", "Q", elementLoad, "force"),
    known("Its contact angle", "φ", elements[0].contactAngle, "angle"),
    known("Clearance", "s", sharing.clearance, "film"),
    known("Radial shift", "δ_r", sharing.radialShift, "film"),
    known("Axial shift", "δ_a", sharing.axialShift, "film"),
    known("Rolling speed", "u", contacts[0].speed, "speed"),
    known("Central film, inner", "h_c", inner.central, "film"),
    known("Central film, outer", "h_c", outer.central, "film"),
  ]);
}

/**
 * The loaded elements of one half, since the other is its mirror image.
 * @param {RollingBearingFilm} result
 * @param {Units} units
 */
export function elementTable({ elements, geometry }, units) {
  const [first] = elements;
  /** @type {[string, MeasureId, "load" | "contactAngle" | "minimum" | "maxPressure"][]} */
  const names = [
    ["Load", "force", "load"],
    ["Angle", "angle", "contactAngle"],
    ["Film", "film", "minimum"],
    ["Pressure", "pressure", "maxPressure"],
  ];
  const columns = names.map(([name, measure, key]) => ({
    name,
    key,
    unit: units.unitFor(measure, first[key] ?? 0),
  }));
  const rows = elements
    .filter(({ load, azimuth }) => load > 0 && azimuth >= 0 && azimuth < Math.PI + 1e-9)
    .slice(0, LISTED_ELEMENTS)
    .map((one) => [
      `${Math.round((180 * one.azimuth) / Math.PI)}°${geometry.rows > 1 ? `, row ${one.row + 1}` : ""}`,
      ...columns.map(({ key, unit }) => formatNumber(inUnit(one[key] ?? NaN, unit))),
    ]);
  const headings = ["From the load", ...columns.map(({ name, unit }) => withUnit(name, unit))];
  return table("Each loaded element", headings, rows);
}

/**
 * Where a greased ball bearing's oil lies: once round both rings and every ball.
 * @param {RollingBearingFilm} result
 * @returns {Omit<Track, "film"> | undefined}
 */
export function starvedTrack({ geometry, elements, starvation }) {
  if (!starvation || geometry.innerConformity === null) return undefined;
  const { pitchDiameter, elementDiameter, elements: count } = geometry;
  return {
    trackLength: Math.PI * (2 * pitchDiameter + count * elementDiameter),
    contacts: 2 * elements.filter(({ load }) => load > 0).length,
  };
}

// The same bearing, or the same load, given another way.

import { outdatedBy } from "../../../ui/form/carrying.js";
import { Units } from "../../../ui/format.js";
import { rqInputs } from "../../physics/contact/roughness.js";
import { bearingRequest, isByInside } from "./request.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { BearingGeometry, RollingBearingFilm } from "../../../oilfilm.js" */
/** @import { Values } from "../../../state/inputs.js" */
/** @import { Carried, Field } from "../../../ui/form/spec.js" */
/** @import { FieldValues } from "../../../ui/form/values.js" */
/** @import { Part } from "./size.js" */

/** What tells one bearing from another. */
export const BEARING_IDENTITY = ["by", "designation", "type", "bore", "outside", "width"].map(
  (name) => `bearing-${name}`,
);

const DIGITS = 5;
/** A usual bearing's radial section, and its width, in element diameters. */
const [SECTION, WIDTH] = [5 / 3, 1.8];
/** The element load is nearly proportional to the radial one, so a few corrections settle it. */
const LOAD_STEPS = 6;

/** @param {BearingGeometry} geometry Its own boundary dimensions, or those of a usual bearing. */
function boundary({ bore, outsideDiameter, width, pitchDiameter, elementDiameter, rollerLength }) {
  return {
    bore: bore ?? pitchDiameter - SECTION * elementDiameter,
    outside: outsideDiameter ?? pitchDiameter + SECTION * elementDiameter,
    width: width ?? WIDTH * (rollerLength ?? elementDiameter),
  };
}

/**
 * The internal geometry, clearance and roughness, where they are not those of `other`.
 * @param {Units} units
 * @param {Part[]} parts
 * @param {string} prefix
 * @param {[own: RollingBearingFilm, other?: RollingBearingFilm]} bearings
 * @returns {Values}
 */
function particulars(units, parts, prefix, [own, other]) {
  /** @param {RollingBearingFilm} result */
  const texts = ({ geometry, sharing }) => {
    /** @type {[key: string, value: number | null, measure: Field["measure"]][]} */
    const all = [
      ["bearing-play", sharing.clearance, "film"],
      ["bearing-roughness", geometry.roughness, "film"],
    ];
    for (const { id, name, measure } of parts)
      all.push([`${prefix}-${id}`, geometry[name], measure]);
    return all.flatMap(([key, value, measure = "number"]) =>
      value === null ? [] : [[key, units.write(value, measure, DIGITS)]],
    );
  };
  const known = Object.fromEntries(other ? texts(other) : []);
  const differing = Object.fromEntries(texts(own).filter(([key, text]) => known[key] !== text));
  return { ...differing, ...("bearing-play" in differing && { "bearing-clearance": "given" }) };
}

/**
 * @param {Engine} engine
 * @param {Part[]} parts
 * @returns {Field["carries"]}
 */
export const carryBearing = (engine, parts) => (choice, values) => {
  const units = new Units(engine, values.system);
  const own = engine.bearing(bearingRequest(values));
  const { geometry } = own;
  if (choice === "inside") return asInside(particulars(units, parts, "bearing", [own]), geometry);

  const sizes = boundary(geometry);
  const standard = engine
    .bearingSizes("")
    .filter(({ type }) => type === geometry.type)
    .find(({ bore, outsideDiameter, width }) =>
      [bore - sizes.bore, outsideDiameter - sizes.outside, width - sizes.width].every(
        (excess) => Math.abs(excess) < 1e-5,
      ),
    );
  if (choice === "designation" && !standard) return undefined;
  const texts = Object.entries(sizes).map(([id, size]) => [
    `bearing-${id}`,
    units.write(size, "size", DIGITS),
  ]);
  const given =
    choice === "size"
      ? { "bearing-type": geometry.type, ...Object.fromEntries(texts) }
      : { "bearing-designation": standard?.designation };
  const plain = { ...outdatedBy(values, "bearing-by"), ...given, "bearing-by": choice };
  const other = engine.bearing(bearingRequest(values.assuming(plain)));
  const implied = particulars(units, parts, "bearing-known", [own, other]);
  const roughness = isByInside(values.value) && { "bearing-roughness-as": undefined };
  return { values: { ...given, ...roughness }, implied };
};

/**
 * @param {Values} particular
 * @param {BearingGeometry} geometry
 * @returns {Carried}
 */
function asInside(particular, { innerConformity }) {
  const { "bearing-roughness": rq = "", "bearing-play": play, ...rest } = particular;
  const { "bearing-clearance": clearance, ...parts } = rest;
  const kind = innerConformity === null ? "roller" : "ball";
  return {
    values: { ...parts, "bearing-kind": kind, ...rqInputs("roughness", rq) },
    implied: play ? { "bearing-play": play, "bearing-clearance": clearance } : {},
  };
}

/**
 * The load on the rings, or on the most loaded element.
 * @param {Engine} engine
 * @returns {Field["carries"]}
 */
export const carryLoad = (engine) => (choice, values) => {
  const write = (/** @type {number} */ load) =>
    new Units(engine, values.system).write(load, "force", DIGITS);
  const loadOf = (/** @type {FieldValues} */ form) =>
    engine.bearing(bearingRequest(form)).elementLoad;
  const wanted = loadOf(values);
  if (choice === "element") return { values: { "bearing-element-load": write(wanted) } };
  /** @param {number} load */
  const radial = (load) => ({ "bearing-load": write(load), "bearing-axial-load": "" });
  let load = wanted;
  for (let step = 0; step < LOAD_STEPS; step++)
    load *= wanted / loadOf(values.assuming({ ...radial(load), "bearing-load-on": choice }));
  return { values: radial(load) };
};

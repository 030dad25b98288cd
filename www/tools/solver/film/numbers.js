// The Hertz values and the dimensionless groups.

import { formatNumber } from "../../../ui/format.js";
import { facts } from "../../../ui/parts.js";

/** @import { Hertz, Parameters } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */

/**
 * @param {Hertz} hertz
 * @param {Parameters} parameters
 * @param {Units} units
 */
export function hertzFacts(hertz, parameters, units) {
  const isPoint = hertz.ry !== null;
  return facts([
    ["Shape", "", parameters.shape],
    ["Peak pressure", "p_H", units.show(hertz.maxPressure, "pressure")],
    ["Mean pressure", "", units.show(hertz.meanPressure, "pressure")],
    ["Half-width along", "a", units.show(hertz.a, "size")],
    isPoint && ["Half-width across", "b", units.show(hertz.b, "size")],
    isPoint && ["Ellipticity", "k", formatNumber(hertz.ellipticity)],
    isPoint && ["Approach", "δ", units.show(hertz.approach, "film")],
    ["Reduced radius", "R_x", units.show(hertz.rx, "size")],
    isPoint && ["Reduced radius", "R_y", units.show(hertz.ry, "size")],
    ["Reduced modulus", "E′", units.show(hertz.modulus, "modulus")],
    ["Mean speed", "u", units.show(parameters.meanSpeed, "speed")],
    ["Slide-roll ratio", "", formatNumber(parameters.slideRollRatio)],
  ]);
}

/**
 * @param {Parameters} parameters
 * @param {{ central: number, minimum: number }} film
 * @param {Units} units
 */
export function groupFacts(parameters, film, units) {
  const scaled = (/** @type {number} */ scale) =>
    [film.minimum, film.central].map((h) => formatNumber(h / scale)).join(" / ");
  return facts([
    ["Regime", "", parameters.regime ?? "at rest"],
    ["Speed", "U", formatNumber(parameters.U)],
    ["Material", "G", formatNumber(parameters.G)],
    ["Load", "W", formatNumber(parameters.W)],
    ["Moes load", "M", formatNumber(parameters.M)],
    ["Moes material", "L", formatNumber(parameters.L)],
    ["Greenwood pressure", "P", formatNumber(parameters.P)],
    ["Greenwood speed", "S", formatNumber(parameters.S)],
    ["Minimum / central", "H_M", scaled(parameters.moesScale)],
    ["Minimum / central", "H_K", scaled(parameters.kapitzaScale)],
    ["Inlet viscosity", "η_0", units.show(parameters.viscosity, "viscosity")],
    ["Initial", "α_0", units.show(parameters.alphaInitial, "alpha")],
    ["Blok's", "α*", units.show(parameters.alphaStar, "alpha")],
    ["Bair's", "α_film", units.show(parameters.alphaFilm, "alpha")],
  ]);
}

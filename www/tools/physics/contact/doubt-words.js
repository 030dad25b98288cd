// A simulation's doubt in words.

/** @import { Uncertainty, UncertaintyPart } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */

/** @typedef {"minimum" | "central" | "friction"} Quantity */

/** @param {number} fraction */
export function percent(fraction) {
  return `${fraction < 0.01 ? Number((100 * fraction).toFixed(1)) : Math.round(100 * fraction)}\u00a0%`;
}

/** @type {(doubt: Uncertainty, which: Quantity) => UncertaintyPart[]} */
const ranked = ({ parts }, which) => [...parts].sort((a, b) => b[which] - a[which]);

/** @type {Record<string, string>} */
const SHORT_NAMES = {
  numerical: "the grid",
  alpha: "α",
  temperature: "temperature",
  oilLayer: "oil layer",
  viscosity: "guessed viscosity",
  "heat.beta": "guessed β",
  "shear.eyringStress": "guessed τ₀",
};

/**
 * For a tile: the whole doubt, and its largest part.
 * @param {Uncertainty} doubt
 * @param {Quantity} which
 */
export function briefDoubt(doubt, which) {
  const [largest] = ranked(doubt, which);
  if (!largest) return "uncertainty unknown";
  const name = SHORT_NAMES[largest.id] ?? largest.name.replace(/^the (oil's )?/, "guessed ");
  return `${doubt.unknown.length > 0 ? "over " : ""}±${percent(doubt[which])}, mostly ${name}`;
}

/**
 * Every part that shows, the largest first.
 * @param {Uncertainty} doubt
 * @param {Quantity[]} columns The first ranks them.
 * @param {Units} units
 */
export function doubtRows(doubt, columns, units) {
  /** @param {UncertaintyPart} part */
  const step = ({ movedBy, measure }) => {
    if (movedBy === null) return "–";
    return measure === "number"
      ? percent(movedBy)
      : units.show(movedBy, measure, movedBy, 2).replace("+", "");
  };
  return ranked(doubt, columns[0])
    .filter((part) => columns.some((which) => part[which] >= 0.001) || !part.isGuess)
    .map((part) => [
      part.name.replace(/^the (.)/, (_, first) => first.toUpperCase()) +
        (part.isGuess ? " (a guess)" : ""),
      step(part),
      ...columns.map((which) => `±${percent(part[which])}`),
    ]);
}

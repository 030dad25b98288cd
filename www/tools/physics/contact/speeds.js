// The two surfaces' speeds, given as such or as their mean and their sliding.

import { is, onlyWhen } from "../../../ui/form/spec.js";

/** @import { Contact } from "../../../oilfilm.js" */
/** @import { Field } from "../../../ui/form/spec.js" */
/** @import { Units } from "../../../ui/format.js" */

/** @type {Record<string, (a: number, b: number) => number>} */
const OF = {
  u1: (mean, sliding) => mean * (1 + sliding / 2),
  u2: (mean, sliding) => mean * (1 - sliding / 2),
  mean: (u1, u2) => (u1 + u2) / 2,
  sliding: (u1, u2) => (u1 === u2 ? 0 : (2 * (u1 - u2)) / (u1 + u2)),
};
const [SURFACES, MEAN] = [
  ["u1", "u2"],
  ["mean-speed", "sliding"],
];

/** @type {Field[]} */
export const SPEED_FIELDS = [
  {
    key: "speed-entry",
    label: "Speeds as",
    value: "surfaces",
    options: [
      ["surfaces", "Two speeds"],
      ["mean", "Mean and sliding"],
    ],
  },
  ...onlyWhen(is("speed-entry", "surfaces"), [
    {
      key: "u1",
      label: "Speed 1",
      symbol: "u_1",
      measure: "speed",
      value: "1 m/s",
      path: "contact.u1",
      derived: { from: MEAN, by: OF.u1 },
      hint: "How fast surface 1 moves past the contact.",
    },
    {
      key: "u2",
      label: "Speed 2",
      symbol: "u_2",
      measure: "speed",
      value: "1 m/s",
      path: "contact.u2",
      derived: { from: MEAN, by: OF.u2 },
      hint: "The same for surface 2. Equal speeds mean pure rolling.",
    },
  ]),
  ...onlyWhen(is("speed-entry", "mean"), [
    {
      key: "mean-speed",
      label: "Mean speed",
      symbol: "u",
      measure: "speed",
      value: "1 m/s",
      derived: { from: SURFACES, by: OF.mean },
      hint: "(u₁ + u₂)/2, which draws the oil in.",
    },
    {
      key: "sliding",
      label: "Sliding",
      symbol: "SRR",
      measure: "percentage",
      value: "0 %",
      range: { min: 0, max: 200, step: 1 },
      derived: { from: SURFACES, by: OF.sliding },
      hint: "(u₁ − u₂)/u. At 0 % both roll; at 200 % surface 2 stands still.",
    },
  ]),
];

/**
 * The inputs for two speeds, in whichever way the user gives them.
 * @param {Units} units
 * @param {{ u1: number, u2: number }} speeds
 * @param {number} [digits]
 * @returns {Record<string, string>}
 */
export function speedInputs(units, { u1, u2 }, digits) {
  const [first, second, mean] = [u1, u2, OF.mean(u1, u2)].map((u) =>
    units.write(u, "speed", digits),
  );
  const sliding = OF.sliding(u1, u2);
  const other = Number.isFinite(sliding)
    ? { "mean-speed": mean, sliding: units.write(sliding, "percentage", digits) }
    : { "speed-entry": "surfaces" };
  return { u1: first, u2: second, .../** @type {object} */ (other) };
}

/**
 * The contact at the same mean speed with another sliding. The faster surface stays the faster.
 * @param {Units} units
 * @param {Contact} contact
 * @param {number} ratio
 */
export function slidingBy(units, contact, ratio) {
  const [u1, u2] = [contact.u1, contact.u2].map((u) => units.read(u, "speed"));
  const [mean, sliding] = [OF.mean(u1, u2), (u1 - u2) * (u1 + u2) < 0 ? -ratio : ratio];
  return { ...contact, u1: OF.u1(mean, sliding), u2: OF.u2(mean, sliding) };
}

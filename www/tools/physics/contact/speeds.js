// The two surfaces' speeds, given as such or as their mean and their sliding.

import { unlessRefused } from "../../../engine/errors.js";
import { is, onlyWhen } from "../../../ui/form/spec.js";
import { button } from "../../../ui/parts.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Contact } from "../../../oilfilm.js" */
/** @import { Derivation, Field, Lookup } from "../../../ui/form/spec.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @typedef {(a: number, b: number) => number} Rule */

/** @type {Record<string, Rule>} */
const OF = {
  u1: (mean, ratio) => mean * (1 + ratio / 2),
  u2: (mean, ratio) => mean * (1 - ratio / 2),
  mean: (u1, u2) => (u1 + u2) / 2,
  sliding: (u1, u2) => (u1 === u2 ? 0 : (2 * (u1 - u2)) / (u1 + u2)),
};
/** @type {(from: string[]) => (by: Rule) => Derivation} */
const way = (from) => (by) => ({ from, by });
const ofSurfaces = way(["u1", "u2"]);
const ofRatio = way(["mean-speed", "sliding"]);
const ofDifference = way(["mean-speed", "sliding-speed"]);

/** @type {Field[]} */
export const SPEED_FIELDS = [
  {
    key: "speed-entry",
    label: "Speeds as",
    value: "surfaces",
    options: [
      ["surfaces", "Two speeds"],
      ["mean", "Mean and SRR"],
      ["difference", "Mean and u₁ − u₂"],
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
      derived: [ofRatio(OF.u1), ofDifference((mean, sliding) => mean + sliding / 2)],
      hint: "How fast surface 1 moves past the contact.",
    },
    {
      key: "u2",
      label: "Speed 2",
      symbol: "u_2",
      measure: "speed",
      value: "1 m/s",
      path: "contact.u2",
      derived: [ofRatio(OF.u2), ofDifference((mean, sliding) => mean - sliding / 2)],
      hint: "The same for surface 2. Equal speeds mean pure rolling.",
    },
  ]),
  {
    key: "mean-speed",
    label: "Mean speed",
    symbol: "u",
    measure: "speed",
    value: "1 m/s",
    when: is("speed-entry", "mean", "difference"),
    derived: [ofSurfaces(OF.mean)],
    hint: "(u₁ + u₂)/2, which draws the oil in.",
  },
  {
    key: "sliding",
    label: "Sliding",
    symbol: "SRR",
    measure: "percentage",
    value: "0 %",
    range: { min: 0, max: 200, step: 1 },
    when: is("speed-entry", "mean"),
    derived: [ofSurfaces(OF.sliding), ofDifference((mean, sliding) => sliding && sliding / mean)],
    hint: "(u₁ − u₂)/u. At 0 % both roll; at 200 % surface 2 stands still.",
  },
  {
    key: "sliding-speed",
    label: "Sliding speed",
    symbol: "u_d",
    measure: "speed",
    value: "0 m/s",
    when: is("speed-entry", "difference"),
    derived: [ofSurfaces((u1, u2) => u1 - u2), ofRatio((mean, ratio) => mean * ratio)],
    hint: "u₁ − u₂. At 0 both surfaces roll.",
  },
];

/**
 * Whether the two speeds are the same. Text that cannot be read counts as rolling.
 * @param {Engine} engine
 * @param {Lookup} value
 */
export function isRolling(engine, value) {
  /** @type {(key: string, measure?: "percentage" | "speed") => number} */
  const read = (key, measure = "speed") => engine.readQuantity(value(key), measure).reading.value;
  const entry = value("speed-entry");
  return !unlessRefused(() => {
    if (entry === "surfaces") return read("u1") - read("u2");
    return entry === "mean"
      ? read("mean-speed") * read("sliding", "percentage")
      : read("sliding-speed");
  });
}

/**
 * The inputs for two speeds, in whichever way the user gives them.
 * @param {Units} units
 * @param {{ u1: number, u2: number }} speeds
 * @param {number} [digits]
 * @returns {Record<string, string>}
 */
export function speedInputs(units, { u1, u2 }, digits) {
  const [first, second, mean, difference] = [u1, u2, OF.mean(u1, u2), u1 - u2].map((u) =>
    units.write(u, "speed", digits),
  );
  const sliding = OF.sliding(u1, u2);
  /** @type {Record<string, string>} */
  const ratio = Number.isFinite(sliding)
    ? { sliding: units.write(sliding, "percentage", digits) }
    : { "speed-entry": "surfaces" };
  return { u1: first, u2: second, "mean-speed": mean, "sliding-speed": difference, ...ratio };
}

/**
 * A button that gives a rolling contact some sliding, at the same mean speed.
 * @param {Context} context
 * @param {number} ratio
 */
export const slideButton = ({ units, request, set }, ratio) =>
  button(`Slide by ${100 * ratio}\u00a0%`, () =>
    set(speedInputs(units, slidingBy(units, request("contact"), ratio))),
  );

/**
 * The contact at the same mean speed with another sliding. The faster surface stays the faster.
 * @param {Units} units
 * @param {Contact} contact
 * @param {number} ratio
 */
export function slidingBy(units, contact, ratio) {
  const [u1, u2] = [contact.u1, contact.u2].map((u) => units.read(u, "speed"));
  const [mean, sliding] = [OF.mean(u1, u2), (u1 - u2) * (u1 + u2) < 0 ? -ratio : ratio];
  return { ...contact, ...surfaceSpeeds(mean, sliding) };
}

/** @type {(mean: number, ratio: number) => { u1: number, u2: number }} */
export const surfaceSpeeds = (mean, ratio) => ({ u1: OF.u1(mean, ratio), u2: OF.u2(mean, ratio) });

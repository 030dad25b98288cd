// A machine element's contacts side by side, each with a way into the calculator.

import { html, patch } from "../../../ui/dom.js";
import { formatNumber, inUnit, withUnit } from "../../../ui/format.js";
import { formatLambda } from "../../../ui/lambda.js";
import { aside, card } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { rqInputs } from "../../physics/contact/roughness.js";
import { speedInputs } from "../../physics/contact/speeds.js";

/** @import { HeatedFilm, MachineContact, MachineFilm, MeasureId, SiContact, Starved, WithHeat } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @typedef {MachineContact & { heated: HeatedFilm }} Row */
/** @typedef {[name: string, measure: MeasureId, value: (one: Row) => number]} Column */

/** @type {Column[]} */
const COLUMNS = [
  ["Min. film", "film", (one) => one.heated.minimum],
  ["Pressure", "pressure", (one) => one.maxPressure],
];

/**
 * The calculator's fields for a contact. The oil goes along by itself.
 * @param {SiContact} contact
 * @param {Starved | null} starvation
 * @param {Units} units
 */
function calculatorFields({ geometry, modulus, load, u1, u2, roughness }, starvation, units) {
  /** @type {typeof units.write} */
  const text = (value, measure) => units.write(value, measure, 5);
  return {
    entry: "reduced",
    kind: geometry.kind,
    rx: text(geometry.rx, "size"),
    ...(geometry.kind === "point"
      ? { ry: text(geometry.ry, "size") }
      : { length: text(geometry.length, "size") }),
    modulus: text(modulus, "modulus"),
    load: text(load, "force"),
    ...speedInputs(units, { u1, u2 }, 5),
    ...rqInputs("roughness", roughness === undefined ? "" : text(roughness, "film")),
    "oil-supply": starvation ? "on" : "off",
    ...(starvation && { "supply-layer": text(starvation.oilLayer, "film") }),
  };
}

/**
 * @param {Context} context
 * @param {string} title
 */
export function contactsCard({ units, open }, title) {
  /** @type {WithHeat<MachineFilm> | undefined} The rows may still show an earlier one. */
  let present;
  // One listener for all rows, so that they can be patched.
  const onclick = (/** @type {Event} */ { target }) => {
    if (!present || !(target instanceof HTMLButtonElement)) return;
    const chosen = present.contacts.find(({ id }) => id === target.value);
    if (chosen) open("film", calculatorFields(chosen.contact, present.heated.starvation, units));
  };
  const body = html("div", { onclick });
  const caption =
    "Film and Λ are the instant estimate, with heat. “Solve” opens that contact and this oil in Film thickness, where you can set the oil's constants and compare every formula.";

  return {
    element: card(title, body, aside(caption)),
    follow: (/** @type {WithHeat<MachineFilm>} */ result) => (present = result),
    /** @param {WithHeat<MachineFilm>} result */
    show(result) {
      const contacts = result.contacts.map((one, at) => ({
        ...one,
        heated: result.heated.contacts[at],
      }));
      const columns = COLUMNS.map(([name, measure, value]) => {
        const unit = units.unitFor(measure, Math.max(...contacts.map(value)));
        const cell = (/** @type {Row} */ one) => formatNumber(inUnit(value(one), unit));
        return { heading: withUnit(name, unit), cell };
      });
      const rows = contacts.map((one) => [
        one.name,
        ...columns.map(({ cell }) => cell(one)),
        formatLambda(one.heated.lambdaRatio?.value),
        html(
          "button",
          { type: "button", value: one.id, "aria-label": `Solve ${one.name}` },
          "Solve",
        ),
      ]);
      const headings = ["Contact", ...columns.map(({ heading }) => heading), "Λ", "Open"];
      patch(body, table("Film and pressure of each contact", headings, rows));
    },
  };
}

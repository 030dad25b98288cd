// A machine element's contacts side by side, each with a way into the calculator.

import { html, patch } from "../../../ui/dom.js";
import { formatNumber, inUnit, withUnit } from "../../../ui/format.js";
import { formatLambda } from "../../../ui/lambda.js";
import { aside, card } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { rqInputs } from "../../physics/contact/roughness.js";
import { speedInputs } from "../../physics/contact/speeds.js";

/** @import { MachineContact, MeasureId, SiContact, Starved } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Result } from "./answer.js" */

/** @typedef {[name: string, measure: MeasureId, value: (one: MachineContact) => number]} Column */

/** @type {Column[]} */
const COLUMNS = [
  ["Min. film", "film", (one) => one.minimum],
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
    "starvation-exponent": undefined,
    "oil-supply": starvation ? "on" : "off",
    ...(starvation && { "supply-layer": text(starvation.oilLayer, "film") }),
  };
}

/**
 * How both parts take heat, which a reduced modulus does not tell.
 * @param {Context} context
 * @param {string} tool
 */
function heatFields({ value }, tool) {
  const entries = [1, 2].flatMap((n) => {
    const [key, material] = [`heat-body${n}`, value(`${tool}-material${n}`)];
    const own = value(`${tool}-${key}`);
    if (own === "own") return [[key, material === "custom" ? own : material]];
    const ends = own === "custom" ? ["", "-conductivity", "-density", "-capacity"] : [""];
    return ends.map((end) => [key + end, value(`${tool}-${key}${end}`)]);
  });
  return Object.fromEntries(entries);
}

/**
 * @param {Context} context
 * @param {string} tool
 * @param {string} title
 */
export function contactsCard(context, tool, title) {
  const { units, open } = context;
  /** @type {Result | undefined} The rows may still show an earlier one. */
  let present;
  // One listener for all rows, so that they can be patched.
  const onclick = (/** @type {Event} */ { target }) => {
    if (!present || !(target instanceof HTMLButtonElement)) return;
    const chosen = present.contacts.find(({ id }) => id === target.value);
    if (!chosen) return;
    const fields = calculatorFields(chosen.contact, present.starvation, units);
    open("film", fields, heatFields(context, tool));
  };
  const body = html("div", { onclick });
  const caption =
    "“Solve” opens that contact and this oil in Film thickness, with its pictures and every formula.";

  return {
    element: card(title, body, aside(caption)),
    follow: (/** @type {Result} */ result) => (present = result),
    /** @param {Result} result */
    show({ contacts }) {
      const columns = COLUMNS.map(([name, measure, value]) => {
        const unit = units.unitFor(measure, Math.max(...contacts.map(value)));
        const cell = (/** @type {MachineContact} */ one) => formatNumber(inUnit(value(one), unit));
        return { heading: withUnit(name, unit), cell };
      });
      const rows = contacts.map((one) => [
        one.name,
        ...columns.map(({ cell }) => cell(one)),
        formatLambda(one.lambdaRatio?.value),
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

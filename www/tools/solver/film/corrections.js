// Heating, starvation and roughness, each as a factor beside the film and never inside it.

import { html, patch } from "../../../ui/dom.js";
import { is, onlyWhen } from "../../../ui/form/spec.js";
import { formatNumber } from "../../../ui/format.js";
import { aside, card, fold } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { hasDataSheet } from "../../physics/contact/data-sheet.js";
import { isNamed } from "../../physics/contact/named-fluid.js";
import { isStarving } from "../../physics/contact/real-oil.js";
import { OIL_BETA, OIL_CONDUCTIVITY } from "../../physics/contact/shear.js";

/** @import { Contact, CorrectionOptions, Corrections, RealOil } from "../../../oilfilm.js" */
/** @import { Field, Group } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @type {(key: string, label: string, fields: Field[]) => Field[]} */
const optionalEffect = (key, label, fields) => [
  {
    key,
    label,
    value: "off",
    options: [
      ["off", "Not shown"],
      ["on", "Shown"],
    ],
  },
  ...onlyWhen(is(key, "on"), fields),
];

/** @type {Group} */
export const CORRECTION_GROUP = {
  title: "Published corrections",
  folded: true,
  outlastsPresets: true,
  fields: [
    ...optionalEffect("inlet-heating", "Inlet heating", [
      { ...OIL_CONDUCTIVITY, path: "corrections.heating.conductivity" },
      {
        ...OIL_BETA,
        path: "corrections.heating.beta",
        when: (value) => !hasDataSheet(value) && !isNamed(value),
      },
    ]),
    ...optionalEffect("starvation", "Starvation", [
      {
        key: "oil-layer",
        label: "Oil that arrives",
        symbol: "h_oil",
        measure: "film",
        value: "500 nm",
        path: "corrections.starvation.oilLayer",
        when: (value) => !isStarving(value),
        hint: "The layers on both surfaces together.",
      },
      {
        key: "starvation-exponent",
        label: "Exponent",
        symbol: "γ",
        measure: "number",
        value: "3",
        path: "corrections.starvation.exponent",
        hint: "About 3 for a circle, and higher for a wide ellipse.",
      },
    ]),
    ...onlyWhen(
      is("kind", "line"),
      optionalEffect("roughness-terms", "Roughness terms", [
        {
          key: "hardness",
          label: "Hardness",
          symbol: "H",
          measure: "pressure",
          value: "2.3 GPa",
          path: "corrections.hardness",
          hint: "Of the softer surface: 1 HV is {9.81 MPa}.",
        },
      ]),
    ),
  ],
};

/**
 * @param {HTMLElement} box
 * @param {Corrections} corrections
 */
async function showSources(box, { factors, thermalLoad }) {
  // No answer waits for the table of equations, or fails without it.
  const math = await import("../../../ui/math.js").catch(() => undefined);
  patch(
    box,
    ...factors.flatMap(({ name, equation, citation }) => [
      aside(`${name}: ${citation}.`),
      math?.equations(name, [equation]),
    ]),
    thermalLoad !== null && math?.equations("Thermal load", [math.tex`L_t = \frac{η_0 β u^2}{K}`]),
  );
}

/** @param {Context} context */
export function correctionsCard({ engine, units, request }) {
  const [body, sources] = [html("div"), html("div")];
  const element = card("Published corrections", body, fold("Equations", sources));
  return {
    element,

    /**
     * @param {Contact} contact
     * @param {{ central: number, minimum: number }} films Those of the ideal oil.
     * @param {RealOil} [oil] The headline's.
     */
    show(contact, films, oil) {
      /** @type {CorrectionOptions} */
      const options = request("corrections");
      element.hidden = Object.keys(options).length === 0 || films.central === 0;
      if (element.hidden) return null;
      const starvation = options.starvation && { ...options.starvation, ...oil?.supply };
      const result = engine.corrections(contact, {
        ...options,
        starvation,
        central: films.central,
      });
      const { factors, thermalLoad, asperityShare } = result;
      /** @type {(factor: number | null, film: number) => Node | string} */
      const cell = (factor, film) =>
        factor === null
          ? formatNumber(null)
          : html(
              "span",
              { class: "compared" },
              units.show(factor * film, "film"),
              html("small", {}, `×${formatNumber(factor)}`),
            );
      const rows = factors.map(({ name, minimum, central }) => [
        name,
        cell(minimum, films.minimum),
        cell(central, films.central),
      ]);
      patch(
        body,
        table("Corrected films", ["Effect alone", "Minimum", "Central"], rows),
        aside(
          oil
            ? "Each applies to the ideal oil's film, for comparison. "
            : "None of these is in the films above. ",
          thermalLoad !== null &&
            `The three for heating are alternatives, at a thermal load of ${formatNumber(thermalLoad)}. `,
          asperityShare !== null &&
            `The roughness peaks carry ${formatNumber(100 * asperityShare, 2)} % of the load.`,
        ),
        ...factors.map(({ name, note }) => note && aside(`${name}: ${note}`)),
      );
      showSources(sources, result);
      return result;
    },
  };
}

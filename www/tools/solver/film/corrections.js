// The published factors for heat, starvation and roughness, to compare with the answer's own.

import { html, patch } from "../../../ui/dom.js";
import { is } from "../../../ui/form/spec.js";
import { formatNumber } from "../../../ui/format.js";
import { aside, fold } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";

/** @import { Contact, CorrectionOptions, Corrections, FilmPair } from "../../../oilfilm.js" */
/** @import { Field } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { RealOil } from "../../physics/contact/real-oil.js" */

/** @type {Field} */
export const HARDNESS = {
  key: "hardness",
  label: "Hardness",
  symbol: "H",
  measure: "pressure",
  value: "",
  optional: true,
  path: "surfaces.hardness",
  when: is("kind", "line"),
  hint: "Of the softer surface, to see a published correction for roughness. 1 HV is {9.81 MPa}.",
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
export function publishedCorrections({ engine, units, request }) {
  const [body, sources] = [html("div"), html("div")];
  const equations = fold("Equations", sources);
  const element = fold("Published corrections", body, equations);
  /** @type {Corrections | undefined} */
  let present;
  const showEquations = () => equations.open && present && showSources(sources, present);
  equations.addEventListener("toggle", showEquations);
  return {
    element,

    /**
     * @param {Contact} contact
     * @param {FilmPair} films Those of the ideal oil.
     * @param {RealOil} oil
     */
    show(contact, films, { heat, supply }) {
      /** @type {CorrectionOptions} */
      const { hardness } = request("surfaces");
      element.hidden = !(heat || supply || hardness) || films.central === 0;
      if (element.hidden) return null;
      const result = (present = engine.corrections(contact, {
        heating: heat || undefined,
        starvation: supply,
        hardness,
        central: films.central,
      }));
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
          "Each applies to the ideal oil's film, and is here for comparison only. ",
          thermalLoad !== null &&
            `The three for heating are alternatives, at a thermal load of ${formatNumber(thermalLoad)}. `,
          asperityShare !== null &&
            `The roughness peaks carry ${formatNumber(100 * asperityShare, 2)} % of the load.`,
        ),
        ...factors.map(({ name, note }) => note && aside(`${name}: ${note}`)),
      );
      showEquations();
      return result;
    },
  };
}

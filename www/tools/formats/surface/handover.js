// The buttons that take a surface's numbers to other tools.

import { html, patch } from "../../../ui/dom.js";
import { button } from "../../../ui/parts.js";
import { rqInputs } from "../../physics/contact/roughness.js";
import { perSquareMillimetre } from "./answer.js";

/** @import { Context } from "../../../widget/tool.js" */
/** @import { Analysed } from "./analysing.js" */

/** @param {number} value */
const rounded = (value) => Number(value.toPrecision(4));

/** @param {Context} context */
export function handover(context) {
  const { units } = context;
  /** @type {Analysed | undefined} */
  let present;
  /** @type {typeof units.write} */
  const written = (value, measure) => units.write(value, measure, 4);

  // The free Rq, since the calculator's Λ and rough-film formulas are defined on that.
  const toCalculator = button("", () => {
    if (present)
      context.open("film", rqInputs("roughness", written(present.answer.compositeRq, "film")));
  });

  const toStribeck = button("Use in the Stribeck curve", () => {
    if (!present?.answer.summits) return;
    const { summits, compositeRq, quantiles } = present.answer;
    const { area, heights, radii } = summits;
    const name = present.file?.name ?? "Generated surface";
    if (area !== null)
      context.attach("summits", { name, area, heights, radii, surface: quantiles });
    context.open(
      "stribeck",
      {
        "summit-source": area === null ? "typed" : "surface",
        ...rqInputs("roughness", written(compositeRq, "film")),
      },
      {
        "summit-radius": written(summits.composite.radius, "featureSize"),
        "summit-density": String(rounded(perSquareMillimetre(summits.density))),
        "summit-spread": written(summits.composite.spread, "film"),
        "summit-offset": written(summits.composite.offset, "film"),
      },
    );
  });

  const toPassage = button("Send a patch through the contact", () => {
    if (!present) return;
    const { surface, options } = present;
    // A patch is always levelled and filtered anew.
    const analysis = Object.entries(options).filter(([key]) => key !== "filteredAt");
    context.attach("patch", { surface, analysis: Object.fromEntries(analysis) });
    context.open("waviness", {
      "waviness-shape": "surface",
      "waviness-surface": options.surface,
      "waviness-motion": undefined,
      "waviness-view": undefined,
      "waviness-time": undefined,
    });
  });

  const calculator = html("p", { class: "toolbar" }, toCalculator, toPassage);
  const stribeck = html("p", {}, toStribeck);
  return {
    calculator,
    stribeck,
    /**
     * @param {Analysed | undefined} result
     * @param {boolean} isOutdated
     */
    show(result, isOutdated) {
      present = result;
      toCalculator.disabled = toStribeck.disabled = toPassage.disabled = isOutdated;
      calculator.hidden = !result;
      stribeck.hidden = !result?.answer.summits;
      const rq = units.show(result?.answer.compositeRq, "film");
      patch(toCalculator, `Use both surfaces’ Rq, ${rq}, in the calculator`);
    },
  };
}

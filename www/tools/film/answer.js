// The headline films and Λ, and what they mean.

import { html, patch } from "../../ui/dom.js";
import { formatNumber } from "../../ui/format.js";
import { badge, fold, tile, warnings } from "../../ui/parts.js";

/** @import { Film, LambdaBand, LambdaRatio, Trust } from "../../oilfilm.js" */
/** @import { Tone } from "../../ui/parts.js" */
/** @import { Context } from "../../widget/tool.js" */

/** @type {Record<LambdaBand, [string, Tone]>} */
const BANDS = {
  "full-film": ["full film", "good"],
  mixed: ["mixed", "warn"],
  boundary: ["boundary", "bad"],
};

/** @type {Record<Trust, string>} */
const TRUST = {
  good: "",
  rough: "This is a rough estimate: the contact is past what the best formulas were fitted on.",
  unreliable:
    "No formula is reliable for a slender contact. The real minimum may be less than half of this.",
};

/** @param {LambdaRatio | null} lambda */
export function lambdaTile(lambda) {
  return tile(
    "Film ratio Λ",
    formatNumber(lambda?.value, 2),
    lambda ? badge(...BANDS[lambda.band]) : "needs a roughness",
  );
}

/**
 * @param {Context} context
 * @returns {(film: Film) => void}
 */
export function answerView({ headline, summary, units }) {
  const [meaning, reasons] = [html("div"), html("div")];
  summary.append(meaning, fold("How far can I trust this?", reasons));

  return (film) => {
    const { centralModel, minimumModel, trust, reason } = film.recommendation;
    const source = (/** @type {string | null} */ id) => film.models.find((m) => m.id === id)?.name;
    const lambda = film.lambdaRatio;
    patch(
      headline,
      tile("Minimum film", units.show(film.minimum, "film"), source(minimumModel)),
      tile("Central film", units.show(film.central, "film"), source(centralModel)),
      lambdaTile(lambda),
    );
    const sentence = lambda
      ? `At its thinnest the film is ${formatNumber(lambda.value, 2)} times the roughness. ${lambda.meaning}`
      : "Give a roughness to see whether this film keeps the surfaces apart.";
    patch(
      meaning,
      film.minimum > 0 && html("p", {}, sentence),
      ...warnings([TRUST[trust], ...film.notes].filter(Boolean)),
    );
    patch(reasons, html("p", {}, reason), lambda && html("p", {}, lambda.caveat));
  };
}

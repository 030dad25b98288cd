// The headline films and Λ, and what they mean.

import { html, patch } from "../../ui/dom.js";
import { formatNumber } from "../../ui/format.js";
import { badge, fold, tile, warnings } from "../../ui/parts.js";
import { progressBar } from "../../ui/progress.js";
import { solvedFilms } from "./solving.js";

/** @import { Film, LambdaBand, LambdaRatio, Trust } from "../../oilfilm.js" */
/** @import { Tone } from "../../ui/parts.js" */
/** @import { Context } from "../../widget/tool.js" */
/** @import { Solving } from "./solving.js" */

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

const ERROR_BAR =
  "The solver's ± covers its grid and its domain. It does not cover errors in the oil's data, or " +
  "heating, shear thinning and starvation, which thin a real film.";

/**
 * @param {LambdaRatio | null} lambda
 * @param {number | null} [error] Relative, if it is the solver's.
 */
export function lambdaTile(lambda, error) {
  const band = lambda && badge(...BANDS[lambda.band]);
  return tile(
    "Film ratio Λ",
    formatNumber(lambda?.value, 2),
    band
      ? html("span", {}, band, error ? html("span", { class: "roomy" }, ` ±${percent(error)}`) : "")
      : "needs a roughness",
  );
}

/** @param {number} fraction */
function percent(fraction) {
  return `${Number((100 * fraction).toPrecision(fraction < 0.01 ? 1 : 2))}\u00a0%`;
}

/** @param {Solving} solving */
function status({ isRunning, solution }) {
  const grid = solution?.grids.at(-1);
  if (!grid) return isRunning ? "By formula so far. Solving…" : "By formula.";
  const cells = grid.ny > 1 ? `${grid.nx}×${grid.ny}` : grid.nx;
  if (isRunning) return `Solved on ${cells} cells. Refining…`;
  return solution?.converged ? `Solved numerically on ${cells} cells.` : "By formula.";
}

/**
 * What to beware of in the headline's films. The solver's notes include a missed tolerance.
 * @param {Film} film
 * @param {Solving} solving
 */
function cautions(film, { isRunning, solution, failure }) {
  if (isRunning) return film.notes;
  if (solution?.converged) return solution.notes;
  const cause = failure
    ? `The solver did not run. ${failure}`
    : solution && "The solver did not converge.";
  const fallback = cause ? `${cause} The films above are from formulas.` : "";
  return [fallback, TRUST[film.recommendation.trust], ...film.notes].filter(Boolean);
}

/**
 * @param {Context} context
 * @returns {(film: Film, solving: Solving) => void}
 */
export function answerView({ headline, summary, units }) {
  const [meaning, reasons] = [html("div"), html("div")];
  const progress = progressBar("Solving");
  summary.append(meaning, progress.element, fold("How far can I trust this?", reasons));

  return (film, solving) => {
    const { recommendation } = film;
    const solved = solvedFilms(solving);
    const answer = solved ?? film;
    const lambda = answer.lambdaRatio;

    /** @param {"minimum" | "central"} which */
    const source = (which) => {
      if (!solved) return film.models.find((m) => m.id === recommendation[`${which}Model`])?.name;
      const error = solved[`${which}Error`];
      return error === null ? "Solver, coarse" : `Solver ±${percent(error)}`;
    };
    patch(
      headline,
      tile("Minimum film", units.show(answer.minimum, "film"), source("minimum")),
      tile("Central film", units.show(answer.central, "film"), source("central")),
      lambdaTile(lambda, solved?.minimumError),
    );
    progress.show(
      status(solving),
      solving.isRunning ? (solving.solution?.progress ?? 0) : undefined,
    );

    const sentence = lambda
      ? `At its thinnest the film is ${formatNumber(lambda.value, 2)} times the roughness. ${lambda.meaning}`
      : "Give a roughness to see whether this film keeps the surfaces apart.";
    const doubt = TRUST[recommendation.trust];
    patch(
      meaning,
      film.minimum > 0 && html("p", {}, sentence),
      ...warnings(cautions(film, solving)),
    );
    const [minimum, central] = [film.minimum, film.central].map((h) => units.show(h, "film"));
    const paragraphs = [
      solved && ERROR_BAR,
      `By formula, the minimum film is ${minimum} and the central film ${central}. ${recommendation.reason} ${doubt}`,
      lambda?.caveat,
    ];
    patch(reasons, ...paragraphs.map((text) => text && html("p", {}, text)));
  };
}

// The headline films and Λ, and what they mean.

import { html, patch } from "../../../ui/dom.js";
import { lambdaMeaning, lambdaTile } from "../../../ui/lambda.js";
import { noteWarnings, remark } from "../../../ui/notes.js";
import { fold, tile } from "../../../ui/parts.js";
import { progressBar } from "../../../ui/progress.js";
import { isHeated, isOnHeating, withDoubts } from "../../physics/contact/doubts.js";
import { solvedFilms } from "./solving.js";

/** @import { Doubts, Film, Noted, Trust } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Solving } from "./solving.js" */

/** @type {Record<Trust, string>} */
const TRUST = {
  good: "",
  rough: "This is a rough estimate: the contact is past what the best formulas were fitted on.",
  unreliable:
    "No formula is reliable for a slender contact. The real minimum may be less than half of this.",
};

const ERROR_BAR =
  "It says how well the equations of an ideal contact were solved, not how close a real film is: " +
  "it leaves out errors in the oil's data, and heating, shear thinning and starvation.";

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
 * What to beware of in the headline's films, but for heating. The solver's notes include a missed tolerance.
 * @param {Noted<Film>} film
 * @param {Solving} solving
 */
function cautions(film, { isRunning, solution, failure }) {
  const isSolved = !isRunning && solution?.converged;
  const notes = (isSolved ? solution : film).codedNotes.filter((note) => !isOnHeating(note));
  if (isRunning || isSolved) return notes;
  const cause = failure
    ? `The solver did not run. ${failure}`
    : solution && "The solver did not converge.";
  const { trust } = film.recommendation;
  return [
    ...(cause ? [remark("warning", `${cause} The films above are from formulas.`)] : []),
    ...(TRUST[trust] ? [remark(trust === "rough" ? "caution" : "warning", TRUST[trust])] : []),
    ...notes,
  ];
}

/**
 * @param {Context} context
 * @returns {(film: Noted<Film>, solving: Solving, doubts: Noted<Doubts>) => void}
 *   `doubts` has the user's own β, which the notes of the others lack.
 */
export function answerView({ headline, summary, units }) {
  const [meaning, reasons] = [html("div"), html("div")];
  const progress = progressBar("Solving");
  summary.append(meaning, progress.element, fold("How far can I trust this?", reasons));

  return (film, solving, doubts) => {
    const { recommendation } = film;
    const solved = solvedFilms(solving);
    const answer = solved ?? film;
    const lambda = answer.lambdaRatio;

    /** @param {"minimum" | "central"} which */
    const source = (which) => {
      if (!solved) return film.models.find((m) => m.id === recommendation[`${which}Model`])?.name;
      const error = solved[`${which}Error`];
      if (error === null) return "Solver, coarse";
      // Beside a far greater doubt, a small error would only reassure.
      const isOutweighed = isHeated(doubts) || doubts.fromAlpha !== null;
      return isOutweighed ? "Solver" : `Solver: ${percent(error)} numerical\u00a0error`;
    };
    /** @type {(label: string, which: "minimum" | "central") => HTMLElement} */
    const filmTile = (label, which) =>
      tile(label, units.show(answer[which], "film"), withDoubts(source(which) ?? "", doubts));
    patch(
      headline,
      filmTile("Minimum film", "minimum"),
      filmTile("Central film", "central"),
      lambdaTile(lambda, isHeated(doubts)),
    );
    progress.show(
      status(solving),
      solving.isRunning ? (solving.solution?.progress ?? 0) : undefined,
    );

    const sentence = lambda
      ? `At its thinnest the film is ${lambdaMeaning(lambda, doubts)}`
      : "Give a roughness to see whether this film keeps the surfaces apart.";
    const doubt = TRUST[recommendation.trust];
    patch(
      meaning,
      film.minimum > 0 && html("p", {}, sentence),
      ...noteWarnings(
        [...doubts.codedNotes.filter(isOnHeating), ...cautions(film, solving)],
        units,
      ),
    );
    const [minimum, central] = [film.minimum, film.central].map((h) => units.show(h, "film"));
    const paragraphs = [
      solved?.minimumError &&
        solved.centralError &&
        `The solver's numerical error is ±${percent(solved.minimumError)} in the minimum film and ±${percent(solved.centralError)} in the central one. ${ERROR_BAR}`,
      `By formula, the minimum film is ${minimum} and the central film ${central}. ${recommendation.reason} ${doubt}`,
      lambda?.caveat,
    ];
    patch(reasons, ...paragraphs.map((text) => !!text && html("p", {}, text)));
  };
}

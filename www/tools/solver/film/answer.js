// The headline films and Λ, and what they mean.

import { html, patch } from "../../../ui/dom.js";
import { lambdaMeaning, lambdaTile } from "../../../ui/lambda.js";
import { remark } from "../../../ui/notes.js";
import { button, fold, tile } from "../../../ui/parts.js";
import { progressBar } from "../../../ui/progress.js";
import { briefDoubt } from "../../physics/contact/doubt-words.js";
import { isHeated, isOnHeating, withDoubts } from "../../physics/contact/doubts.js";
import {
  effectNames,
  isIdeal,
  isOnOpposedSurfaces,
  sourceLabel,
} from "../../physics/contact/real-oil.js";
import { areFilmsFinal, isOnFilm, solvedFilms } from "./solving.js";
import { TRUST, trustParagraphs } from "./trust.js";

/** @import { Doubts, Film, Noted } from "../../../oilfilm.js" */
/** @import { RealOil } from "../../physics/contact/real-oil.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Solving } from "./solving.js" */

/**
 * @typedef {object} Known What there is to show.
 * @property {Noted<Film>} film The estimate.
 * @property {RealOil} oil
 * @property {Solving} solving
 * @property {Noted<Doubts>} doubts
 */

/**
 * The best that there is so far.
 * @param {Known} known
 */
export const headlineFilms = ({ solving, film }) => solvedFilms(solving) ?? film;

/** @param {Known} known */
function status({ solving, oil }) {
  const { isRunning, solution } = solving;
  const grid = solution?.grids.at(-1);
  if (!grid || !solution?.converged) return isRunning ? "Estimated so far. Solving…" : "Estimated.";
  const cells = `${grid.ny > 1 ? `${grid.nx}×${grid.ny}` : grid.nx} cells`;
  if (isRunning)
    return `Solved on ${cells}. ${areFilmsFinal(solving) && !solution.explanation ? "Finding the uncertainty" : "Refining"}…`;
  return `Solved numerically on ${cells}${isIdeal(oil) ? ", for the ideal oil" : `, with ${effectNames(oil)}`}.`;
}

/**
 * What to beware of in the headline's films, but for heating. The solver's notes include a missed tolerance.
 * @param {Known} known
 */
function cautions({ film, solving }) {
  const { solution, failure } = solving;
  const isSolved = areFilmsFinal(solving) && solution?.converged;
  const notes = (isSolved ? solution : film).codedNotes.filter(isOnFilm);
  if (isSolved) return notes;
  // The solution will soon end the estimate's own faults.
  if (solving.isRunning) return notes.filter(({ code }) => code !== "estimate-rough");
  const cause = failure
    ? `The solver did not run. ${failure}`
    : solution && "The solver did not converge.";
  const { trust } = film.recommendation;
  return [
    ...(cause ? [remark("warning", `${cause} The films above are only the estimate.`)] : []),
    ...(solution?.codedNotes.filter(isOnOpposedSurfaces) ?? []),
    ...(TRUST[trust] ? [remark(trust === "rough" ? "caution" : "warning", TRUST[trust])] : []),
    ...notes,
  ];
}

/**
 * The small print of a film's tile.
 * @param {Known} known
 * @param {"minimum" | "central"} which
 */
function source({ oil, solving, doubts }, which) {
  const solved = solvedFilms(solving);
  const doubt = solved?.explanation?.doubt;
  // A ± would mislead beside a loss to heat that it leaves out.
  if (doubt && !isHeated(doubts))
    return withDoubts(briefDoubt(doubt, which), { ...doubts, fromAlpha: null });
  if (solved)
    return withDoubts(areFilmsFinal(solving) ? "Solver" : "Solver, coarse", doubts, which);
  return withDoubts(sourceLabel(false, oil), doubts, which);
}

/**
 * @param {Context} context
 * @returns {(known: Known) => void}
 */
export function answerView({ headline, summary, units, set, warn, isDragging }) {
  const [meaning, reasons] = [html("div"), html("div")];
  const progress = progressBar("Solving");
  const offer = html(
    "p",
    {},
    button("Include the heating", () => set({ heating: "on" })),
  );
  summary.append(meaning, offer, progress.element, fold("How far can I trust this?", reasons));

  return (known) => {
    const { film, solving, doubts } = known;
    const answer = headlineFilms(known);
    const lambda = answer.lambdaRatio;
    const origin = (/** @type {"minimum" | "central"} */ which) =>
      isDragging() ? sourceLabel(false, known.oil) : source(known, which);
    patch(
      headline,
      tile("Minimum film", units.show(answer.minimum, "film"), origin("minimum")),
      tile("Central film", units.show(answer.central, "film"), origin("central")),
      lambdaTile(lambda, isHeated(doubts)),
    );
    progress.show(status(known), solving.isRunning ? (solving.solution?.progress ?? 0) : undefined);

    const sentence = lambda
      ? `At its thinnest the film is ${lambdaMeaning(lambda, doubts)}`
      : "Give a roughness to see whether this film keeps the surfaces apart.";
    const onHeating = doubts.codedNotes.filter(isOnHeating);
    patch(meaning, film.minimum > 0 && html("p", {}, sentence));
    warn([...onHeating, ...cautions(known)]);
    offer.hidden = onHeating.length === 0;
    patch(reasons, ...trustParagraphs(known, units), lambda && html("p", {}, lambda.caveat));
  };
}

// The film tool's answer as plain data, for a host page or a report.

import { REAL_OIL_SOURCE, isIdeal } from "../../physics/contact/real-oil.js";
import { headlineFilms } from "./answer.js";
import { solvedFilms } from "./solving.js";

/** @import { Parameters } from "../../../oilfilm.js" */
/** @import { Known } from "./answer.js" */

const SOLVER =
  "Oilfilm's numerical solution of the equations in Sperka, Krupka and Hartl, Lubricants 6 (2018) 80, §2.1.";

/**
 * @param {Known} known
 * @param {Parameters} parameters
 * @param {Map<string | null, string>} citations By model id.
 */
export function filmResults(known, parameters, citations) {
  const { film, oil, solving, doubts } = known;
  const solved = solvedFilms(solving);
  const { central, minimum, lambdaRatio } = headlineFilms(known);
  const { centralModel, minimumModel } = film.recommendation;
  const formulas = [...new Set([centralModel, minimumModel])].flatMap(
    (id) => citations.get(id) ?? [],
  );
  return {
    central,
    minimum,
    lambda: lambdaRatio?.value ?? null,
    centralError: solved?.centralError ?? null,
    minimumError: solved?.minimumError ?? null,
    source: solved ? "solver" : isIdeal(oil) ? "formula" : "estimate",
    sources: solved ? [SOLVER, ...(isIdeal(oil) ? [] : [REAL_OIL_SOURCE])] : formulas,
    explanation: solved?.explanation ?? null,
    temperatures: solved?.temperatures ?? null,
    constants: film.constants,
    doubts,
    models: film.models,
    parameters,
  };
}

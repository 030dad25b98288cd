// The film tool's answer as plain data, for a host page or a report.

/** @import { Film, Parameters } from "../../../oilfilm.js" */
/** @import { solvedFilms } from "./solving.js" */

const SOLVER =
  "Oilfilm's numerical solution of the equations in Sperka, Krupka and Hartl, Lubricants 6 (2018) 80, §2.1.";

/**
 * @param {Film} film
 * @param {ReturnType<typeof solvedFilms>} solved
 * @param {Parameters} parameters
 * @param {Map<string | null, string>} citations By model id.
 */
export function filmResults(film, solved, parameters, citations) {
  const { central, minimum, lambda } = solved ?? film;
  const { centralModel, minimumModel } = film.recommendation;
  const formulas = [...new Set([centralModel, minimumModel])].flatMap(
    (id) => citations.get(id) ?? [],
  );
  return {
    central,
    minimum,
    lambda,
    centralError: solved?.centralError ?? null,
    minimumError: solved?.minimumError ?? null,
    source: solved ? "solver" : "formula",
    sources: solved ? [SOLVER] : formulas,
    models: film.models,
    parameters,
  };
}

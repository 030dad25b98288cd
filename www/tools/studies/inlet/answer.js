// The theory's films, what they mean, and the older theories beside them.

import { html, patch } from "../../../ui/dom.js";
import { formatDeviation, formatNumber } from "../../../ui/format.js";
import { tile } from "../../../ui/parts.js";
import { progressBar } from "../../../ui/progress.js";
import { table } from "../../../ui/table.js";
import { withDoubts } from "../../physics/contact/doubts.js";

/** @import { InletTheory, Noted, Solution } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Solving } from "./solving.js" */

/**
 * @param {InletTheory} theory
 * @param {Units} units
 */
function meaning({ central, minimum, flatHalfWidth, offset }, units) {
  const [width, shift] = [2, offset].map((n) => units.show(n * flatHalfWidth, "size"));
  return `The inlet sets the film: the oil thickens there until it cannot escape, and crosses a flat ${width} wide. That flat lies ${shift} upstream of the centre, so the exit narrows to ${Math.round((100 * minimum) / central)}\u00a0% of the film.`;
}

/**
 * @param {InletTheory} theory
 * @param {Units} units
 */
function standIn({ hertzPressure, sideLeakage, centralWithLeakage }, units) {
  return `The theory is for rollers, so this page shows one with your point contact's Rx, speed, oil and Hertz pressure (${units.show(hertzPressure, "pressure")}). In your contact oil also leaks sideways: Kapitza's factor of ${formatNumber(sideLeakage, 2)} on the inlet's pressure suggests a central film of ${units.show(centralWithLeakage, "film")}.`;
}

/** @param {Solving} solving */
function status({ isRunning, overlay, failure }) {
  if (isRunning) return overlay ? "Solving at other loads…" : "Solving the roller…";
  if (failure) return `The solver did not run. ${failure}`;
  return overlay?.solution.converged
    ? "The line solver is laid over the theory."
    : "The solver did not converge for this roller.";
}

/**
 * @param {Context} context
 * @returns {(theory: Noted<InletTheory>, solving: Solving, isLine: boolean) => void}
 */
export function answerView({ engine, request, headline, summary, units, warn }) {
  const text = html("div");
  const progress = progressBar("Solving");
  summary.append(text, progress.element);

  return (theory, solving, isLine) => {
    const doubts = engine.doubts(request("contact"));
    const source = () => withDoubts(isLine ? "Ertel-Greenwood" : "Equivalent roller", doubts);
    patch(
      headline,
      tile("Minimum film", units.show(theory.minimum, "film"), source()),
      tile("Parallel film", units.show(theory.central, "film"), source()),
      tile("Load number", formatNumber(theory.loadNumber), "Ertel's 8P³/S⁴"),
    );
    progress.show(status(solving), solving.isRunning ? (solving.overlay ? 0.3 : 0) : undefined);
    patch(
      text,
      !isLine && html("p", {}, standIn(theory, units)),
      html("p", {}, meaning(theory, units)),
    );
    warn([...theory.codedNotes, ...(solving.overlay?.partNotes.solution ?? [])]);
  };
}

/**
 * @param {InletTheory} theory
 * @param {Solution | undefined} solution
 * @param {Units} units
 */
export function theoryTable(theory, solution, units) {
  const solved = solution?.central;
  /** @type {[string, number | null | undefined][]} */
  const rows = [
    ["Martin: rigid, constant viscosity", theory.martin],
    ["Gatcombe: rigid, oil thickens", theory.gatcombe],
    ["Ertel: Hertzian flat", theory.ertel],
    ["Crook: Ertel in closed form", theory.crook],
    ["Greenwood: off-centre flat", theory.central],
  ];
  const show = (/** @type {number | null | undefined} */ film) =>
    units.show(film, "film", theory.central);
  return table(
    "The roller's central film by each theory",
    ["Theory", "Central film", "Against solver"],
    [
      ...rows.map(([name, film]) => [
        name,
        show(film),
        film && solved ? formatDeviation(film, solved) : "–",
      ]),
      ["Line solver", show(solved), ""],
    ],
  );
}

// The contact with the thinnest film, solved, with its pictures and the stress below it.

import { html, patch } from "../../../ui/dom.js";
import { formatDeviation } from "../../../ui/format.js";
import { aside, card } from "../../../ui/parts.js";
import { progressBar } from "../../../ui/progress.js";
import { effectNames, realOil } from "../../physics/contact/real-oil.js";
import { filmMap } from "../../solver/film/plots.js";
import { profilePlot } from "../../solver/film/profile.js";
import { stressFacts, stressMap, stressRequest } from "../../solver/film/subsurface.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Contact, Noted, SiContact, Solution, Subsurface } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Result } from "./answer.js" */

/**
 * The same contact between bodies, whose materials say how they take stress.
 * @param {SiContact} contact
 * @param {object[]} materials
 */
function betweenBodies({ geometry, load, u1, u2, roughness, lubricant }, [first, second]) {
  const { rx, ...shape } = geometry;
  const [curved, rest] =
    shape.kind === "point" ? [{ ry: shape.ry }, { kind: "point" }] : [{}, shape];
  const bodies = [{ rx, ...curved, ...first }, second];
  return /** @type {Contact} */ ({ geometry: rest, bodies, load, u1, u2, roughness, lubricant });
}

/**
 * @param {Context} context
 * @param {string[]} parts The names of both bodies, in a sentence.
 * @param {() => void} onChange Called when more is known.
 */
export function governingContact(context, parts, onChange) {
  const { units } = context;
  /** @type {Task<Noted<Subsurface>>} */
  const stress = context.task({ onChange });
  const [map, profile, below] = [context.chart(), context.chart(), context.chart()];
  const progress = progressBar("Solving the governing contact");
  const [words, numbers, caption] = [html("p"), html("div"), aside()];
  const pictures = html(
    "div",
    { class: "governing" },
    words,
    html("div", { class: "charts" }, map.element, profile.element),
    html("div", { class: "charts" }, below.element, html("div", {}, numbers, caption)),
  );
  /** @type {unknown[]} What the pictures show now. */
  let drawn = [];

  /**
   * @param {Result} result
   * @param {Contact} solvedContact
   * @param {Noted<Solution>} solution
   */
  function draw({ contacts, thinnest, highestPressure }, solvedContact, solution) {
    const [own, hardest] = [contacts[thinnest], contacts[highestPressure]];
    const [{ central, minimum }, { meniscus, details }] = [own, solution];
    const request = stressRequest(context, solvedContact, solution, parts);
    stress.follow(({ call }) => call("subsurfaceStress", [solvedContact, request.options]));
    const wanted = [details, stress.value, units.system()];
    if (!details || !stress.value || wanted.every((part, i) => part === drawn[i])) return;
    drawn = wanted;

    patch(
      words,
      html("strong", {}, own.name),
      `. The film is ${units.show(central, "film")} at the centre and ${units.show(minimum, "film")} at its thinnest. The oil flows to the right.`,
    );
    map.show(details.across ? filmMap(details, central, meniscus) : undefined);
    profile.show(profilePlot({ central, meniscus, details }, "along"));
    below.show(stressMap(stress.value, "von-mises"));
    const { element, notes } = stressFacts(stress.value, units);
    const elsewhere =
      hardest.maxPressure > 1.01 * own.maxPressure &&
      ` At “${hardest.name}”, pressure and stress are higher: ${formatDeviation(hardest.maxPressure, own.maxPressure)}.`;
    patch(numbers, element);
    patch(caption, `${request.caption} ${notes}`, elsewhere);
  }

  return {
    element: card("The governing contact, solved", progress.element, pictures),

    /**
     * @param {Result} result
     * @param {boolean} isRunning Whether the solver is at work on it.
     * @param {object[]} materials Of both parts.
     */
    show(result, isRunning, materials) {
      const solution = result.solution?.converged ? result.solution : undefined;
      const { contact } = result.contacts[result.thinnest];
      if (solution) draw(result, betweenBodies(contact, materials), solution);
      else stress.clear();
      pictures.classList.toggle("outdated", !stress.value);
      pictures.hidden = drawn.length === 0 || (!isRunning && !solution);
      if (isRunning || stress.isRunning) progress.show("Solving…", 0);
      else if (!solution) progress.show("There is no numerical solution to show.");
      else {
        const effects = effectNames({ ...realOil(context), supply: result.effects.supply });
        progress.show(`Solved numerically, ${effects ? `with ${effects}` : "for the ideal oil"}.`);
      }
    },
  };
}

// Inside the solved contact: its maps, profiles and particulars.

import { html, patch } from "../../../ui/dom.js";
import { is } from "../../../ui/form/spec.js";
import { aside, button, card } from "../../../ui/parts.js";
import { isHeating } from "../../physics/contact/real-oil.js";
import { dragSliders } from "./dragging.js";
import { heatPlots } from "./heat-plots.js";
import { heatFacts, particulars } from "./particulars.js";
import { filmMap, fringeMap, pressureMap, profilePlots } from "./plots.js";
import { areFilmsFinal, solvedFilms } from "./solving.js";
import { STRESS_VIEW, stressFacts, stressMap, stressRequest } from "./subsurface.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Contact, Noted, Preview, Subsurface } from "../../../oilfilm.js" */
/** @import { Plot } from "../../../ui/chart/plot.js" */
/** @import { Field } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Details } from "./plots.js" */
/** @import { Solving } from "./solving.js" */

/** @typedef {NonNullable<ReturnType<typeof solvedFilms>>} Solved */

/** @type {[string, string][]} */
const OF_ANY_CONTACT = [
  ["temperature", "Temperature"],
  ["stress", "Stress"],
];

/** @type {Field} */
const INSIDE_VIEW = {
  key: "inside",
  label: "View",
  value: "film",
  options: [
    ["film", "Film"],
    ["pressure", "Pressure"],
    ["along", "Along"],
    ["across", "Across"],
    ["fringes", "Fringes"],
    ...OF_ANY_CONTACT,
  ],
};

/** @type {Field} */
const WAVELENGTH_VIEW = {
  key: "inside-wavelength",
  label: "Wavelength",
  value: "600",
  range: { min: 400, max: 700, step: 5, describe: (nanometres) => `${nanometres} nm` },
  when: (value) => value(INSIDE_VIEW.key) === "fringes" && value("kind") === "point",
};

export const INSIDE_VIEWS = [INSIDE_VIEW, WAVELENGTH_VIEW, STRESS_VIEW];

const FLOW = "The oil flows towards positive x. The centre of the contact is at zero.";
const SKETCH = "This is the ideal contact, until yours is solved.";

/**
 * @param {Context} context
 * @param {Pick<Solved, "central" | "meniscus">} solution
 * @param {Details} details
 */
function plots({ engine, value }, { central, meniscus }, details) {
  const view = value(INSIDE_VIEW.key);
  if (!details.across || view === "along")
    return profilePlots(details.along, "along", central, meniscus);
  if (view === "across") return profilePlots(details.across, "across", central);
  if (view === "fringes") return [fringeMap(engine, details, `${value(WAVELENGTH_VIEW.key)} nm`)];
  return [view === "pressure" ? pressureMap(details) : filmMap(details, central, meniscus)];
}

/**
 * @param {Context} context
 * @param {() => void} onChange Called when the stress is known.
 */
export function insideCard(context, onChange) {
  const { units, value } = context;
  const charts = [context.chart(), context.chart()];
  const [numbers, absence, caption] = [html("div"), aside(), aside()];
  const unheated = html(
    "p",
    {},
    "With heating off, all is at the inlet's temperature. ",
    button("Switch heating on", () => context.set({ heating: "on" })),
  );
  const sliders = dragSliders(context, showDragged, () => showAgain());
  const lineOptions = /** @type {[string, string][]} */ ([["film", "Profiles"], ...OF_ANY_CONTACT]);
  const body = html(
    "div",
    { class: "inside" },
    html(
      "div",
      { class: "toolbar" },
      context.tabs({ ...INSIDE_VIEW, when: is("kind", "point") }),
      context.tabs({ ...INSIDE_VIEW, options: lineOptions, when: is("kind", "line") }),
      context.menu(STRESS_VIEW),
    ),
    context.slider(WAVELENGTH_VIEW),
    unheated,
    html("div", { class: "charts" }, ...charts.map((chart) => chart.element)),
    caption,
    numbers,
  );
  /** @type {Task<Noted<Subsurface>>} */
  const stress = context.task({ onChange });
  /** @type {Task<Preview | null>} It fills the first wait, while the solver's engine arrives. */
  const sketch = context.task({ onChange: () => showAgain() });
  let isBlank = true;
  /** @type {unknown[]} What the charts show now. */
  let drawn = [];
  let showAgain = () => {};

  /**
   * @param {Contact} contact
   * @param {Solved} solution
   * @param {Details} details
   * @returns {[plots: Plot[], caption: string, facts: HTMLElement | false]}
   */
  function content(contact, solution, details) {
    const [view, heat] = [value(INSIDE_VIEW.key), solution.fields?.temperature];
    if (view === "temperature")
      return heat ? [heatPlots(details, heat), FLOW, heatFacts(solution, units)] : [[], "", false];
    if (view !== "stress" || !stress.value)
      return [plots(context, solution, details), FLOW, particulars(solution, details, units)];
    const { element, notes } = stressFacts(stress.value, units);
    const about = stressRequest(context, contact, solution).caption;
    return [[stressMap(stress.value, value(STRESS_VIEW.key))], `${about} ${notes}`, element];
  }

  /** @param {Preview | null} preview */
  function showDragged(preview) {
    drawn = [];
    body.hidden = false;
    absence.hidden = true;
    body.classList.toggle("outdated", !preview);
    numbers.classList.add("outdated");
    if (preview) drawIdeal(preview, FLOW);
  }

  /**
   * @param {Preview} preview
   * @param {string} words
   */
  function drawIdeal({ central, details }, words) {
    draw(plots(context, { central, meniscus: null }, details), words, true);
  }

  /**
   * @param {Plot[]} shown
   * @param {string} words
   */
  function draw(shown, words, isDraft = false) {
    isBlank = false;
    charts.forEach((chart, i) => chart.show(shown[i], isDraft));
    patch(caption, words);
  }

  /**
   * @param {Contact} contact
   * @param {Solving} solving
   * @param {boolean} isMoving
   */
  function show(contact, solving, isMoving) {
    showAgain = () => show(contact, solving, isMoving);
    sliders.show(isMoving ? contact : undefined);
    if (sliders.isDragging()) return;
    const solution = solvedFilms(solving);
    const details = solution?.details;
    const view = value(INSIDE_VIEW.key);
    if (view === "stress" && solution && areFilmsFinal(solving)) {
      stress.follow(({ call }) =>
        call("subsurfaceStress", [contact, stressRequest(context, contact, solution).options]),
      );
    } else stress.clear();

    body.hidden = !details && !solving.isRunning;
    patch(absence, body.hidden && "There is no numerical solution to show.");
    absence.hidden = !body.hidden;
    unheated.hidden = view !== "temperature" || isHeating(value);
    // The last pictures stay, dimmed: a keystroke has no time to draw, and nothing jumps.
    const isKnown = details && (view !== "stress" || stress.value);
    body.classList.toggle("outdated", !isKnown);
    if (isBlank && solving.isRunning && !details) {
      sketch.follow(({ call }) => call("follow", [contact]));
      if (sketch.value) drawIdeal(sketch.value, SKETCH);
    } else sketch.clear();
    if (!isKnown) return;

    const wanted = [
      solution.minimum,
      solution.grids.length,
      context.revision(),
      units.system(),
      ...INSIDE_VIEWS.map(({ key }) => value(key)),
    ];
    if (wanted.every((part, i) => part === drawn[i])) return;
    drawn = wanted;
    const [shown, words, facts] = content(contact, solution, details);
    draw(shown, words);
    patch(numbers, facts);
    numbers.classList.remove("outdated");
  }

  return { element: card("Inside the contact", sliders.element, absence, body), show };
}

// The two worst moments of a passage: when they come, and the stress below the surface then.

import { html, patch } from "../../../ui/dom.js";
import { aside, button, card } from "../../../ui/parts.js";
import { poissonOf, stressFacts, stressMap } from "../film/subsurface.js";
import { isFound, placeOf } from "./answer.js";
import { VIEWS } from "./fields.js";
import { MARKS } from "./plots.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Contact, Moment, Noted, Subsurface } from "../../../oilfilm.js" */
/** @import { Plot } from "../../../ui/chart/plot.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Found } from "./answer.js" */
/** @import { Strip } from "./strip.js" */

/**
 * @param {Found} passage
 * @returns {Plot}
 */
function historyPlot({ position: x, minimumFilm, centreFilm, maxPressure, thinnest, highest }) {
  const at = (/** @type {Moment} */ { frame, value }) => ({ x: [frame.position], y: [value] });
  return {
    title: "Films and pressure during the passage",
    x: { name: "Where the feature is, x", measure: "size" },
    y: { name: "Film", measure: "film", min: 0 },
    second: { name: "Pressure", measure: "pressure", min: 0, max: 1.1 * highest.value },
    series: [
      { name: "Central film", x, y: centreFilm, color: 2, style: "dashed" },
      { name: "Least film", x, y: minimumFilm, color: 0, style: "bold" },
      { name: "Pressure", x, y: maxPressure, color: 5, isOnSecond: true },
      { ...MARKS.thinnest, ...at(thinnest) },
      { ...MARKS.highest, ...at(highest), isOnSecond: true },
    ],
  };
}

/**
 * @param {Context} context
 * @param {(time: number) => void} goTo Shows a moment in the main picture.
 */
export function momentCards(context, goTo) {
  const { engine, units, value } = context;
  const [history, map] = [context.chart(), context.chart()];
  const [figures, caption] = [html("div"), aside()];
  /** @type {Task<Noted<Subsurface>>} */
  const stress = context.task({ onChange: showStress });
  /** @type {Strip | undefined} */
  let present;
  const chosen = () =>
    present?.passage?.[value(VIEWS.moment.key) === "thinnest" ? "thinnest" : "highest"];
  const roughBody = () =>
    Number(value("waviness-surface") === "second" && value(VIEWS.motion.key) === "own");

  /** @type {(key: keyof typeof MARKS, label: string) => HTMLElement} */
  const jump = (key, label) =>
    button(label, () => {
      const moment = present?.passage?.[key];
      if (present && moment) goTo(present.timeOf(moment.frame));
    });
  const jumps = html(
    "p",
    { class: "toolbar" },
    jump("thinnest", "Show the thinnest film"),
    jump("highest", "Show the peak pressure"),
  );
  const cards = [
    card("During the passage", history.element, jumps),
    card(
      "Stress below the surface",
      html("div", { class: "toolbar" }, context.tabs(VIEWS.moment)),
      map.element,
      figures,
      caption,
    ),
  ];

  function showStress() {
    const [found, moment] = [stress.value, chosen()];
    cards[1].classList.toggle("outdated", !found);
    if (!found || !moment) return;
    const { element, notes } = stressFacts(found, units);
    map.show({ ...stressMap(found, "von-mises"), title: "Von Mises stress below the surface" });
    patch(figures, element);
    const aslant = moment.y === 0 ? "" : " So is the shear across that plane.";
    patch(
      caption,
      `In body ${roughBody() + 1}, in the plane along the motion through ${placeOf(moment, units)}. Friction is left out.${aslant} ${notes}`,
    );
  }

  return {
    cards,
    /** @param {Strip | undefined} strip */
    show(strip) {
      present = strip;
      const [passage, moment] = [strip?.passage, chosen()];
      cards[1].hidden = !moment;
      cards[0].hidden = !isFound(passage) || passage.position.length < 2;
      if (!isFound(passage) || !moment) return stress.clear();
      history.show(cards[0].hidden ? undefined : historyPlot(passage));
      /** @type {Contact} */
      const contact = context.request("contact");
      const options = {
        poisson: poissonOf(engine, contact, roughBody()),
        pressure: moment.frame.field,
        y: moment.y,
        cell: passage.cell,
      };
      stress.follow(
        ({ call }) => call("subsurfaceStress", [contact, options]),
        value(VIEWS.motion.key),
        value(VIEWS.moment.key),
      );
      showStress();
    },
  };
}

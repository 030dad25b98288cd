// Where does my contact lie, and how good is a formula there? Maps over the two governing numbers.

import { fill, html, patch } from "../../ui/dom.js";
import { formatNumber } from "../../ui/format.js";
import { equations, tex } from "../../ui/math.js";
import { aside, button, card, tile } from "../../ui/parts.js";
import { CONTACT_SLIDERS, contactGroups } from "../physics/contact/groups.js";
import { CONTACT_PRESETS } from "../physics/contact/presets.js";
import { IDEAL_OIL } from "../physics/contact/real-oil.js";
import { speedInputs } from "../physics/contact/speeds.js";
import { mapPicture } from "./maps/picture.js";
import { whichFilm } from "./maps/plots.js";
import * as settings from "./maps/settings.js";
import { PAPERS } from "../papers.js";

/** @import { Contact, MapPoint } from "../../oilfilm.js" */
/** @import { PlotSeries } from "../../ui/chart/plot.js" */
/** @import { Context, Tool } from "../../widget/tool.js" */

const { AXES, MAP_GROUP, MAP_MENU, MAP_TABS, axisNames, formulaMenus } = settings;

const DEFINITIONS = [
  tex`H_K = \frac{h}{(α η_0 u)^{2/3} R_x^{1/3}}`,
  tex`P = α p_H`,
  tex`S = α E′ (\frac{η_0 u}{E′ R_x})^{1/4}`,
  tex`L = 2^{1/4} S`,
  tex`H_M = H_K (L/2)^{2/3}`,
];

/**
 * The offer to take the load and speed of a picked point.
 * @param {Context} context
 * @param {number[]} place
 */
function offer({ engine, units, value, request, set, open }, place) {
  const names = axisNames(value);
  const point = /** @type {MapPoint} */ (Object.fromEntries(names.map((n, i) => [n, place[i]])));
  const { load, u1, u2 } = engine.operatingPoint(request("contact"), point);
  const changes = { load: units.write(load, "force", 4), ...speedInputs(units, { u1, u2 }, 4) };
  const where = names.map((name, i) => `${name} ${formatNumber(place[i])}`).join(", ");
  const speed = units.show(Math.abs(u1 + u2) / 2, "speed");
  return [
    html("p", {}, `${where}: with your bodies and oil, ${units.show(load, "force")} at ${speed}.`),
    html(
      "div",
      { class: "toolbar" },
      button("Move my case here", () => set(changes)),
      button("Open in the calculator", () => open("film", changes)),
    ),
  ];
}

/** @type {Tool} */
export default {
  groups: (engine) => [MAP_GROUP, ...contactGroups(engine, { isIdeal: true })],
  views: (engine) => [MAP_MENU, ...MAP_TABS, ...formulaMenus(engine)],
  presets: CONTACT_PRESETS,
  sliders: CONTACT_SLIDERS,
  sources: [PAPERS.greenwood],
  create(context) {
    const { engine, value } = context;
    const [picked, about] = [html("div", { "aria-live": "polite" }), aside()];
    const picture = mapPicture(context, (...place) => {
      try {
        fill(picked, ...offer(context, place));
      } catch (error) {
        context.fail(error);
      }
    });
    const formulas = formulaMenus(engine);
    const formulaNames = new Map(formulas.flatMap((menu) => menu.options ?? []));
    context.summary.append(about);

    return {
      stage: {
        title: "Map",
        isAnswer: true,
        controls: [...[MAP_MENU, ...formulas].map(context.menu), ...MAP_TABS.map(context.tabs)],
        picture: [picture.element, picked],
        caption: [picture.caption],
      },
      details: [
        card(
          "Why two numbers",
          html(
            "p",
            {},
            "Load, speed, size, stiffness and oil reach the film through two numbers only, so one map covers every contact of a shape. A power law is a set of straight, evenly spaced contours; the solver shows where the real ones bend away.",
          ),
          equations("Definitions", DEFINITIONS),
          aside(
            "Greenwood, Lubricants 8 (2020) 51, §4. For a line P = L√(M/2π), and for a circle P = (L/π)∛(1.5M); the paper prints L√M.",
          ),
        ),
      ],
      update() {
        /** @type {Contact} */
        const contact = context.request("contact");
        const parameters = engine.parameters(contact);
        const plane = settings.planeOptions(context, contact, parameters);
        const { fluid } = engine.kapitzaMap({ ...plane, only: [] });
        const isChart = value("map") === "chart";
        const which = whichFilm(value);
        const scale = isChart ? parameters.moesScale : parameters.kapitzaScale;
        const found = engine.film(contact, IDEAL_OIL);
        const film = found[which] / scale;
        const [x, y] = axisNames(value).map((axis) => parameters[axis] ?? 0);
        const isOnMap = x > 0 && (y > 0 || isChart);
        /** @type {PlotSeries} */
        const marker = {
          name: "Your case",
          x: [x],
          y: [isChart ? film : y],
          color: "text",
          style: "marker",
        };

        const shape = plane.kind === "line" ? "Line contact" : `Point contact, Rx/Ry = ${plane.D}`;
        const formula = formulaNames.get(settings.formulaId(value));
        picture.show({
          plane,
          parameters,
          title: (source) =>
            `${settings.usesFormula(value) ? formula : source}. ${shape}. ${fluid}`,
          marker: isOnMap ? [marker] : [],
        });
        patch(
          context.headline,
          ...axisNames(value).map((axis) =>
            tile(`Your ${axis}`, formatNumber(parameters[axis]), AXES[axis].name.slice(0, -2)),
          ),
          tile(`Your ${isChart ? "Hₘ" : "Hₖ"}`, formatNumber(film), `${which}, ideal oil`),
        );
        context.warn(engine.doubts(contact).codedNotes);
        fill(picked);
        patch(
          about,
          `${shape}. The map is for the ideal contact, without heat or shear thinning. Its oil: ${fluid}.`,
          !isChart && " Tap the map for the load and speed of a point.",
          !isOnMap && " Your case is at rest or has α = 0, so it has no place here.",
        );
      },
    };
  },
};

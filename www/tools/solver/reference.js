// Every formula with its source and range, straight from the engine's registry.

import { html } from "../../ui/dom.js";
import { formatNumber } from "../../ui/format.js";
import { equations, tex } from "../../ui/math.js";
import { aside, button, card } from "../../ui/parts.js";
import { OWN_FIT, PAPERS, isForKind } from "../papers.js";
import { anatomy } from "./reference/anatomy.js";

/** @import { Bound, Model } from "../../oilfilm.js" */
/** @import { Tool } from "../../widget/tool.js" */

const SCOPES = { line: "line contacts", point: "point contacts", circular: "circular contacts" };

const ANATOMY =
  "A steel ball on a flat, solved on a coarse grid. Each formula gives the central film, the minimum, or both. A line's minimum is at the exit constriction; a ball's lies in two lobes beside it.";
const SYMBOLS =
  "x and a lie along the motion, y and b across it. F is the load, and w the load per length of a line. u is the mean speed, not the sum; E′ is twice the E* of contact mechanics. α goes into every group exactly as you type it.";

const DEFINITIONS = [
  tex`\frac{2}{E′} = \frac{1 - ν_1^2}{E_1} + \frac{1 - ν_2^2}{E_2}`,
  tex`u = \frac{u_1 + u_2}{2}`,
  tex`k = \frac{b}{a}`,
  tex`D = \frac{R_x}{R_y}`,
  tex`U = \frac{η_0 u}{E′ R_x}`,
  tex`G = α E′`,
  tex`W_{point} = \frac{F}{E′ R_x^2}`,
  tex`W_{line} = \frac{w}{E′ R_x}`,
  tex`M_{point} = W (2U)^{-3/4}`,
  tex`M_{line} = W (2U)^{-1/2}`,
  tex`L = G (2U)^{1/4}`,
  tex`H_M = \frac{h}{R_x \sqrt{2U}}`,
  tex`P = α p_H`,
  tex`S = G U^{1/4}`,
  tex`H_K = \frac{h}{(α η_0 u)^{2/3} R_x^{1/3}}`,
];

/** @param {Bound[]} region */
function describeRegion(region) {
  const brief = (/** @type {number} */ value) =>
    formatNumber(value).replace(/\.0+$|(\.\d*[1-9])0+$/, "$1");
  return region
    .map(({ variable, low, high }) =>
      [`${variable} ${brief(low)}`, ...(high > low ? [brief(high)] : [])].join(" to "),
    )
    .join(", ");
}

/** @param {Model} model */
function modelCard({ id, name, scope, regime, range, citation, assumptions, ...model }) {
  const regions = range.regions.map(describeRegion).join("; or ");
  const entries = [
    ["Range", regions ? `${regions}. ${range.source}` : range.source],
    ["Notes", assumptions],
    ["Source", `${citation}.`],
  ];
  return card(
    name,
    aside(
      `For ${id === OWN_FIT ? "line and point contacts" : SCOPES[scope]}, ${regime ?? "in every regime"}. `,
      html("code", {}, id),
    ),
    equations(`Equations of ${id}`, model.equations),
    html(
      "dl",
      { class: "notes" },
      ...entries.flatMap(([term, text]) => [html("dt", {}, term), html("dd", {}, text)]),
    ),
  );
}

/**
 * @param {string} title
 * @param {[Model, HTMLElement][]} entries Each with its card.
 */
function indexOf(title, entries) {
  // The address belongs to the page, so these cannot be links.
  const ways = entries.map(([{ name }, target]) =>
    button(name, () => {
      target.tabIndex = -1;
      target.scrollIntoView();
      target.focus({ preventScroll: true });
    }),
  );
  return html("nav", { class: "index", "aria-label": title }, html("h2", {}, title), ...ways);
}

/** @type {Tool} */
export default {
  groups: () => [],
  sources: Object.values(PAPERS),
  create(context) {
    const picture = anatomy(context);
    /** @type {[Model, HTMLElement][]} */
    const entries = context.engine.models().map((model) => [model, modelCard(model)]);
    const of = (/** @type {string} */ kind) => entries.filter(([model]) => isForKind(kind, model));
    context.summary.append(
      indexOf("Formulas for point contacts", of("point")),
      indexOf("Formulas for line contacts", of("line")),
    );
    return {
      stage: {
        title: "What the formulas predict",
        picture: [html("div", { class: "awaited" }, picture.element)],
        caption: [aside(ANATOMY)],
      },
      details: [
        card("Symbols", html("p", {}, SYMBOLS), equations("Definitions", DEFINITIONS)),
        ...entries.map(([, element]) => element),
        card(
          "Papers",
          html("ul", {}, ...Object.values(PAPERS).map((text) => html("li", {}, text))),
        ),
      ],
      update: picture.show,
    };
  },
};

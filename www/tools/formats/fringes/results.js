// The films that were read, beside the solver's, and what was assumed on the way.

import { html } from "../../../ui/dom.js";
import { formatDeviation } from "../../../ui/format.js";
import { aside, badge, button, tile } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { TURNS } from "./form.js";

/** @import { Fringes } from "../../../oilfilm.js" */
/** @import { Plot } from "../../../ui/chart/plot.js" */
/** @import { Context } from "../../../widget/tool.js" */

const POSITION = /** @type {const} */ ({ name: "Position on the profile", measure: "size" });
const MAX_LISTED = 6;

/**
 * @param {Context} context
 * @param {Fringes} fringes
 * @param {{ central: number, minimum: number } | undefined} solved
 * @param {boolean} isWhiteLight
 */
export function tiles({ units, value }, fringes, solved, isWhiteLight) {
  const film = (/** @type {"minimum" | "central"} */ which, /** @type {string} */ label) => {
    const against = solved && `${formatDeviation(fringes[which], solved[which])} on solver`;
    return tile(
      label,
      units.show(fringes[which], "film"),
      isWhiteLight
        ? badge("white light", "bad")
        : fringes[`${which}IsDoubtful`]
          ? "doubtful"
          : against,
    );
  };
  return [
    film("minimum", "Minimum film"),
    film("central", "Central film"),
    tile("Order", String(fringes.order), value("fringe-order") ? "as typed" : "assumed"),
  ];
}

/**
 * @param {Context} context
 * @param {Fringes} fringes
 */
export function orderSentence({ units }, { order, alternatives }) {
  const others = alternatives.flatMap((film, i) =>
    film === null ? [] : `${units.show(film, "film")} in order ${order + 2 * i - 1}`,
  );
  return `One wavelength cannot tell the order: the same grey at the centre would mean ${others.join(", or ")}. Type the order if you have counted it from rest.`;
}

/**
 * @param {Fringes} fringes
 * @param {Float64Array} [solved] The solver's film at the same places.
 * @returns {Plot[]}
 */
export function plots({ profile, map, central }, solved) {
  const { position: x, film, doubtful, level } = profile;
  const ceiling = {
    measure: /** @type {const} */ ("film"),
    typical: central,
    max: central + Math.max(central, 200e-9),
  };
  /** @type {Plot[]} */
  const all = [
    {
      title: "Measured film",
      x: POSITION,
      y: { name: "Film", min: 0, ...ceiling },
      series: [
        { name: "Measured", x, y: film, color: 0, style: "bold" },
        {
          name: "Doubtful",
          x,
          y: film.map((h, i) => (doubtful[i] ? h : NaN)),
          color: 5,
          style: "bold",
        },
        ...(solved
          ? [
              {
                name: "Solver",
                x,
                y: solved,
                color: /** @type {const} */ ("text"),
                style: /** @type {const} */ ("dashed"),
              },
            ]
          : []),
      ],
    },
    {
      title: "Relative intensity",
      x: POSITION,
      y: { name: "Relative intensity" },
      series: [{ x, y: level, color: 0 }],
    },
  ];
  if (!map) return all;
  return all.concat({
    title: "Measured film map",
    x: { name: "To the right", measure: "size" },
    y: { name: "Upward", measure: "size" },
    field: { x: map.x, y: map.y, values: map.film, color: { name: "Film", ...ceiling } },
    outlines: [
      {
        name: "Edge of doubtful pixels",
        x: map.x,
        y: map.y,
        values: map.doubtful,
        level: 0.5,
        color: 5,
      },
    ],
    equalAspect: true,
    series: [],
  });
}

/**
 * What was taken to happen at the fringes nearest to the centre, each with a way to reverse it.
 * @param {Context} context
 * @param {Fringes} fringes
 */
export function assumptions({ units, value, set }, { profile }) {
  const nearest = [...profile.extremes]
    .sort((a, b) => Math.abs(a.position) - Math.abs(b.position))
    .slice(0, MAX_LISTED);
  const rows = profile.extremes
    .filter((extreme) => nearest.includes(extreme))
    .map(({ at, position, isBright, turns }) => {
      const correction = `${at.map((part) => part.toFixed(1)).join(" ")} ${turns ? 0 : 1}`;
      const reverse = () =>
        set({ [TURNS.key]: [value(TURNS.key), correction].filter(Boolean).join(",") });
      return [
        `${isBright ? "Bright" : "Dark"}, ${units.show(position, "size")}`,
        turns ? "turns back" : "goes on",
        button("Reverse", reverse),
      ];
    });
  return [
    aside(
      "At a bright or dark fringe, the film may go on into the next order or turn back. The likeliest was taken, from the fringe's shape and its neighbours. Move the line to reach another place.",
    ),
    rows.length > 0 && table("Fringes on the profile", ["Fringe", "The film", "Correct it"], rows),
    value(TURNS.key) !== "" &&
      html(
        "p",
        {},
        button("Undo my corrections", () => set({ [TURNS.key]: undefined })),
      ),
  ];
}

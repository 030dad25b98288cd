// What the user can choose about a map, and the engine's options that follow.

import { is, onlyWhen } from "../../../ui/form/spec.js";
import { isForKind } from "../../papers.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Contact, MapOptions, Parameters } from "../../../oilfilm.js" */
/** @import { Field, Group, Lookup } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @typedef {"P" | "S" | "M" | "L"} AxisName */

/** @type {Record<AxisName, { name: string, wide: [number, number], machines: [number, number] }>} */
export const AXES = {
  P: { name: "Pressure number P", wide: [3, 40], machines: [8, 40] },
  S: { name: "Speed number S", wide: [2, 20], machines: [3, 15] },
  M: { name: "Load number M", wide: [1, 1000], machines: [3, 10000] },
  L: { name: "Material number L", wide: [1, 32], machines: [1, 30] },
};

const isChart = is("map", "chart");
const hasMoesAxes = (/** @type {Lookup} */ value) => isChart(value) || value("map-axes") === "moes";

/**
 * @param {Lookup} value
 * @returns {[AxisName, AxisName]}
 */
export const axisNames = (value) => (hasMoesAxes(value) ? ["M", "L"] : ["P", "S"]);

/** @param {Lookup} value */
export const usesSolver = (value) =>
  value(value("map") === "error" ? "map-against" : "map-by") === "solver";

/** @param {Lookup} value */
export const usesFormula = (value) => value("map") === "error" || value("map-by") === "formula";

/** @param {Lookup} value */
export const formulaId = (value) => value(`map-${value("kind")}-formula`);

/** @type {Field} */
export const MAP_MENU = {
  key: "map",
  label: "Show",
  value: "film",
  options: [
    ["film", "Kapitza film"],
    ["ratio", "Central ÷ minimum"],
    ["error", "A formula's error"],
    ["chart", "Moes chart"],
  ],
};

/** @type {Field[]} */
export const MAP_TABS = [
  {
    key: "map-film",
    label: "Film",
    value: "minimum",
    options: [
      ["minimum", "Minimum"],
      ["central", "Central"],
    ],
    when: is("map", "film", "error", "chart"),
  },
  {
    key: "map-by",
    label: "Source",
    value: "fit",
    options: [
      ["fit", "Our fit"],
      ["solver", "Solver"],
      ["formula", "Formula"],
    ],
    when: is("map", "film", "ratio", "chart"),
  },
  {
    key: "map-against",
    label: "Against",
    value: "fit",
    options: [
      ["fit", "Our fit"],
      ["solver", "Solver"],
    ],
    when: is("map", "error"),
  },
  {
    key: "map-axes",
    label: "Axes",
    value: "greenwood",
    options: [
      ["greenwood", "P, S"],
      ["moes", "M, L"],
    ],
    when: is("map", "film", "ratio", "error"),
  },
];

/**
 * @param {Engine} engine
 * @returns {Field[]}
 */
export function formulaMenus(engine) {
  return [
    ["point", "hamrock-dowson-1977"],
    ["line", "pan-hamrock-1989"],
  ].map(([kind, value]) => ({
    key: `map-${kind}-formula`,
    label: "Formula",
    value,
    options: [
      ["recommended", "The recommended one"],
      ...engine
        .models()
        .filter((model) => isForKind(kind, model))
        .map(({ id, name }) => /** @type {[string, string]} */ ([id, name])),
    ],
    when: (value) => value("kind") === kind && usesFormula(value),
  }));
}

/**
 * @param {AxisName} axis
 * @returns {Field[]}
 */
const rangeFields = (axis) =>
  ["from", "to"].map((end, i) => ({
    key: `map-${axis.toLowerCase()}-${end}`,
    label: `${axis} ${end}`,
    measure: "number",
    value: "",
    optional: true,
    path: `map.${axis}[${i}]`,
    when: (value) => axisNames(value).includes(axis),
    hint: "If empty: by the span above, or far enough to show your case.",
  }));

/** @type {Group} */
export const MAP_GROUP = {
  title: "Map settings",
  folded: true,
  outlastsPresets: true,
  fields: [
    {
      key: "map-oil",
      label: "Map's oil",
      value: "own",
      options: [
        ["own", "Yours, below"],
        ["reference", "Reference oil"],
      ],
      hint: "Besides the two axes, the film depends a little on the oil's laws.",
    },
    ...onlyWhen(is("map", "film", "ratio", "error"), [
      {
        key: "map-regimes",
        label: "Regime borders",
        value: "shown",
        options: [
          ["shown", "Shown"],
          ["hidden", "Hidden"],
        ],
      },
      {
        key: "map-ranges",
        label: "Fitted ranges",
        value: "chosen",
        options: [
          ["chosen", "Chosen formula"],
          ["all", "Every formula"],
          ["none", "None"],
        ],
      },
    ]),
    {
      key: "map-detail",
      label: "Solved points",
      value: "usual",
      options: [
        ["usual", "13 × 11"],
        ["fine", "25 × 21"],
      ],
      when: usesSolver,
    },
    {
      key: "map-span",
      label: "Span",
      value: "machines",
      options: [
        ["machines", "Bearings and gears"],
        ["wide", "With rigid contacts"],
      ],
    },
    .../** @type {const} */ (["P", "S", "M", "L"]).flatMap(rangeFields),
  ],
};

/**
 * The plane of the map: its contact, oil and ranges.
 * @param {Context} context
 * @param {Contact} contact
 * @param {Parameters} parameters
 */
export function planeOptions({ engine, value, request }, contact, parameters) {
  /** @type {Partial<Record<AxisName, (string | undefined)[]>>} */
  const typed = request("map");
  const ranges = axisNames(value).map((axis) => {
    let [low, high] = AXES[axis][value("map-span") === "wide" ? "wide" : "machines"];
    const own = parameters[axis] || low;
    // Whole doublings, so that a solved map outlasts small changes to the contact.
    low *= Math.min(1, 2 ** Math.floor(Math.log2(own / low)));
    high *= Math.max(1, 2 ** Math.ceil(Math.log2(own / high)));
    return [axis, [typed[axis]?.[0] ?? low, typed[axis]?.[1] ?? high]];
  });
  const isOwn = value("map-oil") === "own";
  return /** @type {MapOptions} */ ({
    ...Object.fromEntries(ranges),
    kind: contact.geometry.kind,
    // Rounded, so that a change of units does not solve the map again.
    D: Number(parameters.D.toPrecision(3)) || undefined,
    scale: isChart(value) ? "moes" : "kapitza",
    lubricant: isOwn ? contact.lubricant : undefined,
    modulus: isOwn ? engine.hertz(contact).modulus : undefined,
  });
}

/**
 * @param {Lookup} value
 * @param {"formula" | "fit" | "solver"} source
 * @returns {[number, number]}
 */
export function mapSize(value, source) {
  const curves = 6;
  if (source === "formula") return [200, isChart(value) ? curves : 200];
  if (source === "fit") return [64, isChart(value) ? curves : 48];
  const [across, up] = value("map-detail") === "fine" ? [25, 21] : [13, 11];
  return [across, isChart(value) ? curves : up];
}

// The contact's shape and materials: two bodies, or reduced values.

import { is, onlyWhen } from "../../../ui/form/spec.js";
import { carryBodies, carryMaterial, carryShape } from "./body-forms.js";
import { contactSketch } from "./sketch.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Field, Group } from "../../../ui/form/spec.js" */

const isPoint = is("kind", "point");

/** @type {Field[]} */
const REDUCED = [
  {
    key: "rx",
    label: "Radius along",
    symbol: "R_x",
    measure: "size",
    value: "12.7 mm",
    path: "contact.geometry.rx",
    hint: "1/Rx = 1/r₁ + 1/r₂, along the motion.",
  },
  {
    key: "ry",
    label: "Radius across",
    symbol: "R_y",
    measure: "size",
    value: "12.7 mm",
    path: "contact.geometry.ry",
    when: isPoint,
    hint: "The same, across the motion.",
  },
  {
    key: "modulus",
    label: "Modulus",
    symbol: "E′",
    measure: "modulus",
    value: "231 GPa",
    path: "contact.modulus",
    hint: "2/E′ = (1−ν₁²)/E₁ + (1−ν₂²)/E₂: twice E*.",
  },
];

/**
 * @param {Engine} engine
 * @param {number} n
 * @param {string} path
 * @param {string} [prefix] For the keys of bodies other than the shared contact's.
 * @returns {Field[]}
 */
export function materialFields(engine, n, path, prefix = "") {
  const materials = engine
    .materials()
    .map(({ id, name }) => /** @type {[string, string]} */ ([id, name]));
  return [
    {
      key: `${prefix}material${n}`,
      label: "Material",
      value: "steel",
      options: [...materials, ["custom", "Other…"]],
      path: `${path}.material`,
      omit: "custom",
      carries: carryMaterial(engine, n, prefix),
    },
    ...onlyWhen(is(`${prefix}material${n}`, "custom"), [
      {
        key: `${prefix}e${n}`,
        label: "Young's modulus",
        symbol: `E_${n}`,
        measure: "modulus",
        value: "210 GPa",
        path: `${path}.modulus`,
        hint: "About {210 GPa} for steel.",
      },
      {
        key: `${prefix}poisson${n}`,
        label: "Poisson's ratio",
        symbol: `ν_${n}`,
        measure: "number",
        value: "0.3",
        path: `${path}.poisson`,
        hint: "From 0 to 0.5.",
      },
    ]),
  ];
}

/**
 * @param {Engine} engine
 * @param {1 | 2} n
 * @returns {Field[]}
 */
function bodyFields(engine, n) {
  const path = `contact.bodies[${n - 1}]`;
  const hasTwoRadii = is(`shape${n}`, "curved");
  return [
    {
      key: `shape${n}`,
      label: "Shape",
      value: n === 1 ? "round" : "flat",
      carries: carryShape(n),
      options: [
        ["round", "Ball or roller"],
        ["flat", "Flat"],
        ["curved", "Two radii"],
      ],
    },
    {
      key: `radius${n}`,
      label: "Radius",
      symbol: `r_${n}`,
      measure: "size",
      value: "12.7 mm",
      path: `${path}.radius`,
      when: is(`shape${n}`, "round"),
      hint: "Half the diameter. Negative if concave.",
    },
    ...onlyWhen(hasTwoRadii, [
      {
        key: `rx${n}`,
        label: "Radius along",
        symbol: `r_${n}x`,
        measure: "size",
        value: "20 mm",
        optional: true,
        path: `${path}.rx`,
        hint: "Along the motion. Negative if concave, empty if straight.",
      },
      {
        key: `ry${n}`,
        label: "Radius across",
        symbol: `r_${n}y`,
        measure: "size",
        value: n === 1 ? "40 mm" : "-50 mm",
        optional: true,
        path: `${path}.ry`,
        when: isPoint,
        hint: "Across the motion. A groove is negative.",
      },
    ]),
    ...materialFields(engine, n, path),
  ];
}

/**
 * @param {Engine} engine
 * @returns {Group[]}
 */
export function bodyGroups(engine) {
  const hasBodies = is("entry", "bodies");
  return [
    {
      title: "Contact",
      sketch: contactSketch,
      fields: [
        {
          key: "kind",
          label: "Kind",
          value: "point",
          path: "contact.geometry.kind",
          options: [
            ["point", "Point (ball)"],
            ["line", "Line (roller)"],
          ],
        },
        {
          key: "length",
          label: "Length",
          symbol: "l",
          measure: "size",
          value: "10 mm",
          path: "contact.geometry.length",
          when: is("kind", "line"),
          hint: "The loaded length of the roller or tooth.",
        },
        {
          key: "entry",
          label: "Given as",
          value: "bodies",
          carries: carryBodies(engine),
          options: [
            ["bodies", "Two bodies"],
            ["reduced", "Reduced values"],
          ],
        },
        ...onlyWhen(is("entry", "reduced"), REDUCED),
      ],
    },
    { title: "Body 1", fields: onlyWhen(hasBodies, bodyFields(engine, 1)) },
    { title: "Body 2", fields: onlyWhen(hasBodies, bodyFields(engine, 2)) },
  ];
}

// A roughness, typed as its Rq or as each surface's Ra or Rz.

import { rounded } from "../../../ui/form/conversion.js";
import { is, onlyWhen } from "../../../ui/form/spec.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Roughness } from "../../../oilfilm.js" */
/** @import { Field, Lookup } from "../../../ui/form/spec.js" */

/** @type {Record<string, [label: string, ...kinds: string[]]>} */
const OF_TWO = {
  "ra-ra": ["Ra of each", "Ra", "Ra"],
  "rz-rz": ["Rz of each", "Rz", "Rz"],
  "ra-rz": ["One Ra, one Rz", "Ra", "Rz"],
  "rq-rq": ["Rq of each", "Rq", "Rq"],
};
/** @type {typeof OF_TWO} */
const OF_ONE = { ra: ["Ra", "Ra"], rz: ["Rz", "Rz"] };
/** @type {Record<string, string>} */
const RULES = {
  Ra: "Rq is taken as 1.25 Ra. ",
  Rz: "Rq is taken as 1.25 Rz/6, which may be a third off. ",
};

/** @type {(key: string, kind: string, index: number) => string} */
const keyOf = (key, kind, index) => `${key}-${kind.toLowerCase()}${index + 1}`;

/** @param {string} choice None for one Rq. */
const kindsOf = (choice) => ({ ...OF_ONE, ...OF_TWO })[choice]?.slice(1);

/**
 * What the fields of `roughnessFields` hold, whether or not they apply.
 * @param {Lookup} value
 * @param {string} key
 */
function roughnessAt(value, key) {
  const kinds = kindsOf(value(`${key}-as`));
  const each = kinds?.map((kind, i) => ({ [kind]: value(keyOf(key, kind, i)) }));
  return /** @type {Roughness} */ (each ?? value(key));
}

/**
 * The inputs that give a roughness by its Rq.
 * @param {string} key
 * @param {string} text
 */
export const rqInputs = (key, text) => ({ [key]: text, [`${key}-as`]: undefined });

/**
 * The same roughness in another form. Surfaces that were given together are taken as alike.
 * @param {Engine} engine
 * @param {string} key
 * @returns {Field["carries"]}
 */
const carrying = (engine, key) => (choice, values) => {
  const [present, kinds] = [roughnessAt(values.value, key), kindsOf(choice)];
  const rqOf = (/** @type {any} */ roughness) => engine.compositeRoughness(roughness);
  const text = (/** @type {number} */ size) =>
    rounded(values.written({ measure: "film" }, size), 4);
  if (!kinds) return { values: { [key]: text(rqOf(present)) } };
  const each = kinds.map((kind, i) => {
    const rq = Array.isArray(present) ? rqOf([present[i]]) : rqOf(present) / kinds.length ** 0.5;
    return [keyOf(key, kind, i), text(rq ** 2 / rqOf([{ [kind]: rq }]) || 0)];
  });
  return { values: Object.fromEntries(each) };
};

/**
 * @param {Engine} engine
 * @param {Field} rq The field for the Rq.
 * @param {[ra: string, rz: string]} usual The defaults of a surface.
 * @param {1 | 2} [surfaces]
 * @returns {Field[]}
 */
export function roughnessFields(engine, rq, [ra, rz], surfaces = 2) {
  const { key, path, when = () => true } = rq;
  const entries = Object.entries(surfaces === 2 ? OF_TWO : OF_ONE);
  /** @param {Lookup} value */
  function total(value) {
    try {
      const composite = Number(engine.compositeRoughness(roughnessAt(value, key)).toPrecision(3));
      const text = engine.writeQuantity(composite, "film", "si");
      return `${surfaces === 2 ? "Together, " : ""}Rq is {${text}}.`;
    } catch {
      return "";
    }
  }
  const each = [0, 1].slice(0, surfaces).flatMap((i) =>
    Object.entries({ Ra: ra, Rz: rz, Rq: ra }).map(([kind, text]) => ({
      key: keyOf(key, kind, i),
      label: surfaces === 2 ? `Surface ${i + 1}` : rq.label,
      symbol: `R_${kind[1]}`,
      measure: rq.measure,
      value: text,
      path: `${path}[${i}].${kind}`,
      when: is(`${key}-as`, ...entries.flatMap(([name, one]) => (one[i + 1] === kind ? name : []))),
      hint: (/** @type {Lookup} */ value) =>
        (RULES[kind] ?? "") + (i === surfaces - 1 ? total(value) : ""),
    })),
  );
  /** @type {Field} */
  const entry = {
    key: `${key}-as`,
    label: "Roughness as",
    value: "rq",
    carries: carrying(engine, key),
    options: [
      ["rq", surfaces === 2 ? "Rq of both" : "Rq"],
      ...entries.map(([name, [label]]) => /** @type {[string, string]} */ ([name, label])),
    ],
  };
  return onlyWhen(when, [
    entry,
    { ...rq, when: is(entry.key, "rq") },
    ...each.slice(0, surfaces === 2 ? 6 : 2),
  ]);
}

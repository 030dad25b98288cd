// From fields to the objects that the engine takes, and from its errors back to the fields.

/** @import { FieldValues } from "./values.js" */

/**
 * The object that the fields under a path make up. The engine checks its shape.
 * @template T
 * @param {FieldValues} values
 * @param {string} root
 * @returns {T}
 */
export function requestOf(values, root) {
  /** @type {Record<string, unknown>} */
  const tree = {};
  for (const field of values.fields()) {
    const { key, path, omit } = field;
    if (!path?.startsWith(`${root}.`)) continue;
    if (values.isDerived(field)) put(tree, path, values.si(field));
    if (!values.applies(field)) continue;
    const text = values.value(key);
    if (![omit, ""].flat().includes(text)) put(tree, path, text);
  }
  return /** @type {T} */ (tree[root] ?? {});
}

/**
 * The field that an engine error is about.
 * @param {FieldValues} values
 * @param {string} errorPath
 */
export function fieldAt(values, errorPath) {
  const find = (/** @type {string} */ wanted) =>
    values
      .fields()
      .filter(({ path }) => path?.slice(path.indexOf(".") + 1) === wanted)
      .map((field) => values.field(values.derivation(field)?.from[0] ?? field.key))
      .find((field) => values.applies(field));
  // A ball's one radius stands for both of its radii, and a range's end for the range.
  return find(errorPath) ?? find(errorPath.replace(/r[xy]$/, "radius")) ?? find(`${errorPath}[1]`);
}

/**
 * @param {Record<string, unknown>} tree
 * @param {string} path
 * @param {string | number} value
 */
function put(tree, path, value) {
  const steps = path.replaceAll("]", "").split(/[.[]/);
  const last = steps.length - 1;
  let branch = tree;
  for (let i = 0; i < last; i++) {
    branch[steps[i]] ??= /^\d+$/.test(steps[i + 1]) ? [] : {};
    branch = /** @type {Record<string, unknown>} */ (branch[steps[i]]);
  }
  branch[steps[last]] = value;
}

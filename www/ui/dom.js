// Elements from code. Text is only ever added as text, so users' input cannot become markup.

/** @typedef {Node | string | null | undefined | false} Child */
/** @typedef {Record<string, string | number | boolean | undefined | ((event: Event) => void)>} Attributes */

/**
 * @template {Element} E
 * @param {E} element
 * @param {Attributes} attributes A function under `onclick` becomes a listener.
 * @param {Child[]} children
 */
function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value !== undefined) element.setAttribute(name, String(value));
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

/**
 * Replaces an element's children, skipping the empty ones.
 * @param {ParentNode} element
 * @param {Child[]} children
 */
export function fill(element, ...children) {
  element.replaceChildren(.../** @type {(Node | string)[]} */ (children.filter(Boolean)));
}

/**
 * Like `fill`, but keeps the nodes that are unchanged, so that a keystroke costs little layout.
 * For content without listeners only: a kept node would keep its old ones.
 * @param {ParentNode} element
 * @param {Child[]} children
 */
export function patch(element, ...children) {
  const wanted = new DocumentFragment();
  fill(wanted, ...children);
  patchChildren(element, wanted);
}

/**
 * @param {ParentNode} present
 * @param {Node} wanted
 */
function patchChildren(present, wanted) {
  const nodes = [...wanted.childNodes];
  if (nodes.length !== present.childNodes.length) return present.replaceChildren(...nodes);
  [...present.childNodes].forEach((old, i) => {
    if (old.isEqualNode(nodes[i])) return;
    const isSameElement =
      old instanceof Element && old.cloneNode().isEqualNode(nodes[i].cloneNode());
    if (isSameElement) patchChildren(old, nodes[i]);
    else old.replaceWith(nodes[i]);
  });
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {Child[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} [attributes]
 * @param {Child[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {string} tag
 * @param {Attributes} [attributes]
 * @param {Child[]} children
 */
export function mathml(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
  return build(element, attributes, children);
}

let lastId = 0;

export function uniqueId() {
  return `oilfilm-${++lastId}`;
}

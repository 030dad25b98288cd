// The page's colours as the #rrggbb that charts take, from any colour that CSS can write.

import { html } from "../dom.js";

const HEX = /^#[0-9a-f]{6}$/i;

/** @type {CanvasRenderingContext2D | undefined} */
let pixel;

/**
 * Paints colours over each other and reads the pixel, since a canvas keeps the text of a colour
 * such as oklch() in its own space.
 * @param {string[]} layers Computed colours, from the bottom up.
 */
function flattened(layers) {
  pixel ??= /** @type {CanvasRenderingContext2D} */ (
    html("canvas", { width: 1, height: 1 }).getContext("2d", { willReadFrequently: true })
  );
  for (const color of layers) {
    pixel.fillStyle = color;
    pixel.fillRect(0, 0, 1, 1);
  }
  const bytes = [...pixel.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/**
 * What shows through an element's background, with that on top.
 * @param {Element} element
 * @returns {string[]}
 */
function backgrounds(element) {
  const { parentElement, parentNode } = element;
  const parent = parentElement ?? (parentNode instanceof ShadowRoot && parentNode.host);
  const { backgroundColor, colorScheme } = getComputedStyle(element);
  const below = parent ? backgrounds(parent) : [colorScheme === "dark" ? "#121212" : "#ffffff"];
  return [...below, backgroundColor];
}

/**
 * @param {HTMLElement} element A chart on the page.
 * @returns {(property: string) => string} The colour of a custom property there.
 */
export function chartColors(element) {
  const style = getComputedStyle(element);
  /** @type {Map<string, string>} */
  const known = new Map();

  /** @param {string} property */
  function resolve(property) {
    const written = style.getPropertyValue(property).trim();
    if (HEX.test(written)) return written;
    if (property === "--surface") return flattened(backgrounds(element));
    // Only an element can work out currentColor, light-dark() and the system's colours.
    const probe = element.appendChild(html("i", { hidden: true }));
    probe.style.color = `var(${property})`;
    const { color } = getComputedStyle(probe);
    probe.remove();
    return flattened([colorOf("--surface"), color]);
  }

  /** @type {(property: string) => string} */
  const colorOf = (property) => {
    const color = known.get(property) ?? resolve(property);
    known.set(property, color);
    return color;
  };
  return colorOf;
}

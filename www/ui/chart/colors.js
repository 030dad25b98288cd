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
 * @param {string} unseen Stands for what cannot be read: an image, a gradient or the bare page.
 * @returns {string[]}
 */
function backgrounds(element, unseen) {
  const { parentElement, parentNode } = element;
  const parent = parentElement ?? (parentNode instanceof ShadowRoot && parentNode.host);
  const { backgroundColor, backgroundImage } = getComputedStyle(element);
  if (backgroundImage !== "none") return [unseen];
  return [...(parent ? backgrounds(parent, unseen) : [unseen]), backgroundColor];
}

/**
 * A backdrop on which the host's text can be read.
 * @param {string} text A computed colour.
 */
function behind(text) {
  const green = parseInt(flattened(["#808080", text]).slice(3, 5), 16);
  return green > 128 ? "#121212" : "#ffffff";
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
    if (property === "--surface") return flattened(backgrounds(element, behind(style.color)));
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

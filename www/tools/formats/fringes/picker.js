// The picture, on which a rectangle, a line or the Hertz circle is dragged.

import { html, patch, svg } from "../../../ui/dom.js";
import { DRAG, isWhite, placeKeys } from "./form.js";

/** @import { FringeOptions, GreyPicture } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

const MAX_SIDE = 720;
const SHORTEST_DRAG_PERCENT = 3;

/**
 * @param {HTMLCanvasElement} canvas
 * @param {GreyPicture} picture
 * @param {boolean} wasCurved Then its greys are raised again, so that it looks as in a viewer.
 */
function paint(canvas, { width, height, grey }, wasCurved) {
  const stride = Math.ceil(Math.max(width, height) / MAX_SIDE);
  const image = new ImageData(Math.ceil(width / stride), Math.ceil(height / stride));
  const greys = Float32Array.from(
    { length: image.width * image.height },
    (_, i) => grey[(Math.floor(i / image.width) * width + (i % image.width)) * stride],
  );
  // A camera of 12 bits fills a sixteenth of a PNG's range.
  const white = greys.reduce((most, one) => Math.max(most, one));
  for (let i = 0; i < greys.length; i++) {
    const value = 255 * (greys[i] / white) ** (wasCurved ? 1 / 2.2 : 1);
    image.data[4 * i] = image.data[4 * i + 1] = image.data[4 * i + 2] = value;
    image.data[4 * i + 3] = 255;
  }
  Object.assign(canvas, { width: image.width, height: image.height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {ImageBitmap} image
 */
function paintColours(canvas, image) {
  const scale = Math.min(1, MAX_SIDE / Math.max(image.width, image.height));
  const [width, height] = [image.width, image.height].map((side) => Math.ceil(side * scale));
  Object.assign(canvas, { width, height }).getContext("2d")?.drawImage(image, 0, 0, width, height);
}

/**
 * @param {string} shape
 * @param {number[]} from
 * @param {number[]} to For a circle, a point on its rim.
 */
function outline(shape, [x1, y1], [x2, y2]) {
  if (shape === "circle") return svg("circle", { cx: x1, cy: y1, r: Math.hypot(x2 - x1, y2 - y1) });
  return svg("path", {
    d: shape === "line" ? `M${x1} ${y1}L${x2} ${y2}` : `M${x1} ${y1}H${x2}V${y2}H${x1}Z`,
  });
}

/** @param {Context} context */
export function picturePicker({ value, set }) {
  const canvas = html("canvas", { role: "img", "aria-label": "The interferogram" });
  const [marks, draft] = [svg("g"), svg("g")];
  const overlay = svg("svg", { "aria-hidden": "true", preserveAspectRatio: "none" }, marks, draft);
  const element = html("div", { class: "picker" }, canvas, overlay);
  /** @type {GreyPicture | ImageBitmap | undefined} */
  let shown;
  /** @type {number[] | undefined} In % of the picture, like all places here. */
  let start;

  const dragged = () => (isWhite(value) ? "circle" : value(DRAG.key));

  /** @param {PointerEvent} event */
  function place({ clientX, clientY }) {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [(clientX - left) / width, (clientY - top) / height].map(
      (share) => 100 * Math.min(1, Math.max(0, share)),
    );
  }
  const inPixels = (/** @type {number[]} */ [x, y]) => [
    (x * (shown?.width ?? 0)) / 100,
    (y * (shown?.height ?? 0)) / 100,
  ];

  element.addEventListener("pointerdown", (event) => {
    start = place(event);
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", (event) => {
    if (start) patch(draft, outline(dragged(), inPixels(start), inPixels(place(event))));
  });
  element.addEventListener("pointerup", (event) => {
    const [from, to] = [start, place(event)];
    if (!from || !shown || Math.hypot(to[0] - from[0], to[1] - from[1]) < SHORTEST_DRAG_PERCENT)
      return;
    const shape = dragged();
    const radius = Math.hypot(to[0] - from[0], ((to[1] - from[1]) * shown.height) / shown.width);
    const numbers = shape === "circle" ? [...from, radius] : [...from, ...to];
    set(Object.fromEntries(placeKeys(shape).map((key, i) => [key, numbers[i].toFixed(1)])));
  });
  element.addEventListener("lostpointercapture", () => {
    start = undefined;
    patch(draft);
  });

  return {
    element,
    /**
     * @param {GreyPicture | ImageBitmap} picture
     * @param {Partial<FringeOptions>} options
     * @param {number} radius Hertz's, in pixels.
     * @param {boolean} wasCurved
     */
    show(picture, { line, rectangle, centre }, radius, wasCurved) {
      element.hidden = picture.height === 1;
      if (picture !== shown && !element.hidden) {
        if ("grey" in picture) paint(canvas, picture, wasCurved);
        else paintColours(canvas, picture);
      }
      shown = picture;
      overlay.setAttribute("viewBox", `0 0 ${picture.width} ${picture.height}`);
      const [x, y] = centre ?? [picture.width / 2, picture.height / 2];
      patch(
        marks,
        outline("circle", [x, y], [x + radius, y]),
        line && outline("line", ...line),
        rectangle && outline("rectangle", ...rectangle),
      );
    },
  };
}

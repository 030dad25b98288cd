// Which radius and speed is which.

import { svg } from "../../../ui/dom.js";

/** @import { Lookup } from "../../../ui/form/spec.js" */

/**
 * @param {number} x
 * @param {number} y
 * @param {string} text
 */
export const label = (x, y, text) => svg("text", { x, y, "text-anchor": "middle" }, text);

/**
 * @param {number} x
 * @param {number} y
 * @param {number} length
 * @param {number} degrees Clockwise from the right.
 */
export const arrow = (x, y, length, degrees) =>
  svg("path", {
    class: "arrow",
    d: `M0 0h${length}m-5 -3l5 3l-5 3`,
    transform: `translate(${x} ${y}) rotate(${degrees})`,
  });

/**
 * @param {string} kind
 * @param {string} d
 */
const shape = (kind, d) => svg("path", { class: kind, d });

/** @param {Lookup} value */
export function contactSketch(value) {
  const isReduced = value("entry") === "reduced";
  const across =
    value("kind") === "line"
      ? [
          shape("body", "M185 26h100v46h-100z"),
          arrow(235, 56, 48, 0),
          arrow(235, 56, 48, 180),
          label(235, 50, "length"),
        ]
      : [
          shape("body", "M191 28a44 44 0 0 0 88 0z"),
          arrow(235, 28, 44, 50),
          label(232, 56, isReduced ? "Ry" : "r₁y"),
        ];
  return svg(
    "svg",
    {
      viewBox: "0 0 310 118",
      role: "img",
      "aria-label": "Body 1 on body 2, seen from the side and along the motion.",
    },
    shape("oil", "M22 76V60h80v16zM190 76v-8h90v8z"),
    shape("body", "M33 28a44 44 0 0 0 88 0z"),
    shape("body", "M10 76h134v24H10zM168 76h134v24H168z"),
    arrow(77, 3, 23, 90),
    label(90, 16, "F"),
    arrow(77, 28, 44, 155),
    label(92, 42, isReduced ? "Rx" : "r₁x"),
    arrow(64, 62, 26, 0),
    label(72, 57, "u₁"),
    arrow(64, 88, 26, 0),
    label(52, 92, "u₂"),
    label(130, 40, "1"),
    label(130, 93, "2"),
    ...across,
    label(77, 114, "along the motion, x"),
    label(235, 114, "across it, y"),
  );
}

// A rolling bearing as its drawing describes it. The defaults are Lugt's 6204.

import { svg } from "../../../ui/dom.js";
import { is, onlyWhen } from "../../../ui/form/spec.js";
import { arrow, label } from "../../physics/contact/sketch.js";

/** @import { Field, Group, Preset } from "../../../ui/form/spec.js" */

const hasBalls = is("bearing-kind", "ball");
const isRadial = is("bearing-load-on", "bearing");

function sketch() {
  /** @type {(r: number, style: string, cx?: number, cy?: number) => Element} */
  const circle = (r, style, cx = 155, cy = 59) => svg("circle", { class: style, cx, cy, r });
  const elements = Array.from({ length: 8 }, (_, i) =>
    circle(
      10,
      "body",
      155 + 38 * Math.cos((i * Math.PI) / 4),
      59 + 38 * Math.sin((i * Math.PI) / 4),
    ),
  );
  const description =
    "A bearing from the side. The pitch diameter joins the centres of opposite elements.";
  return svg(
    "svg",
    { viewBox: "0 0 310 118", role: "img", "aria-label": description },
    circle(57, "body"),
    circle(48, "oil"),
    circle(28, "body"),
    ...elements,
    arrow(155, 59, 38, 0),
    arrow(155, 59, 38, 180),
    label(155, 54, "dₘ"),
    arrow(155, 97, 10, 0),
    arrow(155, 97, 10, 180),
    label(155, 93, "d"),
  );
}

/** @type {Group} */
export const DUTY = {
  title: "Load and speed",
  fields: [
    {
      key: "bearing-load-on",
      label: "Load known on",
      value: "bearing",
      options: [
        ["bearing", "The bearing"],
        ["element", "One element"],
      ],
    },
    {
      key: "bearing-load",
      label: "Radial load",
      symbol: "F_r",
      measure: "force",
      value: "296 N",
      path: "bearing.radialLoad",
      when: isRadial,
      hint: "On the whole bearing.",
    },
    {
      key: "bearing-element-load",
      label: "Element load",
      symbol: "Q",
      measure: "force",
      orMeasure: "lineLoad",
      value: "185 N",
      path: "bearing.elementLoad",
      when: is("bearing-load-on", "element"),
      hint: "On the most loaded ball or roller, as under an axial load.",
    },
    {
      key: "bearing-speed",
      label: "Shaft speed",
      symbol: "n_i",
      measure: "rotation",
      value: "10000 r/min",
      path: "bearing.innerSpeed",
      hint: "Of the inner ring.",
    },
  ],
};

/** @type {Field[]} */
const GROOVES = ["Inner", "Outer"].map((ring) => ({
  key: `bearing-${ring.toLowerCase()}-groove`,
  label: `${ring} groove`,
  symbol: `f_${ring[0].toLowerCase()}`,
  measure: "number",
  value: "0.51134",
  path: `bearing.${ring.toLowerCase()}Conformity`,
  hint: "Its radius over the ball's diameter: a little above 0.5.",
}));

/** @type {Group} */
export const GEOMETRY = {
  title: "Bearing",
  sketch,
  fields: [
    {
      key: "bearing-kind",
      label: "Kind",
      value: "ball",
      path: "bearing.kind",
      options: [
        ["ball", "Ball"],
        ["roller", "Cylindrical roller"],
      ],
    },
    {
      key: "bearing-pitch-diameter",
      label: "Pitch diameter",
      symbol: "d_m",
      measure: "size",
      value: "33.54 mm",
      path: "bearing.pitchDiameter",
      hint: "About halfway between the bore and the outside diameter.",
    },
    {
      key: "bearing-element-diameter",
      label: "Element diameter",
      symbol: "d",
      measure: "size",
      value: "7.94 mm",
      path: "bearing.elementDiameter",
      hint: "Of one ball or roller.",
    },
    {
      key: "bearing-elements",
      label: "Elements",
      symbol: "Z",
      measure: "number",
      value: "8",
      path: "bearing.elements",
      hint: "How many balls or rollers there are.",
    },
    ...onlyWhen(hasBalls, GROOVES),
    {
      key: "bearing-roller-length",
      label: "Roller length",
      symbol: "l",
      measure: "size",
      value: "8 mm",
      path: "bearing.rollerLength",
      when: is("bearing-kind", "roller"),
      hint: "The loaded part, without the chamfers.",
    },
  ],
};

/** @type {Group} */
export const MOUNTING = {
  title: "Mounting",
  folded: true,
  fields: [
    {
      key: "bearing-clearance",
      label: "Clearance",
      value: "normal",
      path: "bearing.clearance",
      when: isRadial,
      options: [
        ["normal", "Normal"],
        ["zero", "Zero"],
      ],
      hint: "With clearance, fewer elements share the load.",
    },
    {
      key: "bearing-angle",
      label: "Contact angle",
      symbol: "φ",
      measure: "angle",
      value: "0 °",
      path: "bearing.contactAngle",
      when: hasBalls,
      hint: "Zero for a deep-groove bearing under radial load.",
    },
    {
      key: "bearing-outer-speed",
      label: "Outer ring speed",
      symbol: "n_o",
      measure: "rotation",
      value: "0 r/min",
      path: "bearing.outerSpeed",
      hint: "Negative if it turns against the shaft.",
    },
  ],
};

const ASSUMED = "The ball count, the outer groove and the roughness are assumed.";

/** @type {Preset[]} */
export const PRESETS = [
  {
    name: "6204 ball bearing",
    note: `Lugt (2013), §9.3.1, with another oil. ${ASSUMED}`,
    values: {},
  },
  {
    name: "6204 with Lugt's oil",
    note: `Lugt (2013), §9.3.1: a central film of 0.665 µm on the inner ring, by Nijenbanning's formula, which leaves out heat and compression. ${ASSUMED}`,
    values: { "oil-entry": "direct", viscosity: "26.7 mPa·s", alpha: "16 /GPa" },
  },
  {
    name: "Roller bearing in ISO VG 68",
    note: "Made-up sizes, with the oil at 70 °C.",
    values: {
      "bearing-kind": "roller",
      "bearing-pitch-diameter": "65 mm",
      "bearing-element-diameter": "10 mm",
      "bearing-roller-length": "10 mm",
      "bearing-elements": "14",
      "bearing-load": "5 kN",
      "bearing-speed": "1500 r/min",
      "oil-entry": "grade",
      roughness: "100 nm",
    },
  },
];

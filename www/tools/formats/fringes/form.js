// The light, the picture and the places on it, and the engine's options that follow.

import { refusal } from "../../../engine/errors.js";
import { is, onlyWhen } from "../../../ui/form/spec.js";
import { realOil } from "../../physics/contact/real-oil.js";

/** @import { ColourOptions, Contact, FringeOptions, GreyPicture, Light, PictureOptions, Pixel } from "../../../oilfilm.js" */
/** @import { Field, Group, Lookup } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */

export const isFile = is("fringe-source", "file");

/** @type {Field} */
export const LIGHT = {
  key: "fringe-light",
  label: "Light",
  value: "single",
  path: "choice.light",
  options: [
    ["single", "One wavelength"],
    ["white", "White"],
  ],
  hint: "White light is read by a calibration of its colours.",
};

/** @param {Lookup} value */
export const isWhite = (value) => isFile(value) && value(LIGHT.key) === "white";
/** @param {Lookup} value */
const isSingle = (value) => !isWhite(value);

/** @type {Field} */
export const DRAG = {
  key: "fringe-drag",
  label: "Drag",
  value: "rectangle",
  options: [
    ["rectangle", "Rectangle"],
    ["line", "Line"],
    ["circle", "Hertz circle"],
  ],
};

/** @type {Field} The user's corrections, as "x y turns" for each, in pixels. */
export const TURNS = { key: "fringe-turns", label: "Corrections", value: "" };

/** @type {Record<string, Record<string, [string, number]>>} Each shape's numbers, in % of the picture. */
const PLACES = {
  rectangle: {
    left: ["Rectangle's left", 0],
    top: ["Its top", 0],
    right: ["Its right", 100],
    bottom: ["Its bottom", 100],
  },
  line: { x1: ["Line from x", 50], y1: ["From y", 98], x2: ["To x", 50], y2: ["To y", 2] },
  circle: { x: ["Centre's x", 50], y: ["Its y", 50], radius: ["Hertz radius", 30] },
};

/** @param {string} shape */
export const placeKeys = (shape) =>
  Object.keys(PLACES[shape]).map((name) => `fringe-${shape}-${name}`);

/** @type {(key: string, label: string, path: string, hint: string) => Field} */
const optional = (key, label, path, hint) => ({
  key,
  label,
  path,
  hint,
  measure: "number",
  value: "",
  optional: true,
  when: isSingle,
});

/** @type {Group[]} */
export const FRINGE_GROUPS = [
  {
    title: "Picture",
    outlastsPresets: true,
    fields: [
      {
        key: "fringe-source",
        label: "Taken from",
        value: "simulated",
        path: "choice.source",
        options: [
          ["simulated", "A simulation"],
          ["file", "My file"],
        ],
      },
      ...onlyWhen(isFile, [
        LIGHT,
        {
          key: "fringe-channel",
          when: isSingle,
          label: "Channel",
          value: "mean",
          options: [
            ["mean", "Grey"],
            ["0", "Red"],
            ["1", "Green"],
            ["2", "Blue"],
          ],
          hint: "For a colour picture, the one nearest to the wavelength.",
        },
        {
          key: "fringe-transfer",
          when: isSingle,
          label: "Greys are",
          value: "file",
          path: "picture.transfer",
          omit: "file",
          options: [
            ["file", "As the file says"],
            ["linear", "Linear"],
            ["srgb", "sRGB"],
            ["bt709", "Video (BT.709)"],
            ["2.2", "Gamma 2.2"],
            ["1.8", "Gamma 1.8"],
          ],
          isOpen: true,
          hint: "Measuring cameras mostly store the light itself; photographs are sRGB.",
        },
        {
          key: "fringe-flow",
          label: "Oil flows",
          value: "0",
          path: "fringes.flowAngle",
          options: [
            ["0", "To the right"],
            ["90", "Up"],
            ["180", "To the left"],
            ["270", "Down"],
          ],
        },
        {
          key: "fringe-scale",
          label: "Scale from",
          value: "circle",
          options: [
            ["circle", "The Hertz circle"],
            ["pixel", "A pixel's size"],
          ],
          hint: "Drag the circle from the contact's centre to its rim.",
        },
        {
          key: "fringe-pixel",
          label: "Pixel",
          measure: "featureSize",
          value: "1 µm",
          path: "fringes.pixelSize",
          when: is("fringe-scale", "pixel"),
          hint: "Its size on the contact.",
        },
      ]),
      optional(
        "fringe-order",
        "Order at the centre",
        "fringes.order",
        "Half fringes. If empty, the one nearest to the predicted film.",
      ),
    ],
  },
  {
    title: "Light",
    fields: onlyWhen(isSingle, [
      {
        key: "fringe-wavelength",
        label: "Wavelength",
        symbol: "λ",
        measure: "film",
        value: "600 nm",
        path: "light.wavelength",
        hint: "Of the filter or lamp.",
      },
      {
        key: "fringe-index",
        label: "Refractive index",
        symbol: "n",
        measure: "number",
        value: "1.5",
        path: "light.refractiveIndex",
        hint: "The oil's, at ambient pressure.",
      },
      {
        key: "fringe-zero",
        label: "Zero-film grey",
        symbol: "Ī_0",
        measure: "number",
        value: "-0.8",
        path: "light.zeroFilmLevel",
        hint: "From −1 (a dark fringe) to 1 (a bright one). Read it on your standing contact.",
      },
      {
        key: "fringe-compression",
        label: "Index under pressure",
        value: "constant",
        options: [
          ["constant", "Constant"],
          ["raised", "Lorentz-Lorenz"],
        ],
        hint: "Compressed oil has a higher index, so the same grey means less film.",
      },
    ]),
  },
  {
    title: "Places and greys",
    folded: true,
    outlastsPresets: true,
    fields: [
      ...Object.entries(PLACES).flatMap(([shape, places]) =>
        Object.values(places).map(([label, value], i) => ({
          key: placeKeys(shape)[i],
          label: `${label} (%)`,
          measure: /** @type {const} */ ("number"),
          value: String(value),
          path: i === 0 ? `blamed.${shape === "circle" ? "centre" : shape}` : undefined,
          when: shape === "circle" ? isFile : isSingle,
        })),
      ),
      optional(
        "fringe-dark",
        "Dark fringe's grey",
        "fringes.greyRange[0]",
        "From 0 to 255, as a viewer shows it. With the next, in place of a fit.",
      ),
      optional(
        "fringe-bright",
        "Bright fringe's grey",
        "fringes.greyRange[1]",
        "Both then hold for the whole picture.",
      ),
    ],
  },
];

/**
 * @param {Context} context
 * @returns {PictureOptions}
 */
export function pictureOptions({ value, request }) {
  /** @type {Partial<FringeOptions>} */
  const { greyRange } = request("fringes");
  const channel = /** @type {const} */ (["red", "green", "blue"])[Number(value("fringe-channel"))];
  return { .../** @type {PictureOptions} */ (request("picture")), channel, greyRange };
}

/**
 * The shapes in pixels.
 * @param {Context} context
 * @param {Pick<GreyPicture, "width" | "height">} picture
 */
export function shapes({ units, value }, { width, height }) {
  const [rectangle, line, circle] = Object.keys(PLACES).map((shape) =>
    placeKeys(shape).map((key, i) => {
      const percent = units.read(value(key), "number");
      return (percent / 100) * ((i % 2 === 0 ? width : height) - 1);
    }),
  );
  /** @type {(ends: number[]) => [Pixel, Pixel]} */
  const ends = ([x1, y1, x2, y2]) => [
    [x1, y1],
    [x2, y2],
  ];
  return {
    rectangle: ends(rectangle),
    line: ends(line),
    centre: /** @type {Pixel} */ (circle.slice(0, 2)),
    radius: circle[2],
  };
}

/**
 * The circle of a picture in white light.
 * @param {Context} context
 * @param {Pick<GreyPicture, "width" | "height">} picture
 * @returns {ColourOptions & { centre: Pixel, radius: number }}
 */
export function circleOptions(context, picture) {
  const { centre, radius } = shapes(context, picture);
  if (!(radius >= 4)) throw refusal("centre", "The circle's radius must be at least 4 pixels.");
  return {
    centre,
    radius,
    pixelSize: context.engine.hertz(context.request("contact")).a / radius,
    .../** @type {object} */ (context.request("fringes")),
  };
}

/** @param {string} text That of `TURNS`. */
export function corrections(text) {
  return text
    .split(",")
    .filter(Boolean)
    .map((one) => {
      const [x, y, turns] = one.split(" ").map(Number);
      return { at: /** @type {Pixel} */ ([x, y]), turns: turns === 1 };
    });
}

/**
 * @param {Context} context
 * @param {{ picture: GreyPicture, pixelSize?: number, greyRange?: [number, number] | null }} taken
 *   A simulated picture knows its pixel size, and a file's has the typed greys on its own scale.
 * @returns {FringeOptions}
 */
export function fringeOptions(context, { picture, pixelSize: knownPixel, greyRange }) {
  const { engine, value, request } = context;
  /** @type {Contact} */
  const contact = request("contact");
  const { rectangle, line, centre, radius } = shapes(context, picture);
  if (!knownPixel && value("fringe-scale") === "circle" && !(radius >= 1)) {
    const reason = "The Hertz radius must be at least a pixel.";
    throw refusal("centre", reason);
  }
  const region = value(DRAG.key) === "line" ? { line } : { rectangle };
  return {
    pixelSize: knownPixel ?? engine.hertz(contact).a / radius,
    centre: knownPixel ? undefined : centre,
    predictedFilm: engine.estimateRealFilm(contact, realOil(context)).central,
    compressedBy: value("fringe-compression") === "raised" ? contact : undefined,
    corrections: corrections(value(TURNS.key)),
    ...(picture.height > 1 && region),
    .../** @type {Light} */ (request("light")),
    .../** @type {Partial<FringeOptions>} */ (request("fringes")),
    ...(greyRange && { greyRange }),
  };
}

// The peak, its surroundings, and the request that they make.

import { is, onlyWhen } from "../../../ui/form/spec.js";
import { Units } from "../../../ui/format.js";
import { doubtsOf, isHeated } from "../../physics/contact/doubts.js";
import { contactGroups } from "../../physics/contact/groups.js";
import { eyringStressOf, realOil } from "../../physics/contact/real-oil.js";
import { isRolling } from "../../physics/contact/speeds.js";
import { THESIS } from "../../papers.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Asperity, Contact, Note, Surroundings } from "../../../oilfilm.js" */
/** @import { Field, Group, Lookup, Preset } from "../../../ui/form/spec.js" */
/** @import { Context, Form } from "../../../widget/tool.js" */

/** @typedef {{ film: number, pressure: number, notes: Note[], isHeated: boolean }} Around The surroundings, in SI. */

/** @type {[string, string][]} */
export const SHAPES = [
  ["cylinder", "Cylinder"],
  ["sphere", "Sphere"],
  ["wedge", "Wedge"],
  ["cone", "Cone"],
];

/** @param {string} shape A sharp one has a slope, and a round one a radius. */
export const isSharp = (shape) => shape === "wedge" || shape === "cone";

export const isInContact = is("asperity-surroundings", "contact");

/**
 * A contact that slides gives the peak its sliding.
 * @param {Engine} engine
 * @param {Lookup} value
 */
export const hasOwnSliding = (engine, value) => !isInContact(value) || isRolling(engine, value);

/** @type {(engine: Engine, form: Form) => Surroundings} */
const surroundings = (engine, form) =>
  engine.asperitySurroundings(form.request("contact"), {
    .../** @type {{ position: string }} */ (form.request("place")),
    ...realOil(form),
  });

/**
 * @param {Engine} engine
 * @returns {Field["carries"]}
 */
const carrySurroundings = (engine) => (choice, values) => {
  if (choice !== "typed") return undefined;
  const units = new Units(engine, values.system);
  const around = surroundings(engine, values);
  const sliding = around.slidingSpeed > 0 && units.write(around.slidingSpeed, "speed", 5);
  return {
    values: {
      "asperity-film": units.write(around.surroundingFilm, "film", 5),
      "asperity-pressure": units.write(around.surroundingPressure, "pressure", 5),
      "asperity-modulus": units.write(around.modulus, "modulus", 5),
      ...(sliding && { "asperity-sliding": sliding }),
    },
  };
};

/** @type {Group} */
const PEAK = {
  title: "Peak",
  fields: [
    {
      key: "asperity-shape",
      label: "Shape",
      value: "cylinder",
      path: "asperity.shape",
      options: SHAPES,
      hint: "A cylinder or wedge is a ridge across the motion.",
    },
    {
      key: "asperity-amplitude",
      label: "Height",
      symbol: "A",
      measure: "film",
      value: "600 nm",
      path: "asperity.amplitude",
      hint: "How far it stands out from its surface.",
    },
    {
      key: "asperity-radius",
      label: "Tip radius",
      symbol: "β",
      measure: "featureSize",
      value: "300 µm",
      path: "asperity.radius",
      hint: "Of the round shapes.",
    },
    {
      key: "asperity-slope",
      label: "Flank slope",
      symbol: "S",
      measure: "number",
      value: "0.03",
      path: "asperity.slope",
      hint: "Of the sharp shapes: rise over run.",
    },
  ],
};

/** @type {(engine: Engine) => Group} */
const surroundingsGroup = (engine) => ({
  title: "Around the peak",
  fields: [
    {
      key: "asperity-surroundings",
      label: "Film and pressure",
      value: "contact",
      carries: carrySurroundings(engine),
      options: [
        ["contact", "From the contact"],
        ["typed", "Typed"],
      ],
    },
    ...onlyWhen(isInContact, [
      {
        key: "asperity-position",
        label: "Position",
        symbol: "x/a",
        measure: "number",
        value: "0.95",
        path: "place.position",
        hint: "0 is the centre of the contact, and 1 its edge.",
      },
    ]),
    ...onlyWhen(is("asperity-surroundings", "typed"), [
      {
        key: "asperity-film",
        label: "Surrounding film",
        symbol: "h_sm",
        measure: "film",
        value: "256 nm",
        path: "asperity.surroundingFilm",
        hint: "The film between smooth surfaces.",
      },
      {
        key: "asperity-pressure",
        label: "Surrounding pressure",
        symbol: "p_0",
        measure: "pressure",
        value: "100 MPa",
        path: "asperity.surroundingPressure",
        hint: "It thickens the oil that meets the peak.",
      },
      {
        key: "asperity-modulus",
        label: "Reduced modulus",
        symbol: "E′",
        measure: "modulus",
        value: "226 GPa",
        path: "asperity.modulus",
        hint: "It sets the pressure on the tip, but not the film.",
      },
    ]),
    {
      key: "asperity-sliding",
      label: "Sliding speed",
      symbol: "u_d",
      measure: "speed",
      value: "0.01 m/s",
      path: "asperity.slidingSpeed",
      hint: (value) =>
        isInContact(value)
          ? "How fast the other surface passes the peak. Your contact only rolls, so give its slight slip here."
          : "How fast the other surface passes the peak.",
      when: (value) => hasOwnSliding(engine, value),
    },
  ],
});

/** @type {Group} */
const MODEL = {
  title: "Supply and bump",
  folded: true,
  fields: [
    {
      key: "asperity-supply",
      label: "Oil supply",
      value: "starved",
      options: [
        ["starved", "Starved"],
        ["flooded", "Flooded"],
      ],
      hint: "Inside a contact, a peak gets only the surrounding film: it is starved.",
    },
    {
      key: "asperity-bump-width",
      label: "Bump wavelength",
      symbol: "ω",
      measure: "featureSize",
      value: "200 µm",
      path: "bump.wavelength",
      hint: "Only for the bump that is pressed flat.",
    },
  ],
};

const OIL_CHOICES = ["oil-entry", "roelands-term", "shear-thinning"];

/**
 * @param {Engine} engine
 * @returns {Group[]}
 */
export function asperityGroups(engine) {
  // A peak has an oil even without a contact around it.
  const isOfOil = (/** @type {Field} */ { path = "", key }) =>
    /^(contact\.lubricant|real\.shear)/.test(path) || OIL_CHOICES.includes(key);
  const contact = contactGroups(engine, { isSmooth: true, foldsEffects: true }).map((group) => ({
    ...group,
    fields: group.fields.flatMap((one) => (isOfOil(one) ? one : onlyWhen(isInContact, [one]))),
  }));
  return [PEAK, surroundingsGroup(engine), MODEL, ...contact];
}

/** @param {Context} context */
export function readAsperity(context) {
  const { engine, units, request, value } = context;
  /** @type {Contact} */
  const contact = request("contact");
  /** @type {Asperity} */
  const typed = request("asperity");
  /** @type {Asperity} */
  const asperity = {
    ...(isInContact(value) && surroundings(engine, context)),
    ...typed,
    lubricant: contact.lubricant,
    eyringStress: eyringStressOf(engine, context),
    starved: value("asperity-supply") === "starved",
  };
  const doubts = isInContact(value) ? doubtsOf(context, contact) : undefined;
  const around = {
    film: units.read(asperity.surroundingFilm, "film"),
    pressure: units.read(asperity.surroundingPressure, "pressure"),
    notes: doubts?.codedNotes ?? [],
    isHeated: !!doubts && isHeated(doubts),
  };
  return { asperity, around };
}

const TABLE_3_1 = {
  "asperity-surroundings": "typed",
  "asperity-amplitude": "256 nm",
  "asperity-radius": "100 µm",
  "asperity-slope": "0.05",
  "asperity-sliding": "1.94 m/s",
  alpha: "22.15 /GPa",
  "alpha-kind": "initial",
  "roelands-pressure": "198 MPa",
};

/** @type {Preset[]} */
export const ASPERITY_PRESETS = [
  { name: "A ridge near the edge", values: {} },
  {
    name: "The same ridge at the centre",
    values: { "asperity-position": "0" },
    note: "The oil is so thick there that it presses the peak almost flat.",
  },
  { name: "Sloetjes' ridge, starved", values: TABLE_3_1, note: `Table 3.1 of ${THESIS}.` },
  {
    name: "Sloetjes' ridge, flooded",
    values: { ...TABLE_3_1, "asperity-supply": "flooded" },
    note: `Table 3.2 of ${THESIS} has 1.29 times the surrounding film, and 3.25 GPa.`,
  },
];

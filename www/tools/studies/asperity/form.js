// The peak, its surroundings, and the request that they make.

import { is, onlyWhen } from "../../../ui/form/spec.js";
import { isHeated } from "../../physics/contact/doubts.js";
import { smoothContactGroups } from "../../physics/contact/groups.js";
import { lubricantLawsGroup } from "../../physics/contact/lubricant.js";
import { EYRING_STRESS } from "../../physics/contact/shear.js";
import { THESIS } from "../../papers.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Asperity, Contact, Note } from "../../../oilfilm.js" */
/** @import { Group, Lookup, Preset } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */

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
/** @param {Lookup} value */
const hasTypedSliding = (value) =>
  !isInContact(value) || value("asperity-sliding-from") === "typed";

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

/** @type {Group} */
const SURROUNDINGS = {
  title: "Around the peak",
  fields: [
    {
      key: "asperity-surroundings",
      label: "Film and pressure",
      value: "contact",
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
      {
        key: "asperity-sliding-from",
        label: "Sliding",
        value: "typed",
        options: [
          ["typed", "Typed"],
          ["contact", "From the contact"],
        ],
        hint: "The contact's is the difference of its two speeds.",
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
      hint: "How fast the other surface passes the peak.",
      when: hasTypedSliding,
    },
  ],
};

/** @type {Group} */
const MODEL = {
  title: "Supply, shear thinning and bump",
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
    { ...EYRING_STRESS, path: "asperity.eyringStress" },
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

/**
 * @param {Engine} engine
 * @returns {Group[]}
 */
export function asperityGroups(engine) {
  const [operation, oil, ...others] = smoothContactGroups(engine);
  // A peak has an oil even without a contact around it.
  const contact = [operation, oil, ...others].map((group) =>
    group === oil || group === lubricantLawsGroup
      ? group
      : { ...group, fields: onlyWhen(isInContact, group.fields) },
  );
  return [PEAK, SURROUNDINGS, MODEL, ...contact];
}

/** @param {Context} context */
export function readAsperity({ engine, units, request, value }) {
  /** @type {Contact} */
  const contact = request("contact");
  /** @type {Asperity} */
  const typed = request("asperity");
  /** @type {Asperity} */
  const asperity = {
    ...(isInContact(value) && engine.asperitySurroundings(contact, request("place"))),
    ...typed,
    lubricant: contact.lubricant,
    starved: value("asperity-supply") === "starved",
  };
  const doubts = isInContact(value) ? engine.doubts(contact) : undefined;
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

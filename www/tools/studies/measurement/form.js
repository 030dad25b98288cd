// The form: where the films come from, what α is fitted with, and the rig.

import { is, onlyWhen } from "../../../ui/form/spec.js";
import { contactGroups } from "../../physics/contact/groups.js";
import { CONTACT_PRESETS, GYIMAH_RIGS, SPERKA_RIGS } from "../../physics/contact/presets.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Field, Group, Preset } from "../../../ui/form/spec.js" */

/** @type {Field} */
export const ORIGIN = {
  key: "measured-origin",
  label: "Films",
  value: "simulated",
  path: "choice.origin",
  options: [
    ["simulated", "Simulated"],
    ["file", "From my table"],
  ],
  hint: "Simulated films stand in until you open a table.",
};

/** @type {Field} */
export const CONDITIONS = {
  key: "measured-conditions",
  label: "Load and temperature",
  value: "file",
  options: [
    ["file", "The file's"],
    ["form", "The form's"],
  ],
  when: is(ORIGIN.key, "file"),
  hint: "What the file lacks comes from the form.",
};

/** @type {Field} */
export const SHOWN = {
  key: "measured-shown",
  label: "Quantity shown",
  value: "central",
  options: [
    ["central", "Central"],
    ["minimum", "Minimum"],
    ["ratio", "Ratio"],
  ],
};

/** @type {Field} */
export const PLAIN_FILM = {
  key: "measured-plain-film",
  label: "The table's film is the",
  value: "central",
  options: [
    ["central", "Central film"],
    ["minimum", "Minimum film"],
  ],
  when: is(ORIGIN.key, "file"),
};

/** @type {Group} */
const EXAMPLE = {
  title: "Simulated films",
  folded: true,
  fields: onlyWhen(is(ORIGIN.key, "simulated"), [
    {
      key: "measured-from",
      label: "Lowest speed",
      symbol: "u_min",
      measure: "speed",
      value: "0.2 m/s",
      path: "simulation.speeds[0]",
      hint: "The mean of the two surface speeds.",
    },
    {
      key: "measured-to",
      label: "Highest speed",
      symbol: "u_max",
      measure: "speed",
      value: "2 m/s",
      path: "simulation.speeds[1]",
      hint: "Twelve speeds lie in this range.",
    },
    {
      key: "measured-scatter",
      label: "Scatter",
      symbol: "s",
      measure: "number",
      value: "0.03",
      path: "simulation.scatter",
      hint: "Relative: 0.03 is a standard deviation of 3 %.",
    },
    {
      key: "measured-seed",
      label: "Seed",
      measure: "number",
      value: "2",
      path: "simulation.seed",
      hint: "Another whole number scatters the points anew.",
    },
  ]),
};

/**
 * @param {Engine} engine
 * @returns {Group}
 */
function fitGroup(engine) {
  /** @type {[string, string][]} */
  const formulas = engine
    .models()
    .map(({ id, name, scope }) => [id, scope === "line" ? `${name} (line)` : name]);
  return {
    title: "Films and fit",
    outlastsPresets: true,
    fields: [
      ORIGIN,
      CONDITIONS,
      {
        key: "measured-model",
        label: "Fit α with",
        value: "recommended",
        path: "fit.model",
        omit: "recommended",
        options: [["recommended", "Recommended"], ["solver", "Solver"], ...formulas],
        hint: "Each formula gives its own α. The solver takes longer.",
      },
      {
        key: "measured-fit",
        label: "Fit α to",
        value: "auto",
        path: "fit.film",
        omit: "auto",
        options: [
          ["auto", "Automatic"],
          ["minimum", "Minimum film"],
        ],
        hint: "Automatic takes the central film, if it was measured.",
      },
    ],
  };
}

/**
 * The table gives the speeds, and the theories are for smooth surfaces.
 * @param {Engine} engine
 * @returns {Group[]}
 */
export function measurementGroups(engine) {
  const [operation, ...others] = contactGroups(engine, { isSmooth: true, foldsEffects: true });
  const load = { title: "Load", fields: operation.fields.filter(({ key }) => key === "load") };
  return [fitGroup(engine), EXAMPLE, load, ...others];
}

/**
 * @param {Preset[]} rigs
 * @param {string} from
 * @param {string} to
 * @returns {Preset[]}
 */
function swept(rigs, from, to) {
  return rigs.map(({ name, note, values }) => ({
    name,
    note: `${note} The paper's films are in its figures only, and are not included.`,
    values: { ...values, "measured-from": from, "measured-to": to },
  }));
}

export const MEASUREMENT_PRESETS = [
  CONTACT_PRESETS[0],
  ...swept(SPERKA_RIGS, "0.1 m/s", "1.2 m/s"),
  ...swept(GYIMAH_RIGS, "0.189 m/s", "0.641 m/s"),
];

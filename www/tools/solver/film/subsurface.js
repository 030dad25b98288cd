// The stress below the surface, under the solved pressure.

import { formatNumber } from "../../../ui/format.js";
import { noteTexts } from "../../../ui/notes.js";
import { facts } from "../../../ui/parts.js";
import { AXES } from "./plots.js";

/** @import { Contact, Noted, Solution, StressOptions, Subsurface } from "../../../oilfilm.js" */
/** @import { Plot } from "../../../ui/chart/plot.js" */
/** @import { Field } from "../../../ui/form/spec.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */

const NAMES = {
  vonMises: "Von Mises stress",
  maxShear: "Greatest shear",
  orthogonalShear: "Orthogonal shear",
};
/** @type {Record<string, keyof typeof NAMES>} */
const KINDS = { "von-mises": "vonMises", shear: "maxShear", orthogonal: "orthogonalShear" };

/** @type {Field} */
export const STRESS_VIEW = {
  key: "inside-stress",
  label: "Show",
  value: "von-mises",
  options: Object.entries(KINDS).map(([id, kind]) => [id, NAMES[kind]]),
  when: (value) => value("inside") === "stress",
};

/**
 * That of body 0 or 1, if the contact tells it.
 * @param {Context["engine"]} engine
 * @param {Contact} contact
 * @param {number} at
 */
export function poissonOf(engine, contact, at) {
  const own = "bodies" in contact ? contact.bodies[at] : undefined;
  return (own && "material" in own ? engine.materials().find(({ id }) => id === own.material) : own)
    ?.poisson;
}

/**
 * For the slower body, which friction drags along.
 * @param {Context} context
 * @param {Contact} contact
 * @param {Noted<Solution>} solution
 * @param {string[]} names Of both bodies.
 * @returns {{ options: StressOptions, caption: string }}
 */
export function stressRequest(
  { engine, units },
  contact,
  { friction, codedNotes, details },
  names = ["body 1", "body 2"],
) {
  const [u1, u2] = [contact.u1, contact.u2].map((u) => units.read(u, "speed"));
  const at = (u1 - u2) * (u1 + u2) > 0 ? 1 : 0;
  const isAbsurd = codedNotes.some(({ code }) => code === "friction-too-high");
  const drag = isAbsurd ? 0 : (friction ?? 0);
  const body = `In ${names[at]}${u1 === u2 ? "" : ", the slower"}, under the solved pressure`;
  const load = drag > 0 ? ` and a friction coefficient of ${formatNumber(drag, 2)}.` : ".";
  return {
    options: { poisson: poissonOf(engine, contact, at), friction: drag, pressure: details?.field },
    caption: `${body}${load}${isAbsurd ? " Friction is left out, since this oil would have far too much." : ""}`,
  };
}

/**
 * @param {Subsurface} stress
 * @param {string} view
 * @returns {Plot}
 */
export function stressMap(stress, view) {
  const kind = KINDS[view];
  const { x, depth } = stress.field;
  const rows = Array.from(depth, (_, row) =>
    stress.field[kind].subarray(row * x.length, (row + 1) * x.length),
  );
  const typical = depth[depth.length - 1];
  return {
    title: `${NAMES[kind]} below the centre line`,
    x: { ...AXES.along, typical },
    y: { name: "Below the surface, z", measure: "size", typical },
    field: {
      x,
      y: depth.map((z) => -z).reverse(),
      values: rows.reverse().flatMap((row) => [...row]),
      color: { name: NAMES[kind], measure: "pressure" },
      palette: kind === "orthogonalShear" ? "diverging" : "sequential",
      contours: true,
    },
    series: [
      {
        name: "Its peak",
        x: [stress[kind].x],
        y: [-stress[kind].depth],
        color: 5,
        style: "marker",
      },
    ],
  };
}

/**
 * @param {Noted<Subsurface>} stress
 * @param {Units} units
 */
export function stressFacts(stress, units) {
  const rows = Object.values(KINDS).map((kind) => {
    const { value, depth } = stress[kind];
    const place = depth > 0 ? `${units.show(depth, "size")}\u00a0deep` : "at the surface";
    return /** @type {[string, string, string]} */ ([
      NAMES[kind],
      "",
      `${units.show(value, "pressure")}, ${place}`,
    ]);
  });
  return { element: facts(rows), notes: noteTexts(stress.codedNotes, units).join(" ") };
}

// The parameters that a drawing asks for, beside the instrument's own if its file has them.

import { html } from "../../../ui/dom.js";
import { aside, button, symbol } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { CUTOFF } from "./fields.js";

/** @import { Sampling } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Analysed } from "./analysing.js" */

/** By what follows the R or S of a parameter's name. */
const LABELS = new Map([
  ["a", "Mean deviation"],
  ["q", "Root mean square"],
  ["z", "Peak to valley"],
  ["t", "Total height"],
  ["p", "Peak height"],
  ["v", "Valley depth"],
  ["sk", "Skewness"],
  ["ku", "Kurtosis"],
  ["Sm", "Mean spacing"],
  ["k", "Core depth"],
  ["pk", "Reduced peak"],
  ["vk", "Reduced valley"],
]);
const OF_AREA =
  "Over the whole area, by ISO 25178-2, after the form and cut-offs in the form. One stray point sets Sz, Sp or Sv.";
const UNLIKE =
  "Instruments differ in how they fit the core and count peaks, so their Rk family and RSm can differ from these by 10\u00a0% or more.";

/**
 * @param {Context} context
 * @param {Analysed} result
 */
export function drawingParameters(context, { answer, file }) {
  const { units } = context;
  const stated = new Map(file?.stated?.map(({ name, value }) => [name, value]));
  /** @type {(name: string, value: number | null | undefined) => string} */
  const show = (name, value) =>
    /^.(sk|ku)$/.test(name)
      ? (value?.toFixed(3).replace("-", "−") ?? "–")
      : units.show(value, name === "RSm" ? "featureSize" : "film", undefined, 4);
  const rows = Object.entries(answer.parameters)
    .filter(([name]) => LABELS.has(name.slice(1)))
    .map(([name, value]) => [
      html("span", {}, symbol(`${name[0]}_${name.slice(1)}`), ` ${LABELS.get(name.slice(1))}`),
      show(name, value),
      ...(stated.size > 0 ? [show(name, stated.get(name))] : []),
    ]);
  const headings = ["Parameter", ...(stated.size > 0 ? ["Here", "Instrument"] : ["Value"])];
  return [
    table("Roughness parameters", headings, rows),
    ...(answer.sampling
      ? onSampling(context, answer.sampling, answer.nx * answer.dx)
      : [aside(OF_AREA)]),
    stated.size > 0 && aside(UNLIKE),
  ];
}

/**
 * @param {Context} context
 * @param {Sampling} sampling
 * @param {number} whole The profile's length.
 */
function onSampling({ units, set }, { length, count, isFiltered, usualCutoff }, whole) {
  const [one, usual] = [length, usualCutoff].map((size) => units.show(size, "featureSize"));
  const lengths = `${count} sampling ${count === 1 ? "length" : "lengths"} of ${one}`;
  if (isFiltered)
    return [aside(`Ra, Rq, Rz, Rp, Rv, Rsk and Rku are means over ${lengths}, by ISO 4287.`)];
  const filter = () => set({ [CUTOFF.key]: units.write(usualCutoff, "featureSize", 4) });
  return [
    aside(
      `There is no cut-off, so any waviness counts as roughness, which it does not on a drawing. Rz, Rp and Rv are means over ${lengths}. For this Ra, ISO 4288 gives a cut-off of ${usual}.`,
    ),
    whole > usualCutoff && html("p", {}, button(`Filter at ${usual}`, filter)),
  ];
}

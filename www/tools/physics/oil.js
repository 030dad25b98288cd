// What is my oil like at its running temperature, and how does the film follow?

import { unlessRefused } from "../../engine/errors.js";
import { sampled } from "../../ui/chart/sampling.js";
import { html, patch } from "../../ui/dom.js";
import { formatNumber } from "../../ui/format.js";
import { equations, tex } from "../../ui/math.js";
import { aside, button, card, facts, tile } from "../../ui/parts.js";
import { OIL_ENTRY } from "./contact/data-sheet.js";
import { doubtsOf, withDoubts } from "./contact/doubts.js";
import { OIL_SLIDERS, contactGroups } from "./contact/groups.js";
import { sheetThrough } from "./contact/oil-forms.js";
import { realOil, sourceLabel } from "./contact/real-oil.js";
import { atTemperature, sheetOf } from "./contact/temperature.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { Contact, DataSheet, FluidAt, Oil } from "../../oilfilm.js" */
/** @import { Plot } from "../../ui/chart/plot.js" */
/** @import { Units } from "../../ui/format.js" */
/** @import { Context, Tool } from "../../widget/tool.js" */

const SOURCES = [
  "ASTM D341 (viscosity), D1250 (density) and D2270 (viscosity index); ISO/TS 6336-22 (α). All from later uses of them.",
];
const EQUATIONS = [
  tex`\text{log log}(ν + 0.7 + …) = A - B \text{log} T`,
  tex`η = a e^{b/(T - c)}`,
  tex`α = C η_{38}^s [1 + 516 (\frac{1}{T} - \frac{1}{311})]`,
];
const AT_ONE_TEMPERATURE =
  "Your oil is given by one viscosity, which says nothing of other temperatures.";
const BY_ESTIMATE = "The films are the estimate, for the contact in the form.";
/** The chart's reach on either side of the oil's temperature. */
const REACH_KELVIN = 50;

/**
 * Here the oil comes first.
 * @param {Engine} engine
 */
function groups(engine) {
  const [operation, oil, ...others] = contactGroups(engine, { foldsEffects: true });
  return [oil, operation, ...others];
}

/**
 * @param {Context} context
 * @param {Contact} contact
 * @param {DataSheet | FluidAt} described
 * @returns {Plot[]}
 */
function temperaturePlots(context, contact, described) {
  const { engine, units } = context;
  const oil = realOil(context);
  // The inlet's temperature is now the oil's own.
  const effects = { ...oil, heat: oil.heat && { ...oil.heat, temperature: undefined } };
  const present = units.read(described.temperature, "temperature");
  /** @param {number} temperature */
  const at = (temperature) => ({
    ...engine.estimateRealFilm(atTemperature(contact, temperature), effects),
    viscosity: engine.oil({ ...described, temperature }).viscosity,
  });
  const range = { min: present - REACH_KELVIN, max: present + REACH_KELVIN, log: false };
  const [{ x, results }, own] = [sampled(range, at), at(present)];
  /** @type {(title: string, y: Plot["y"], curves: [string, "minimum" | "central" | "viscosity"][]) => Plot} */
  const plot = (title, y, curves) => ({
    title,
    x: { name: "Temperature", measure: "temperature" },
    y: { ...y, log: true, typical: own[curves[0][1]] },
    series: [
      ...curves.map(([name, key], color) => ({
        name,
        color,
        x,
        y: results.map((result) => result[key]),
      })),
      {
        name: "Your case",
        x: curves.map(() => present),
        y: curves.map(([, key]) => own[key]),
        color: "text",
        style: "marker",
      },
    ],
  });
  return [
    plot("Film against temperature", { name: "Film", measure: "film" }, [
      ["Minimum", "minimum"],
      ["Central", "central"],
    ]),
    plot("Viscosity against temperature", { name: "Dynamic viscosity", measure: "viscosity" }, [
      ["Viscosity", "viscosity"],
    ]),
  ];
}

/**
 * @param {Oil} oil
 * @param {Units} units
 */
function oilFacts({ vogel, ...oil }, units) {
  return facts([
    ["Kinematic viscosity", "ν", units.show(oil.kinematicViscosity, "kinematicViscosity")],
    ["Density", "ρ", units.show(oil.density, "density")],
    ["Thinning with heat", "β", units.show(oil.beta, "perTemperature")],
    ["At 40 °C", "ν_40", units.show(oil.nu40, "kinematicViscosity")],
    ["At 100 °C", "ν_100", units.show(oil.nu100, "kinematicViscosity")],
    ["Viscosity index", "VI", oil.viscosityIndex?.toFixed(0) ?? "not defined"],
    vogel !== null && [
      "Vogel's constants",
      "a, b, c",
      `${units.show(vogel.a, "viscosity")}, ${formatNumber(vogel.b, 4)} K, ${formatNumber(vogel.c, 4)} K`,
    ],
  ]);
}

/**
 * @param {Oil} oil
 * @param {Units} units
 */
function thinning({ beta }, units) {
  const { symbol, factor } = units.unitFor("temperature", 300);
  return `Here the oil loses ${formatNumber(100 * beta * factor, 2)} % of its viscosity with each ${symbol}.`;
}

/**
 * @param {DataSheet} sheet
 * @param {Units} units
 */
function aboutExample({ temperature, family = "mineral" }, units) {
  const at = units.show(units.read(temperature, "temperature"), "temperature");
  const kind = family === "mineral" ? "mineral oil" : family.toUpperCase();
  return `The charts are for a usual ${kind} that has it at ${at}, which is a guess.`;
}

/** @type {Tool} */
export default {
  groups,
  sliders: [...OIL_SLIDERS, "mean-speed"],
  sources: SOURCES,
  create(context) {
    const { engine, units, value } = context;
    const charts = [context.chart(), context.chart()];
    const [words, numbers] = [html("div"), html("div")];
    const use = html(
      "p",
      { class: "toolbar" },
      button("How hot may it get?", () =>
        context.open("design", { "design-unknown": "temperature" }),
      ),
      button("Use it in Film thickness", () => context.open("film", {})),
    );
    const describe = html(
      "p",
      {},
      button("Describe it by its ISO grade", () => {
        const { values, implied } = context.carried(OIL_ENTRY.key, "grade");
        context.set(values, implied);
      }),
    );
    context.summary.append(words, use, describe);
    const pictures = html("div", { class: "charts" }, ...charts.map((chart) => chart.element));
    const caption = aside(BY_ESTIMATE);
    const properties = card("At its temperature", numbers);
    const method = card(
      "Method",
      equations("Viscosity and α", EQUATIONS),
      aside(`The second is Vogel's law, for three points. Sources: ${SOURCES}`),
    );

    return {
      stage: { title: "Against temperature", picture: [pictures], caption: [caption] },
      details: [properties, method],
      update() {
        /** @type {Contact} */
        const contact = context.request("contact");
        const effects = realOil(context);
        const film = engine.film(contact, effects);
        const sheet = sheetOf(contact);
        const named = sheet && "fluid" in sheet;
        method.hidden = !!named;
        use.hidden = properties.hidden = !sheet;
        describe.hidden = !!sheet || value("pressure-law") === "yasutomi";
        const example = describe.hidden
          ? undefined
          : unlessRefused(() => sheetThrough(engine, context));
        pictures.hidden = caption.hidden = !sheet && !example;
        const { viscosity, G } = engine.parameters(contact);
        const oil = sheet && engine.oil(sheet);
        context.publish({ ...oil, central: film.central, minimum: film.minimum });
        patch(
          context.headline,
          tile(
            "Viscosity",
            units.show(viscosity, "viscosity"),
            sheet
              ? `at ${units.show(units.read(sheet.temperature, "temperature"), "temperature")}`
              : "at the inlet",
          ),
          tile(
            "Coefficient α",
            units.show(G / engine.hertz(contact).modulus, "alpha"),
            named
              ? "α*, by its own law"
              : !sheet
                ? "as given"
                : value("oil-alpha")
                  ? "from yours"
                  : "estimated",
          ),
          tile(
            "Minimum film",
            units.show(film.minimum, "film"),
            withDoubts(sourceLabel(false, effects), doubtsOf(context, contact)),
          ),
        );
        context.warn([...film.codedNotes, ...(oil?.codedNotes ?? [])]);
        const guessed = example && ` ${aboutExample(example, units)}`;
        patch(words, html("p", {}, oil ? thinning(oil, units) : AT_ONE_TEMPERATURE, guessed));
        if (oil) patch(numbers, oilFacts(oil, units));
        const drawn = sheet ?? example;
        if (!drawn) return;
        const varied = example ? { ...contact, lubricant: { dataSheet: example } } : contact;
        temperaturePlots(context, varied, drawn).forEach((plot, i) => charts[i].show(plot));
      },
    };
  },
};

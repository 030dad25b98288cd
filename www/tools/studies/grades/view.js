// Which oil? Every ISO grade, the thinnest that is enough, and how hot the present one may run.

import { html, patch } from "../../../ui/dom.js";
import { formatList, formatNumber, inUnit, withUnit } from "../../../ui/format.js";
import { formatLambda } from "../../../ui/lambda.js";
import { aside, badge, card, tile } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";

/** @import { GradeFilm, MeasureId, Need, OilChoice } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Advice } from "./choosing.js" */

const METHODS = {
  formula: "Each film is the estimate.",
  solver:
    "The grades that decide the advice are solved. A film after ≈ is the estimate, corrected by the nearest of those.",
};
const FAMILIES = { mineral: "mineral oils", pao: "PAOs", pag: "polyglycols" };

/**
 * "Λ ≥ 1 and κ ≥ 1".
 * @param {Need} need
 * @param {Units} units
 */
function needText({ lambda, kappa, minimum, central }, units) {
  const film = (/** @type {number} */ value) => units.show(value, "film");
  return formatList([
    !!lambda && `Λ\u00a0≥\u00a0${Number(lambda.toPrecision(6))}`,
    !!kappa && `κ\u00a0≥\u00a0${Number(kappa.toPrecision(6))}`,
    !!minimum && `a minimum film of ${film(minimum)}`,
    !!central && `a central film of ${film(central)}`,
  ]);
}

/**
 * @param {Advice | undefined} advice None without a roughness.
 * @param {Units} units
 */
export function gradeTile(advice, units) {
  if (!advice) return tile("Thinnest grade", formatNumber(null), "needs a roughness");
  const { thinnestGrade: grade, temperature } = advice.choice;
  const at = advice.isPending ? "checking…" : `at ${units.show(temperature, "temperature")}`;
  return tile("Thinnest grade", grade ? `VG\u00a0${grade}` : "None", at);
}

/**
 * @param {Advice} advice
 * @param {Context} context
 */
export function gradeVerdict({ choice, isPending }, { units, value }) {
  const { present, hottest, isHottestCapped, thinnestGrade } = choice;
  const oil = value("oil-entry") === "grade" ? `VG\u00a0${value("oil-grade")}` : "Your oil";
  const now = units.show(choice.temperature, "temperature");
  const most = hottest && units.showLimit(hottest, "temperature", "highest");
  const limit = present.suffices
    ? `, and stays so up to ${most}${isHottestCapped ? " at least" : ""}`
    : `, but would be at ${most}`;
  const grade = thinnestGrade
    ? `At ${now}, the thinnest ISO grade that is enough is VG\u00a0${thinnestGrade}.`
    : `At ${now}, no ISO grade is enough.`;
  return html(
    "p",
    { class: isPending ? "outdated" : undefined },
    html("strong", {}, `${oil} is ${present.suffices ? "" : "not "}enough`),
    ` for ${needText(choice.need, units)}${hottest ? limit : ""}. ${grade}`,
  );
}

/**
 * @param {OilChoice} choice
 * @param {Context} context
 */
function gradeTable({ grades, present, need, thinnestGrade, source }, { units, value }) {
  /** @typedef {[heading: string, cell: (one: GradeFilm) => string]} Column */
  /** @type {(name: string, measure: MeasureId, of: (one: Omit<GradeFilm, "grade">) => number | null) => Column} */
  const measured = (name, measure, of) => {
    const unit = units.unitFor(measure, of(present) ?? 1e-5);
    return [withUnit(name, unit), (one) => formatNumber(inUnit(of(one) ?? NaN, unit))];
  };
  /** @type {(column: Column) => Column} */
  const ofFilm = ([heading, cell]) => [
    heading,
    (one) => (source === "solver" && !one.isSolved ? "≈\u00a0" : "") + cell(one),
  ];
  /** @type {(Column | false)[]} */
  const possible = [
    measured("ν", "kinematicViscosity", (one) => one.kinematicViscosity),
    measured("α", "alpha", (one) => one.alpha),
    !!need.central && ofFilm(measured("Central film", "film", (one) => one.central)),
    !!need.minimum && ofFilm(measured("Min. film", "film", (one) => one.minimum)),
    present.lambda !== null && ofFilm(["Λ", (one) => formatLambda(one.lambda)]),
    present.kappa !== null && ["κ", (one) => formatLambda(one.kappa)],
  ];
  const columns = possible.filter((column) => column !== false);
  const own = value("oil-entry") === "grade" && Number(value("oil-grade"));
  const rows = grades.map((one) => [
    html(
      "span",
      { class: one.suffices ? "enough" : undefined },
      `VG\u00a0${one.grade} `,
      one.grade === thinnestGrade && badge("thinnest", "good"),
      one.grade === own && badge("yours", "plain"),
    ),
    ...columns.map(([, cell]) => cell(one)),
  ]);
  return table("Every ISO grade", ["Grade", ...columns.map(([heading]) => heading)], rows);
}

/** @param {Context} context */
export function gradesCard(context) {
  const [body, caption] = [html("div", { class: "grades" }), aside()];
  const element = card("Which oil?", body, caption);
  return {
    element,
    /** @param {Advice | undefined} advice */
    show(advice) {
      element.hidden = !advice;
      if (!advice) return;
      const { choice, isPending } = advice;
      body.classList.toggle("outdated", isPending);
      const { family, viscosityIndex, temperature, need } = choice;
      patch(body, gradeTable(choice, context));
      patch(
        caption,
        `A tick means ${needText(need, context.units)}. The grades are ${FAMILIES[family]} with a viscosity index of ${Math.round(viscosityIndex)}, at ${context.units.show(temperature, "temperature")}. ${METHODS[choice.source]} A thicker oil also makes the machine run hotter, which is left out.`,
      );
    },
  };
}

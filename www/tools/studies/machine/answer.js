// The worst contact of a machine element, what it means, and which oil it needs.

import { html, patch } from "../../../ui/dom.js";
import { lambdaTile } from "../../../ui/lambda.js";
import { aside, badge, fold, spare, tile } from "../../../ui/parts.js";
import { unhurried } from "../../unhurried.js";
import { doubtsOf, isHeated, withDoubts } from "../../physics/contact/doubts.js";
import { REAL_OIL_SOURCE, isIdeal, realOil, sourceLabel } from "../../physics/contact/real-oil.js";
import { oilAdviser } from "../grades/choosing.js";
import { gradeTile, gradeVerdict, gradesCard } from "../grades/view.js";
import { contactsCard } from "./contacts.js";
import { governingContact } from "./governing.js";
import { materialsOf } from "./materials.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { LambdaRatio, MachineContact, MachineFilm, Need, Noted, OilQuestion } from "../../../oilfilm.js" */
/** @import { Tone } from "../../../ui/parts.js" */
/** @import { Context, Form } from "../../../widget/tool.js" */

/** @typedef {Noted<MachineFilm>} Result */

/**
 * @typedef {object} Words
 * @property {string} contacts The title of the table of contacts.
 * @property {string[]} parts Both bodies, as a sentence names them.
 * @property {(contact: MachineContact, units: Context["units"]) => string} place Completes "The film is thinnest…".
 * @property {(lambda: LambdaRatio) => string} meaning
 * @property {[string, Tone]} [boundary] The verdict on a Λ below 1, if not the usual one.
 * @property {string} rating Which standard this is no rating to.
 * @property {string} limits What the model leaves out.
 */

/**
 * @template {Result} R
 * @typedef {object} Machine
 * @property {"bearing" | "gears"} name Of its function in the engine.
 * @property {Words} words
 * @property {Node[]} cards Its own.
 * @property {(form: Form) => object} request
 * @property {(result: R) => void} draw Its main picture.
 * @property {(result: R) => void} showDetails Draws its own cards.
 * @property {(result: R) => { value: string, verdict: [string, Tone], sentence: string } | undefined} [kappa]
 */

const SOURCES =
  "Every film on this page is first estimated, and then replaced by the numerical solution. The constants of the oil's heat and shear thinning are typical ones, unless you give them.";

/** @type {(name: string, symbol: string) => Node} A phone has room for the symbol alone. */
const brief = (name, symbol) => html("span", {}, spare(html("span", {}, `${name} `)), symbol);

/**
 * @template {Result} R
 * @param {Context} context
 * @param {Machine<R>} machine
 */
export function machineAnswer(context, machine) {
  const { engine, headline, summary, units } = context;
  const { name, words } = machine;
  const [meaning, reasons] = [html("div"), html("div")];
  summary.append(meaning, aside(words.rating), fold("How far can I trust this?", reasons));
  /** @type {Map<string | null, string>} */
  const citations = new Map(engine.models().map(({ id, citation }) => [id, `${citation}.`]));
  const [grades, table] = [gradesCard(context), contactsCard(context, name, words.contacts)];
  /** @type {Task<R>} */
  const solver = context.task({ onChange: show });
  const governing = governingContact(context, words.parts, show);
  const adviser = oilAdviser(context, show);
  const details = html(
    "div",
    { class: "cards" },
    grades.element,
    governing.element,
    table.element,
    ...machine.cards,
  );
  const later = unhurried(context, details);
  /** @type {R} */
  let estimate;

  /** @param {Form} form */
  const subjectOf = (form) => ({ ...machine.request(form), ...realOil(form) });

  /** @param {MachineContact} thinnest */
  function followAdvice({ lambdaRatio, minimum }) {
    /** @param {Form} form */
    const questionOf = (form) => {
      /** @type {Partial<Need>} */
      const need = form.request("need");
      const lambda = lambdaRatio ? need.lambda : undefined;
      return /** @type {OilQuestion} */ ({ [name]: subjectOf(form), ...need, lambda });
    };
    // Without a roughness, only a bearing has a measure of its oil.
    adviser.follow(lambdaRatio || name === "bearing" ? questionOf : undefined, minimum > 0);
  }

  function show() {
    const result = solver.value ?? estimate;
    const { contacts, solution, starvation } = result;
    const [thinnest, hardest] = [contacts[result.thinnest], contacts[result.highestPressure]];
    const { lambdaRatio: lambda, minimum, central, recommendation } = thinnest;
    const [isSolved, oil, advice] = [!!solution?.converged, realOil(context), adviser.state()];
    const doubts = doubtsOf(context, thinnest.contact, result.effects);
    const kappa = machine.kappa?.(result);
    patch(
      headline,
      tile(
        "Minimum film",
        units.show(minimum, "film"),
        withDoubts(sourceLabel(isSolved, oil), doubts),
      ),
      spare(tile("Peak pressure", units.show(hardest.maxPressure, "pressure"), hardest.name)),
      lambdaTile(lambda, isHeated(doubts), {
        label: kappa && brief("Film ratio", "Λ"),
        boundary: words.boundary,
      }),
      kappa && tile(brief("Viscosity ratio", "κ"), kappa.value, badge(...kappa.verdict)),
      gradeTile(advice, units),
    );
    const verdict = lambda
      ? words.meaning(lambda)
      : "Give a roughness to see whether it keeps the surfaces apart.";
    patch(
      meaning,
      minimum > 0 && advice && gradeVerdict(advice, context),
      minimum > 0 &&
        html("p", {}, `The film is thinnest ${words.place(thinnest, units)}. ${verdict}`),
      kappa && html("p", {}, kappa.sentence),
    );
    // The solution will soon end the estimate's own faults.
    context.warn(
      result.codedNotes.filter(({ code }) => code !== "estimate-rough" || !solver.isRunning),
    );
    context.publish({
      ...result,
      solution: undefined,
      minimum,
      maxPressure: hardest.maxPressure,
      lambda: lambda?.value ?? null,
      solved: isSolved ? { central, minimum, lambda: lambda?.value ?? null } : null,
      oilChoice: advice?.choice ?? null,
      sources: [isSolved ? REAL_OIL_SOURCE : citations.get(recommendation.minimumModel)].filter(
        Boolean,
      ),
    });
    table.follow(result);
    later(() => {
      const onEffects =
        minimum > 0 &&
        (!isIdeal(oil) || !!starvation) &&
        `For an ideal oil in a flooded contact, the estimate there would be ${units.show(thinnest.ideal.minimum, "film")}.`;
      const onEstimate = !isSolved && recommendation.reason;
      const paragraphs = [SOURCES, onEstimate, onEffects, words.limits, lambda?.caveat];
      patch(reasons, ...paragraphs.map((text) => text && html("p", {}, text)));
      grades.show(minimum > 0 ? advice : undefined);
      governing.show(result, solver.isRunning, materialsOf(machine.request(context)));
      table.show(result);
      machine.showDetails(result);
    });
    // Last, since drawing a chart lays out all that has changed.
    machine.draw(result);
  }

  return {
    details,
    update() {
      const subject = subjectOf(context);
      estimate = /** @type {R} */ (
        /** @type {Result} */ (engine[name](/** @type {never} */ (subject)))
      );
      const thinnest = estimate.contacts[estimate.thinnest];
      if (thinnest.minimum === 0 || context.isDragging()) solver.clear();
      else {
        solver.follow(async ({ call, settle }) => {
          await settle();
          return /** @type {R} */ (
            /** @type {Result} */ (await call(name, [{ ...subject, source: "solver" }]))
          );
        });
      }
      followAdvice(thinnest);
      show();
    },
  };
}

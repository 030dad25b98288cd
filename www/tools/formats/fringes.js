// How thick is the film in my interferogram? From its greys or colours to a profile and a map.

import { isInputError, refusal } from "../../engine/errors.js";
import { fill, html, patch } from "../../ui/dom.js";
import { equations, tex } from "../../ui/math.js";
import { noteTexts, remark } from "../../ui/notes.js";
import { aside, card } from "../../ui/parts.js";
import { doubtsOf, isOnHeating } from "../physics/contact/doubts.js";
import { contactGroups } from "../physics/contact/groups.js";
import { CONTACT_PRESETS, GYIMAH_RIGS, SPERKA_RIGS } from "../physics/contact/presets.js";
import { realOil } from "../physics/contact/real-oil.js";
import { backgroundSolver, solvedFilms } from "../solver/film/solving.js";
import { colourReading } from "./fringes/colour.js";
import { curveSentence, curveWarnings, otherCurve } from "./fringes/curve.js";
import {
  DRAG,
  FRINGE_GROUPS,
  TURNS,
  fringeOptions,
  isFile,
  isWhite,
  pictureOptions,
} from "./fringes/form.js";
import { pictureOpener, readOpened } from "./fringes/opening.js";
import { picturePicker } from "./fringes/picker.js";
import { assumptions, orderSentence, plots, tiles } from "./fringes/results.js";
import { PAPERS } from "../papers.js";

/** @import { Run, Task, Work } from "../../engine/task.js" */
/** @import { Contact, Fringes, GreyPicture, Noted, PictureFile } from "../../oilfilm.js" */
/** @import { Tool } from "../../widget/tool.js" */
/** @import { OpenedPicture } from "./fringes/opening.js" */

/** @typedef {{ fringes?: Noted<Fringes>, other?: Fringes }} Reading */
/** @typedef {Run<Reading>["call"]} Call */

const CAMERA = { noise: 2, gradient: 0.3 };
const GYIMAH_INDICES = ["1.5", "1.478"];
const EQUATIONS = [
  tex`Ī = \frac{2I - I_{max} - I_{min}}{I_{max} - I_{min}}`,
  tex`h_{even} = \frac{λ}{4πn} [Nπ + \text{arccos} Ī - \text{arccos} Ī_0]`,
  tex`h_{odd} = \frac{λ}{4πn} [(N + 1)π - \text{arccos} Ī - \text{arccos} Ī_0]`,
];
const NEEDS_CALIBRATION = "This is white light, so these films are wrong: open its calibration. ";
const METHOD =
  "N is the order. Source: Gyimah et al., eqs. 3–5. Their eq. 4, for odd orders, adds the last term; the film would then jump between orders. The reading has been tested on simulated pictures only.";

/** @type {Tool} */
export default {
  groups: (engine) => [
    ...FRINGE_GROUPS,
    ...contactGroups(engine, { isSmooth: true, foldsEffects: true }),
  ],
  views: [DRAG, TURNS],
  presets: [
    CONTACT_PRESETS[0],
    ...SPERKA_RIGS,
    ...GYIMAH_RIGS.map((rig, i) => ({
      ...rig,
      values: { ...rig.values, "fringe-index": GYIMAH_INDICES[i] },
    })),
  ],
  sources: [PAPERS.gyimah],
  create(context) {
    const { engine, value, request } = context;
    /** @type {Task<Reading>} */
    const task = context.task({ onChange: show });
    const contact = () => /** @type {Contact} */ (request("contact"));
    const solver = backgroundSolver(context, advance);
    const picker = picturePicker(context);
    const charts = [context.chart(), context.chart(), context.chart()];
    const [words, choices, origin] = [html("div"), html("div"), aside()];
    const details = html("div", {}, ...charts.slice(1).map((chart) => chart.element));
    const dragTabs = html("div", { class: "chooser" }, "Drag", context.tabs(DRAG));
    const colour = colourReading(context, {
      picker,
      chart: charts[0],
      words,
      origin,
      solved: () => solvedFilms(solver.state())?.details,
    });
    const cards = [
      card("The film that was read", details),
      card("What was assumed", choices),
      card("Method", equations("The relative intensity method", EQUATIONS), aside(METHOD)),
    ];
    context.summary.append(words);
    /** @type {{ from: unknown[], picture: GreyPicture, pixelSize?: number, file?: Noted<PictureFile>, other?: PictureFile } | undefined} */
    let source;
    const openedFile = () =>
      /** @type {OpenedPicture | undefined} */ (
        isFile(value) ? context.attachment("interferogram") : undefined
      );

    /**
     * The picture for the present inputs; none while its contact is being solved.
     * @param {Call} call
     */
    async function takePicture(call) {
      const opened = openedFile();
      const solving = solver.state();
      if (!opened && solving.isRunning) return undefined;
      const field = solving.solution?.details?.field;
      const options = pictureOptions(context);
      const from = opened ? [opened, JSON.stringify(options)] : [field, context.revision()];
      if (from.every((part, i) => part === source?.from[i])) return source;
      if (opened) {
        const file = await readOpened(call, opened, options);
        return { from, picture: file.picture, file };
      }
      if (!field)
        throw refusal(
          "",
          solving.failure ?? "The solver has no film to simulate for this contact.",
        );
      const compressedOil =
        value("fringe-compression") === "raised" ? contact().lubricant : undefined;
      return {
        from,
        ...(await call("interferogram", [
          field,
          { .../** @type {object} */ (request("light")), ...CAMERA, compressedOil },
        ])),
      };
    }

    function advance() {
      if (isWhite(value)) return colour.show();
      const isWaiting = !openedFile() && solver.state().isRunning;
      task.follow(read, value(DRAG.key), value(TURNS.key), isWaiting);
      show();
    }

    /** @type {Work<Reading>} */
    async function read({ call, report }) {
      const opened = openedFile();
      // Even greyed, another picture's films must not stand under this one's name.
      if (opened && opened !== source?.from[0]) {
        source = undefined;
        for (const part of [context.headline, words, choices, origin]) patch(part);
        context.warn([]);
        for (const chart of charts) chart.show(undefined);
        picker.element.hidden = dragTabs.hidden = true;
      }
      const taken = await takePicture(call);
      // The picker is shared, and white light may have been chosen meanwhile.
      if (!taken || isWhite(value)) return {};
      source = taken;
      const options = fringeOptions(context, { ...taken.file, ...taken });
      const pixel = context.units.read(options.pixelSize, "featureSize");
      const isCurved = (taken.file?.curve ?? "linear") !== "linear";
      picker.show(taken.picture, options, engine.hertz(contact()).a / pixel, isCurved);
      dragTabs.hidden = picker.element.hidden;
      report({});
      const fringes = await call("analyseFringes", [taken.picture, options]);
      return { fringes, other: opened && (await withOtherCurve(call, opened, taken)) };
    }

    /**
     * The films if a file that states no transfer curve has the other likely one.
     * @param {Call} call
     * @param {OpenedPicture} opened
     * @param {NonNullable<typeof source>} taken
     */
    async function withOtherCurve(call, opened, taken) {
      const transfer = taken.file && otherCurve(taken.file);
      if (!transfer) return undefined;
      try {
        const options = { ...pictureOptions(context), transfer };
        const other = (taken.other ??= await readOpened(call, opened, options));
        return await call("analyseFringes", [other.picture, fringeOptions(context, other)]);
      } catch (error) {
        if (!isInputError(error)) throw error;
      }
    }

    function show() {
      const { fringes, other } = task.value ?? {};
      for (const part of [context.headline, charts[0].element, details])
        part.classList.toggle("outdated", !fringes);
      const opened = openedFile();
      const file = opened && source?.file;
      colour.opener.hidden = !file?.isWhiteLight;
      const about = opened
        ? `“${opened.name}”. ${file ? curveSentence(file) : ""}`
        : "Simulated: the solver's film for your contact, with noise and uneven light.";
      patch(origin, file?.isWhiteLight && NEEDS_CALIBRATION, about, fringes ? "" : " Reading…");
      const ofCurve = file && fringes ? curveWarnings(file, other, context.units) : [];
      context.warn(
        [...(file?.codedNotes ?? []), ...ofCurve.map((text) => remark("caution", text))],
        "file",
      );
      context.publish(fringes ? { ...fringes, map: undefined, curve: file?.curve } : {});
      if (!fringes) return;
      const solved = solvedFilms(solver.state());
      const { along, across } = fringes.profile;
      const section = solved?.details
        ? engine.filmSection(solved.details.field, along, across)
        : undefined;
      patch(context.headline, ...tiles(context, fringes, solved, !!file?.isWhiteLight));
      patch(words, html("p", {}, orderSentence(context, fringes)));
      const onHeating = noteTexts(
        doubtsOf(context, contact()).codedNotes.filter(isOnHeating),
        context.units,
      );
      context.warn([
        ...fringes.codedNotes,
        ...onHeating.map((note) => remark("caution", `About the solver's film: ${note}`)),
      ]);
      const [profile, intensity, map] = plots(fringes, section);
      [profile, map, intensity].forEach((plot, i) => charts[i].show(plot));
      fill(choices, ...assumptions(context, fringes));
    }

    return {
      stage: {
        title: "The picture and its film",
        isAnswer: true,
        opener: html("div", { class: "opener" }, pictureOpener(context), colour.opener),
        controls: [dragTabs],
        picture: [html("div", { class: "charts awaited" }, picker.element, charts[0].element)],
        caption: [origin],
      },
      details: [...cards, ...colour.cards],
      update() {
        const inColour = isWhite(value);
        for (const part of cards) part.hidden = inColour;
        for (const part of colour.cards) part.hidden = !inColour;
        if (inColour) [colour.opener.hidden, dragTabs.hidden] = [false, true];
        if (isFile(value) && !context.attachment("interferogram")) {
          throw refusal(
            "source",
            "No picture is open. Links and saved cases do not hold one: open it again, or choose the simulation.",
          );
        }
        solver.follow(
          engine.parameters(contact()).regime ? contact() : undefined,
          realOil(context),
        );
        (inColour ? task : colour).clear();
        if (inColour) colour.follow(/** @type {OpenedPicture} */ (openedFile()));
        else advance();
      },
    };
  },
};

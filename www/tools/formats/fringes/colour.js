// A picture in white light, read by a calibration of its colours.

import { refusal } from "../../../engine/errors.js";
import { html, patch } from "../../../ui/dom.js";
import { noteTexts } from "../../../ui/notes.js";
import { fileOpener } from "../../../ui/opener.js";
import { aside, badge, card, tile } from "../../../ui/parts.js";
import { LIGHT, circleOptions } from "./form.js";
import { blamingFile } from "./opening.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { CalibrationFile, ColourFilm, MatchQuality, Noted, Solution } from "../../../oilfilm.js" */
/** @import { Plot } from "../../../ui/chart/plot.js" */
/** @import { Tone } from "../../../ui/parts.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { OpenedPicture } from "./opening.js" */
/** @import { picturePicker } from "./picker.js" */

/** @typedef {{ name: string, table: Noted<CalibrationFile> }} OpenedCalibration */

const KEY = "colour-calibration";
const NO_TABLE =
  "White light needs a calibration: a table of films and their colours. Open the one for this rig.";
const PLACE =
  "Drag the circle from the contact's centre to its rim: outside the contact, the colours repeat.";
const MISMATCH =
  "How far each pixel's colour lies from the nearest calibrated one, where red, green and blue each run from 0 to 255. Where it is high, the film is a guess.";
const METHOD =
  "Each pixel in the circle gets the film of the nearest colour in the calibration, with straight lines between its rows. Colours are compared as the camera stored them, so the lamp, the exposure, the disc and the oil's refractive index must be those of the calibration. It has been tried on two real pictures of still contacts, and on no running one.";
/** @type {Record<MatchQuality, Tone>} */
const TONES = { good: "good", fair: "warn", poor: "bad" };

/**
 * @param {ColourFilm} answer
 * @param {Float64Array | undefined} solved The solver's film along the profile.
 * @returns {Plot[]}
 */
function plots({ map: { x, y, film, mismatch }, profile, mean }, solved) {
  /** @type {Omit<Plot, "title">} */
  const onPicture = {
    x: { name: "To the right", measure: "size" },
    y: { name: "Upward", measure: "size" },
    equalAspect: true,
    series: [],
  };
  const thickness = /** @type {const} */ ({ name: "Film", measure: "film", typical: mean });
  const { position } = profile;
  return [
    {
      ...onPicture,
      title: "Measured film map",
      field: { x, y, values: film, color: thickness, smooth: false },
    },
    {
      ...onPicture,
      title: "Colour mismatch",
      field: {
        x,
        y,
        values: mismatch,
        color: { name: "Mismatch (of 255)", min: 0 },
        smooth: false,
      },
    },
    {
      title: "Measured film",
      x: { name: "Along the flow", measure: "size" },
      y: thickness,
      series: [
        { name: "Measured", x: position, y: profile.film, color: 0, style: "bold" },
        {
          name: "Solver",
          x: position,
          y: solved ?? [],
          color: "text",
          style: "dashed",
          isSpare: true,
        },
      ],
    },
  ];
}

/**
 * @param {Context} context
 * @param {object} shared With the reading of one wavelength.
 * @param {ReturnType<typeof picturePicker>} shared.picker
 * @param {ReturnType<Context["chart"]>} shared.chart The one beside the picture.
 * @param {HTMLElement} shared.words
 * @param {HTMLElement} shared.origin
 * @param {() => Solution["details"] | undefined} shared.solved
 */
export function colourReading(context, { picker, chart, words, origin, solved }) {
  const { units, engine } = context;
  /** @type {Task<Noted<ColourFilm>>} */
  const task = context.task({ onChange: show });
  const charts = [chart, context.chart(), context.chart()];
  const opener = fileOpener(context, {
    label: "Open a calibration",
    hint: "White light is read by a table of Film, R, G and B.",
    pasting: "rows",
    maxBytes: engine.maxMeasurementBytes(),
    async read({ name, bytes, options, call }) {
      const table = await call("readCalibration", [bytes, options]);
      context.attach(KEY, { name, table });
      context.set({ [LIGHT.key]: "white" });
      return table;
    },
  });
  const cards = [
    card("How well the colours match", charts[1].element, aside(MISMATCH)),
    card("Along the flow", charts[2].element),
    card("Method", aside(METHOD)),
  ];

  function show() {
    const answer = task.value;
    for (const part of [context.headline, chart.element, ...cards])
      part.classList.toggle("outdated", !answer);
    context.publish(answer ? { ...answer, map: undefined } : {});
    if (!answer) return;
    const film = (/** @type {number} */ value) => units.show(value, "film");
    patch(
      context.headline,
      tile("Mean film", film(answer.mean), "in the circle"),
      tile("Central film", film(answer.central), `minimum ${film(answer.minimum)}`),
      tile(
        "Mismatch",
        answer.mismatch.toFixed(0),
        badge(`${answer.quality} match`, TONES[answer.quality]),
      ),
    );
    const meaning = `Within the circle, the film is ${film(answer.mean)} on average. The minimum passes over the thinnest 1\u00a0% of it.`;
    patch(words, html("p", {}, meaning));
    context.warn(answer.codedNotes);
    const [field, { position }] = [solved()?.field, answer.profile];
    const section = field && engine.filmSection(field, position, new Float64Array(position.length));
    plots(answer, section).forEach((plot, i) => charts[i].show(plot));
  }

  return {
    opener: opener.element,
    cards,
    show,
    clear: () => task.clear(),

    /** @param {OpenedPicture} opened */
    follow(opened) {
      /** @type {OpenedCalibration | undefined} */
      const calibration = context.attachment(KEY);
      if (!calibration) throw refusal("light", NO_TABLE);
      const { name, table } = calibration;
      const range = units.range([Math.min(...table.film), Math.max(...table.film)], "film");
      const notes = noteTexts(table.codedNotes, units).join(" ");
      patch(origin, `${PLACE} “${opened.name}”, by “${name}”, which runs from ${range}. ${notes}`);
      context.warn([], "file");
      task.follow(async ({ call }) => {
        const image = await opened.image();
        const options = circleOptions(context, image);
        picker.show(image, { centre: options.centre }, options.radius, false);
        const args = [opened.bytes, table, options, opened.decoded];
        return blamingFile(opened.name, call("analyseColours", args));
      });
      show();
    },
  };
}

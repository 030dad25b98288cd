// A starved film over time, as in a greased bearing.

import { beyondCore } from "../../../engine/load.js";
import { html, patch } from "../../../ui/dom.js";
import { is, onlyWhen } from "../../../ui/form/spec.js";
import { noteTexts } from "../../../ui/notes.js";
import { aside, card } from "../../../ui/parts.js";
import { isStarving } from "../../physics/contact/real-oil.js";

/** @import { Contact, Track } from "../../../oilfilm.js" */
/** @import { Field, Lookup } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */

const isPoint = is("kind", "point");
/** @param {Lookup} value */
const hasTrack = (value) => isStarving(value) && isPoint(value) && value("track-length") !== "";

/** @type {Field[]} */
export const TRACK_FIELDS = [
  {
    key: "track-length",
    label: "Track length",
    symbol: "l",
    measure: "size",
    value: "",
    optional: true,
    path: "track.trackLength",
    when: (value) => isStarving(value) && isPoint(value),
    hint: "To see the film decay, as with grease: once round both rings and every ball.",
  },
  ...onlyWhen(hasTrack, [
    {
      key: "track-contacts",
      label: "Contacts on it",
      measure: "number",
      value: "1",
      path: "track.contacts",
      hint: "Two for each loaded ball of a bearing.",
    },
    {
      key: "track-time",
      label: "Running time",
      symbol: "t",
      measure: "time",
      value: "1 h",
      path: "track.time",
    },
  ]),
];

/**
 * @param {Context} context
 * @returns {Omit<Track, "film"> | undefined} That of the form.
 */
export const givenTrack = ({ value, request }) => (hasTrack(value) ? request("track") : undefined);

/** @param {Context} context */
export function decayCard({ engine, units, chart: makeChart }) {
  const [words, chart, caption] = [html("p"), makeChart(), aside()];
  const element = card("If no oil returns to the track", words, chart.element, caption);
  return {
    element,
    /**
     * @param {Contact} contact
     * @param {number} film The headline's central one.
     * @param {Omit<Track, "film"> | undefined} track Without one, the card is hidden.
     */
    show(contact, film, track) {
      const decay =
        track && film > 0 && beyondCore(engine)?.starvedDecay(contact, { ...track, film });
      element.hidden = !decay;
      if (!decay) return null;
      const [halved, end] = [decay.halvingTime, decay.times[decay.times.length - 1]].map((time) =>
        units.show(time, "time"),
      );
      patch(
        words,
        `The central film halves in ${halved}, and is ${units.show(decay.central, "film")} after ${end}.`,
      );
      chart.show({
        title: "Central film against time",
        x: {
          name: "Running time",
          measure: "time",
          log: true,
          typical: Math.max(1, decay.halvingTime),
        },
        y: { name: "Central film", measure: "film", min: 0 },
        series: [{ name: "Central film", x: decay.times, y: decay.films, color: 0 }],
      });
      patch(
        caption,
        `${noteTexts(decay.codedNotes, units).join(" ")} After Venner, van Zoelen and Lugt (2012).`,
      );
      return decay;
    },
  };
}

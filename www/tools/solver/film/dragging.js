// Sliders for speed and load. While one moves, the ideal contact follows it; on release, the form does.

import { html, patch } from "../../../ui/dom.js";
import { slider } from "../../../ui/form/slider.js";
import { aside } from "../../../ui/parts.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Contact, MeasureId, Preview } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

/**
 * @typedef {object} Handle
 * @property {string} label
 * @property {"speed" | "load"} variable
 * @property {MeasureId} measure
 * @property {("u1" | "u2" | "load")[]} keys The inputs that it scales.
 */

/** @type {Handle[]} */
const HANDLES = [
  { label: "Mean speed", variable: "speed", measure: "speed", keys: ["u1", "u2"] },
  { label: "Load", variable: "load", measure: "force", keys: ["load"] },
];

/** A slider spans this many decades each way from a round value. */
const REACH = 1.5;
const STEP = 0.02;
const HINT = "Drag one to watch the picture change. Let go to solve your contact there.";

/**
 * @param {Context} context
 * @param {(preview: Preview | null) => void} onPreview
 * @param {() => void} onRelease Called even if nothing has changed.
 */
export function dragSliders(context, onPreview, onRelease) {
  const { engine, units } = context;
  /** @type {Task<void>} */
  const task = context.task({});
  /** @type {Contact | undefined} The one that waits to be solved. */
  let wanted;
  /** @type {Preview["start"] | undefined} */
  let start;
  /** @type {string | undefined} The inputs that the sliders stand at. */
  let shown;
  let isDragging = false;
  const words = aside();

  /**
   * @param {Contact} contact
   * @param {Preview | null} found
   */
  function tell(contact, found) {
    if (!isDragging) return;
    const { central, minimum } = engine.film(contact);
    const [thinnest, middle] = [minimum, central].map((film) => units.show(film, "film", central));
    patch(words, `Ideal oil while you drag: minimum ${thinnest}, central ${middle}.`);
    onPreview(found);
  }

  /** @param {boolean} isNow The headline is then still that of the form. */
  function setDragging(isNow) {
    isDragging = isNow;
    context.headline.classList.toggle("outdated", isNow);
    if (!isNow) patch(words, HINT);
  }

  /** @param {Contact} contact Those that a newer one overtakes are skipped. */
  function preview(contact) {
    wanted = contact;
    setDragging(true);
    if (task.isRunning) return;
    task.start(async ({ call }) => {
      for (let next = wanted; next; next = wanted) {
        wanted = undefined;
        const found = await call("follow", [next, start]);
        start = found?.start;
        // After the next call has left, so that it is solved while this one is drawn.
        setTimeout(tell, 0, next, found);
      }
    });
  }

  function release() {
    wanted = shown = undefined;
    setDragging(false);
    onRelease();
  }

  /** @param {Handle} handle */
  function control({ label, variable, measure, keys }) {
    let [present, middle] = [1, NaN];
    /** @type {Contact} */
    let contact;
    const valueAt = (/** @type {number} */ place) =>
      Number((10 ** (middle + place)).toPrecision(3));
    const scaled = (/** @type {string} */ place) =>
      keys.map((key) => {
        const own = key === "load" ? present : units.read(contact[key], measure);
        return /** @type {const} */ ([key, (own * valueAt(Number(place))) / present]);
      });
    const describe = (/** @type {number} */ place) =>
      units.show(isDragging ? valueAt(place) : present, measure);
    const range = { min: -REACH, max: REACH, step: STEP, describe };
    const { element, show } = slider(label, range, (place) => {
      preview({ ...contact, ...Object.fromEntries(scaled(place)) });
      show(place);
    });
    element.addEventListener("change", ({ target }) => {
      const typed = scaled(/** @type {HTMLInputElement} */ (target).value).map(([key, si]) => [
        key,
        units.write(si, measure, 4),
      ]);
      context.set(Object.fromEntries(typed));
      release();
    });
    // A slider that ends where it began reports no change.
    for (const end of ["pointerup", "pointercancel"])
      element.addEventListener(end, () => setTimeout(() => isDragging && release()));
    return {
      element,
      /** @param {Contact} next */
      follow(next) {
        contact = next;
        present = engine.filmSweep(contact, { variable, points: 2 }).present;
        const decade = Math.log10(present);
        if (!(Math.abs(decade - middle) < REACH - STEP)) middle = Math.round(decade);
        show(String(decade - middle));
      },
    };
  }

  const controls = HANDLES.map(control);
  const element = html("div", { class: "sliders" }, ...controls.map((one) => one.element), words);
  return {
    element,
    isDragging: () => isDragging,

    /** @param {Contact | undefined} contact None if it is at rest. */
    show(contact) {
      controls.forEach((one, i) => (one.element.hidden = !HANDLES[i].keys.every(context.isFree)));
      element.hidden = !contact || controls.every((one) => one.element.hidden);
      const key = `${context.revision()} ${units.system()}`;
      if (!contact || key === shown) return;
      shown = key;
      setDragging(false);
      controls.forEach((one) => one.follow(contact));
    },
  };
}

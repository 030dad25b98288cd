// Sliders for a form's quantities. Each sets its input as it moves, in the unit that was typed.

import { html } from "../dom.js";
import { formatNumber } from "../format.js";
import { slider } from "./slider.js";

/** @import { Units } from "../format.js" */
/** @import { Field } from "./spec.js" */
/** @import { FieldValues } from "./values.js" */

/**
 * @typedef {object} Track
 * @property {number} min
 * @property {number} max
 * @property {number} step
 * @property {(place: number) => number} numberAt
 * @property {(number: number) => number} placeOf
 */

const DECADES = 1.5;
const DEGREES = 60;
const linear = { numberAt: Number, placeOf: Number };

/**
 * The reach of a slider, about a round number near the present one.
 * @param {Field} field
 * @param {number} number
 * @returns {Track}
 */
function trackAbout({ range, measure }, number) {
  if (range) {
    const [min, max] = [Math.min(range.min, number), Math.max(range.max, number)];
    return { ...linear, min: Math.floor(min / range.step) * range.step, max, step: range.step };
  }
  if (measure === "temperature" || measure === "angle") {
    const middle = 10 * Math.round(number / 10);
    return { ...linear, min: middle - DEGREES, max: middle + DEGREES, step: 1 };
  }
  const [sign, middle] = [Math.sign(number) || 1, Math.round(Math.log10(Math.abs(number) || 1))];
  return {
    min: middle - DECADES,
    max: middle + DECADES,
    step: 0.02,
    numberAt: (place) => sign * Number((10 ** place).toPrecision(3)),
    placeOf: (value) => (value * sign > 0 ? Math.log10(value * sign) : middle - DECADES),
  };
}

class Handle {
  #field;
  #values;
  #units;
  #slider;
  /** @type {Track | undefined} */
  #track;
  #unit = "";
  #reading = "";
  /** @type {Map<string, number>} In SI, as the drag found them, so that rounding cannot add up. */
  #others = new Map();

  /**
   * @param {Field} field
   * @param {FieldValues} values
   * @param {Units} units
   * @param {(changes: Record<string, string>) => void} onMove
   */
  constructor(field, values, units, onMove) {
    this.#field = field;
    this.#values = values;
    this.#units = units;
    const range = { min: 0, max: 1, step: 1, describe: () => this.#reading };
    // No unit tells what a pure number is, so its symbol must.
    const label = [field.label, field.measure === "number" && field.symbol].filter(Boolean);
    this.#slider = slider(label.join(" ").replace("_", ""), range, (place) =>
      onMove(this.#changesAt(Number(place))),
    );
    this.element = this.#slider.element;
  }

  /** @param {boolean} isDragging Then its reach must stay. */
  refresh(isDragging) {
    const [field, values] = [this.#field, this.#values];
    const si = values.si(field);
    const derived = values.isDerived(field) && Number.isFinite(si) && values.written(field, si);
    const text = derived || (values.applies(field) && values.quantity(field).plain);
    this.element.hidden = !text;
    if (!text) return;
    const [typed, ...symbol] = text.split(" ");
    const [number, unit] = [Number(typed), symbol.join(" ")];
    this.#reading = `${formatNumber(number)}\u00a0${unit}`.trimEnd();
    if (isDragging && unit !== this.#unit) return this.#slider.show(this.#slider.input.value);
    if (!isDragging) this.#rest(number, unit);
    this.#slider.show(String(this.#track?.placeOf(number)));
  }

  /**
   * @param {number} number
   * @param {string} unit
   */
  #rest(number, unit) {
    const values = this.#values;
    const [track, place] = [this.#track, this.#track?.placeOf(number) ?? NaN];
    if (!track || unit !== this.#unit || !(place > track.min && place < track.max)) {
      const { min, max, step } = (this.#track = trackAbout(this.#field, number));
      Object.assign(this.#slider.input, { min, max, step });
    }
    this.#unit = unit;
    const others = this.#sources().flatMap((source) => this.#wayTo(source)?.from ?? []);
    this.#others = new Map(others.map((key) => [key, values.si(values.field(key))]));
  }

  /** The fields that now stand for this one. */
  #sources() {
    const keys = this.#values.derivation(this.#field)?.from ?? [];
    return keys.flatMap((key) => this.#values.field(key) ?? []);
  }

  /** @param {Field} source How it follows from this slider's quantity; none if it stays. */
  #wayTo({ derived }) {
    return derived?.find(({ from }) => from.includes(this.#field.key));
  }

  /** @param {number} place */
  #changesAt(place) {
    const { key, measure = "number" } = this.#field;
    const text = `${this.#track?.numberAt(place)} ${this.#unit}`.trimEnd();
    const sources = this.#sources();
    if (sources.length === 0) return { [key]: text };
    const known = new Map(this.#others).set(key, this.#units.read(text, measure));
    const texts = sources.flatMap((source) => {
      const way = this.#wayTo(source);
      const given = way?.from.map((one) => Number(known.get(one))) ?? [];
      const si = way?.by(...given.map((value) => (Number.isFinite(value) ? value : 0)));
      return si === undefined ? [] : [[source.key, this.#values.written(source, si)]];
    });
    return Object.fromEntries(texts);
  }
}

export class Handles {
  isDragging = false;
  element = html("div", { class: "sliders", role: "group", "aria-label": "Sliders" });
  /** @type {Handle[]} */
  #handles = [];
  #keys = "";
  #make;

  /**
   * @param {FieldValues} values
   * @param {Units} units
   * @param {() => void} onRelease
   */
  constructor(values, units, onRelease) {
    this.#make = (/** @type {Field} */ field) =>
      new Handle(field, values, units, (changes) => {
        this.isDragging = true;
        values.set(changes);
      });
    const release = () => {
      if (!this.isDragging) return;
      this.isDragging = false;
      onRelease();
    };
    this.element.addEventListener("change", release);
    // A slider that ends where it began reports no change.
    for (const end of ["pointerup", "touchend", "touchcancel", "focusout"])
      this.element.addEventListener(end, () => setTimeout(release));
  }

  /** @param {Field[]} fields Those that may have one. Each shows while it has a value. */
  refresh(fields) {
    const keys = fields.map(({ key }) => key).join();
    if (keys !== this.#keys) {
      [this.#keys, this.#handles] = [keys, fields.map(this.#make)];
      this.element.replaceChildren(...this.#handles.map(({ element }) => element));
    }
    for (const handle of this.#handles) handle.refresh(this.isDragging);
    this.element.hidden = this.#handles.every(({ element }) => element.hidden);
  }
}

// Numbers as people read them. The units themselves come from the engine.

/** @import { Engine } from "../engine/load.js" */
/** @import { MeasureId, Unit, UnitSystem } from "../oilfilm.js" */

const NONE = "–";
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const LIST = new Intl.ListFormat("en-GB");

/**
 * @param {number | null | undefined} value
 * @param {number} [digits] Significant digits.
 */
export function formatNumber(value, digits = 3) {
  if (typeof value !== "number" || !Number.isFinite(value)) return NONE;
  if (value === 0) return "0";
  const sign = value < 0 ? "−" : "";
  const [mantissa, power] = Math.abs(value)
    .toExponential(digits - 1)
    .split("e");
  const exponent = Number(power);
  if (exponent >= -4 && exponent < 6) {
    return sign + Math.abs(value).toFixed(Math.max(0, digits - 1 - exponent));
  }
  return `${sign}${mantissa}×${powerOfTen(exponent)}`;
}

/** @param {number} exponent */
function powerOfTen(exponent) {
  const raised = String(Math.abs(exponent)).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  return `10${exponent < 0 ? "⁻" : ""}${raised}`;
}

/**
 * How far a value is from a reference, such as "+12 %".
 * @param {number} value
 * @param {number} reference
 */
export function formatDeviation(value, reference) {
  const percent = Math.round(100 * (value / reference - 1));
  if (percent >= 900) return `×${formatFactor(value / reference)}`;
  if (percent <= -90) return `÷${formatFactor(reference / value)}`;
  return `${percent > 0 ? "+" : percent < 0 ? "−" : ""}${Math.abs(percent)}\u00a0%`;
}

/**
 * From a thousand up, only the power of ten says anything.
 * @param {number} factor
 */
function formatFactor(factor) {
  const isSmall = factor < 999.5 || !Number.isFinite(factor);
  return isSmall ? formatNumber(factor, 2) : powerOfTen(Math.round(Math.log10(factor)));
}

/**
 * "a, b and c", without those that do not apply.
 * @param {(string | false | null | undefined)[]} names
 */
export function formatList(names) {
  return LIST.format(names.filter((name) => typeof name === "string"));
}

/**
 * @param {number} value SI.
 * @param {Unit} unit
 */
export function inUnit(value, unit) {
  return (value - unit.offset) / unit.factor;
}

/**
 * @param {number} value In the unit.
 * @param {Unit} unit
 */
export function fromUnit(value, unit) {
  return value * unit.factor + unit.offset;
}

/**
 * @param {string} name
 * @param {Unit} unit
 */
export function withUnit(name, unit) {
  return unit.symbol ? `${name} (${unit.symbol})` : name;
}

/** Shows SI values in the unit system that the user chose. */
export class Units {
  /**
   * @param {Engine} engine
   * @param {() => UnitSystem} system
   */
  constructor(engine, system) {
    this.engine = engine;
    this.system = system;
  }

  /**
   * @param {MeasureId} measure
   * @param {number} magnitude A typical SI value.
   */
  unitFor(measure, magnitude) {
    return this.engine.displayUnit(magnitude, measure, this.system());
  }

  /**
   * @param {number | null | undefined} value
   * @param {MeasureId} measure
   * @param {number} [magnitude] Chooses the unit, so that several values can share one.
   * @param {number} [digits]
   */
  show(value, measure, magnitude, digits) {
    if (typeof value !== "number" || !Number.isFinite(value)) return NONE;
    const unit = this.unitFor(measure, magnitude ?? value);
    // Without its sign, a rise in °F would read as a temperature.
    const sign = measure === "temperatureStep" && value > 0 ? "+" : "";
    return `${sign}${formatNumber(inUnit(value, unit), digits)}\u00a0${unit.symbol}`.trimEnd();
  }

  /**
   * A limit as the text of a field, in three digits that lie on its safe side.
   * @param {number} value
   * @param {MeasureId} measure
   * @param {"lowest" | "highest"} kind
   */
  writeLimit(value, measure, kind) {
    const unit = this.unitFor(measure, value);
    const number = inUnit(value, unit);
    const step = 10 ** (Math.floor(Math.log10(Math.abs(number) || 1)) - 2);
    // A limit that is already round must not move for the last bit of a conversion.
    const steps = Number((number / step).toPrecision(10));
    const safe = step * (kind === "lowest" ? Math.ceil(steps) : Math.floor(steps));
    return `${Number(safe.toPrecision(4))} ${unit.symbol}`.trimEnd();
  }

  /** @type {Units["writeLimit"]} The same limit, to be read. */
  showLimit(value, measure, kind) {
    return this.show(this.read(this.writeLimit(value, measure, kind), measure), measure, value);
  }

  /**
   * "90.0 nm to 120 nm", or one value if both ends would read the same.
   * @param {number[]} ends
   * @param {MeasureId} measure
   * @param {number} [magnitude]
   */
  range(ends, measure, magnitude) {
    return [...new Set(ends.map((end) => this.show(end, measure, magnitude)))].join(" to ");
  }

  /**
   * A quantity of a request, in SI.
   * @param {number | string} quantity
   * @param {MeasureId} measure
   */
  read(quantity, measure) {
    if (typeof quantity === "number") return quantity;
    return this.engine.readQuantity(quantity, measure).reading.value;
  }

  /**
   * A computed value as the text of a field.
   * @param {number} value
   * @param {MeasureId} measure
   * @param {number} [digits] The significant ones to keep of the SI value.
   */
  write(value, measure, digits) {
    return this.engine.writeQuantity(Number(value.toPrecision(digits)), measure, this.system());
  }
}

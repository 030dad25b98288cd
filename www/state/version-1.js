// Inputs of version 1, in which several tools had their own sliding, roughness and constants of the
// oil. Where two of them meet in one input, the one that gave the stored tool's answer wins.

/** @import { Values } from "./inputs.js" */
/** @import { Migrated } from "./migration.js" */

/** @type {(from: string, to: string, ends: string[]) => Values} */
const moved = (from, to, ends) => Object.fromEntries(ends.map((end) => [from + end, to + end]));

const ROUGHNESS_ENDS = ["", "-as", "-ra1", "-ra2", "-rz1", "-rz2", "-rq1", "-rq2"];
const SUMMIT_ROUGHNESS = moved("summit-roughness", "roughness", ROUGHNESS_ENDS);
const OF_QUICK_MODEL = {
  "oil-beta": "heat-beta",
  "oil-conductivity": "heat-conductivity",
  "traction-limiting-stress-slope": "limit-slope",
  "traction-limiting-stress-ambient": "limit-ambient",
  ...moved("traction-carreau-", "thinning-carreau-", ["stress", "a", "n", "plateau"]),
  ...moved("traction-habchi-", "thinning-habchi-", ["stress", "a", "n"]),
};
/** @type {Values} */
const RETIRED = {
  ...SUMMIT_ROUGHNESS,
  ...OF_QUICK_MODEL,
  "eyring-stress": "thinning-eyring-stress",
  "inlet-heating": "heating",
  starvation: "oil-supply",
  "oil-layer": "supply-layer",
  "roughness-terms": "hardness",
  "traction-thermal": "heating",
  "traction-capped": "limiting-stress",
  "traction-limit": "limit-slope",
  "traction-sliding": "speed-entry",
  "traction-slide-roll-ratio": "sliding",
  "traction-sliding-speed": "sliding-speed",
  "stribeck-srr": "sliding",
  "asperity-sliding-from": "speed-entry",
};

/**
 * Guesses that a link holds although nobody typed them, in SI and in US units. An empty field now
 * stands for the oil's own value, or for a guess.
 * @type {Record<string, string[]>}
 */
export const GUESSES = {
  "eyring-stress": ["5 MPa", "725.189 psi"],
  "oil-beta": ["0.02 /K", "0.0111111 /°F"],
  "oil-conductivity": ["0.14 W/(m·K)", "0.0808905 Btu/(h·ft·°F)"],
  "starvation-exponent": ["3"],
  "traction-limiting-stress-slope": ["0.075"],
  "traction-limiting-stress-ambient": ["0 MPa", "0 psi"],
  "traction-carreau-stress": ["7 MPa", "1.015264 ksi"],
  "traction-carreau-a": ["2"],
  "traction-carreau-n": ["0.463"],
  "traction-carreau-plateau": ["0"],
  "traction-habchi-stress": ["7 MPa", "1.015264 ksi"],
  "traction-habchi-a": ["5"],
  "traction-habchi-n": ["0.35"],
};

/** @type {Record<string, Values>} */
const MACHINES = {
  bearing: { by: "inside", load: "296 N", "axial-load": "", speed: "10000 r/min" },
  gears: {
    ...{ module: "4.5 mm", width: "14 mm", teeth1: "16", teeth2: "24", helix: "0 °" },
    ...{ shift1: "0.1817", shift2: "0.1715", roughness: "500 nm" },
    ...{ torque: "200 N·m", speed: "1000 r/min" },
  },
};
const OWN_GEOMETRY = ["bearing-by", "bearing-designation", "bearing-bore", "gears-module"];
const SUMMITS = { radius: "93 µm", density: "25500", spread: "18 nm", offset: "18 nm" };
const OIL_TEMPERATURE = "70 °C";

class Upgrade {
  /** @type {Values} */
  defaults = {};
  /** @type {Values} It is asked for any name that an author writes. */
  renamed = Object.assign(Object.create(null), RETIRED);

  /**
   * @param {string} tool
   * @param {Values} stored
   */
  constructor(tool, stored) {
    this.tool = tool;
    this.stored = stored;
    const kept = Object.entries(stored).filter(([key]) => !Object.hasOwn(RETIRED, key));
    /** @type {Values} */
    this.values = Object.fromEntries(kept);
  }

  /** @param {string} key A choice, which may be in any letter case. */
  choice(key) {
    return this.stored[key]?.toLowerCase();
  }

  /** @param {string} key */
  typed(key) {
    return GUESSES[key]?.includes(this.stored[key]) ? undefined : this.stored[key];
  }

  /**
   * @param {string} key A retired one.
   * @param {boolean} wins Whether it gave the answer, and so replaces what its successor holds.
   */
  move(key, wins) {
    const [text, successor] = [this.typed(key), RETIRED[key]];
    if (text && (wins || !this.values[successor])) this.values[successor] = text;
  }

  /** @type {(prefix: string, texts: Values) => void} */
  fill(prefix, texts) {
    for (const [name, text] of Object.entries(texts)) this.defaults[prefix + name] = text;
  }

  hasMeanSpeed() {
    const given = ["mean-speed", "sliding"].some((key) => key in this.stored);
    return (this.choice("speed-entry") ?? (given && !this.stored.u1 && "mean")) === "mean";
  }

  isRolling() {
    const { u1 = "1 m/s", u2 = "1 m/s", sliding = "0" } = this.stored;
    return this.hasMeanSpeed() ? !/[1-9]/.test(sliding) : u1 === u2;
  }

  /**
   * Gives the contact a tool's own sliding. Its mean speed stays.
   * @param {"sliding" | "sliding-speed"} key
   * @param {string} text
   */
  slide(key, text) {
    if (this.hasMeanSpeed()) this.values["mean-speed"] ??= "1 m/s";
    else {
      // Without a value, the mean speed is that of the two.
      delete this.values["mean-speed"];
      this.fill("u", { 1: "1 m/s", 2: "1 m/s" });
      this.renamed.u1 = this.renamed.u2 = "mean-speed";
    }
    const ratio = key === "sliding" ? Number(text.replace(",", ".") || NaN) : NaN;
    this.values[key] = Number.isFinite(ratio) ? `${Number((100 * ratio).toPrecision(12))} %` : text;
    this.values["speed-entry"] = key === "sliding" ? "mean" : "difference";
  }
}

/**
 * @param {string} tool
 * @param {Values} stored
 * @returns {Migrated}
 */
export function fromVersion1(tool, stored) {
  const upgrade = new Upgrade(tool, stored);
  for (const step of [oil, machines, corrections, friction, stribeck, peaksAndWaves]) step(upgrade);
  const { values, defaults, renamed } = upgrade;
  return { values, defaults, renamed };
}

/** @param {Upgrade} upgrade */
function oil(upgrade) {
  const { tool, stored, values } = upgrade;
  if (tool === "oil") upgrade.fill("oil-", { entry: "grade" });
  // A measured α was meant for the running temperature.
  for (const prefix of ["", "bearing-own-", "gears-own-"]) {
    if (!stored[`${prefix}oil-alpha`]) continue;
    values[`${prefix}oil-alpha-temperature`] ??=
      stored[`${prefix}oil-temperature`] ?? OIL_TEMPERATURE;
  }
  const hadOwnStress = ["stribeck", "asperity", "waviness"].includes(tool);
  upgrade.move("eyring-stress", hadOwnStress);
  if (hadOwnStress && upgrade.typed("eyring-stress")) values["thinning-law"] = "eyring";
}

/** @param {Upgrade} upgrade */
function machines(upgrade) {
  const { tool, stored } = upgrade;
  for (const [id, usual] of Object.entries(MACHINES)) {
    if (id !== tool && !Object.keys(stored).some((key) => key.startsWith(`${id}-`))) continue;
    upgrade.fill(`${id}-`, { ...usual, own: "shared" });
    if (upgrade.choice(`${id}-own`) === "own")
      upgrade.fill(`${id}-own-oil-`, {
        entry: "direct",
        grade: "68",
        temperature: OIL_TEMPERATURE,
      });
    // The two published examples keep their own steel.
    const isExample = OWN_GEOMETRY.every((key) => !key.startsWith(id) || !stored[key]);
    for (const n of [1, 2]) {
      const isCustom = isExample || upgrade.choice(`${id}-material${n}`) === "custom";
      if (isCustom || stored[`${id}-e${n}`] || stored[`${id}-poisson${n}`])
        upgrade.fill(`${id}-`, { [`material${n}`]: "custom", [`e${n}`]: "206 GPa" });
    }
  }
}

/** @param {Upgrade} upgrade The published corrections had inputs of their own. */
function corrections(upgrade) {
  const { tool, stored, values } = upgrade;
  const isStarved = tool === "film" && upgrade.choice("starvation") === "on";
  if (isStarved && upgrade.choice("oil-supply") !== "on") {
    values["oil-supply"] = "on";
    values["supply-layer"] = stored["oil-layer"] ?? "500 nm";
  } else upgrade.move("oil-layer", false);
  if (!upgrade.typed("starvation-exponent")) delete values["starvation-exponent"];
  if (upgrade.choice("roughness-terms") === "on") values.hardness ??= "2.3 GPa";
}

/** @param {Upgrade} upgrade */
function friction(upgrade) {
  const { tool, stored, values } = upgrade;
  const isQuick = tool === "traction" && upgrade.choice("traction-method") !== "solver";
  const law = upgrade.choice("traction-law");
  const isLimited = law === "bair-winer" || law === "elsharkawy-hamrock";
  const isDirect = (upgrade.choice("oil-entry") ?? "direct") === "direct";

  upgrade.move("traction-limit", tool === "traction" && !isQuick);
  for (const key of Object.keys(OF_QUICK_MODEL)) {
    // Elsewhere, a data sheet's own β overruled the typed one.
    if (key !== "oil-beta" || isQuick || isDirect) upgrade.move(key, isQuick);
  }
  if (upgrade.choice("traction-capped") === "on") values["limiting-stress"] = "on";
  if (law !== "usual" && !isLimited) delete values["traction-law"];
  if (tool === "traction") tractionSliding(upgrade);
  if (!isQuick) return;

  upgrade.move("eyring-stress", true);
  upgrade.move("traction-thermal", true);
  if (isDirect && stored["oil-beta"]) values["heat-beta"] = stored["oil-beta"];
  if (law && law !== "usual") {
    values["shear-thinning"] = law === "newtonian" ? "off" : "on";
    if (!isLimited && law !== "newtonian") values["thinning-law"] = law;
  }
  const isElastic = upgrade.choice("traction-elastic") === "on";
  if (isLimited || isElastic || stored["traction-film"])
    upgrade.fill("traction-", { method: "quick" });
}

/** @param {Upgrade} upgrade */
function tractionSliding(upgrade) {
  const { "traction-sliding-speed": speed, "traction-slide-roll-ratio": ratio } = upgrade.stored;
  const implied = speed ? "speed" : ratio || upgrade.isRolling() ? "ratio" : "contact";
  const given = upgrade.choice("traction-sliding") ?? implied;
  if (given === "speed") upgrade.slide("sliding-speed", speed ?? "0.1 m/s");
  else if (given !== "contact") upgrade.slide("sliding", ratio ?? "0.1");
}

/** @param {Upgrade} upgrade */
function stribeck(upgrade) {
  const { tool, stored, values } = upgrade;
  const keys = Object.keys(SUMMIT_ROUGHNESS).filter((key) => key in stored);
  const hasShared = Object.values(SUMMIT_ROUGHNESS).some((key) => key in stored);
  if (keys.length > 0 && (tool === "stribeck" || !hasShared)) {
    for (const key of Object.values(SUMMIT_ROUGHNESS)) delete values[key];
    for (const key of keys) upgrade.move(key, true);
    upgrade.fill("roughness", { "": "25 nm" });
  }
  if (tool !== "stribeck") return;
  if (keys.length > 0 || !hasShared) {
    upgrade.fill("summit-", SUMMITS);
    upgrade.fill("roughness", { "": "25 nm" });
  }
  const ratio = stored["stribeck-srr"] ?? (upgrade.isRolling() && "2");
  if (ratio) upgrade.slide("sliding", ratio);
}

/** @param {Upgrade} upgrade */
function peaksAndWaves(upgrade) {
  const { tool, stored, values } = upgrade;
  const isInContact = upgrade.choice("asperity-surroundings") !== "typed";
  const isOwnSliding = isInContact && upgrade.choice("asperity-sliding-from") !== "contact";
  if (tool === "asperity" && isOwnSliding && stored["asperity-sliding"] && !upgrade.isRolling()) {
    upgrade.slide("sliding-speed", stored["asperity-sliding"]);
    upgrade.renamed["asperity-sliding"] = "sliding-speed";
  }
  if (tool === "asperity" && isInContact && !isOwnSliding && upgrade.isRolling())
    values["asperity-sliding"] = "0 m/s";
  const rheology = upgrade.choice("waviness-rheology");
  if (rheology !== "newtonian" && rheology !== "shear-limited") return;
  delete values["waviness-rheology"];
  if (tool === "waviness") values["shear-thinning"] = rheology === "newtonian" ? "off" : "on";
}

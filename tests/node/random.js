// Seeded contacts and machines of the kinds that users bring.

/** Park and Miller's generator, with ways to draw from it. */
export function seeded(seed) {
  let state = 48271 * seed;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return {
    /** Evenly in the logarithm, in three digits as a user would type it. */
    between: (low, high) => Number((low * (high / low) ** next()).toPrecision(3)),
    oneOf: (choices) => choices[Math.floor(next() * choices.length)],
  };
}

export const celsius = (degrees) => degrees + 273.15;

export const gradeOil = (grade, degrees, family = "mineral") => ({
  dataSheet: { grade, family, temperature: celsius(degrees) },
});

export function randomOil({ between, oneOf }) {
  const family = oneOf(["mineral", "mineral", "pao", "pag"]);
  return gradeOil(oneOf([32, 68, 150, 320]), between(35, 95), family);
}

export function randomContact(random, kind = random.oneOf(["point", "line"])) {
  const { between, oneOf } = random;
  const [rx, speed, sliding] = [between(0.006, 0.025), between(0.5, 12), oneOf([0, 0.1, 0.5, 1])];
  const [u1, u2] = [1, -1].map((sign) =>
    Number((speed * (1 + (sign * sliding) / 2)).toPrecision(3)),
  );
  return {
    geometry: kind === "line" ? { kind, rx, length: 0.01 } : { kind, rx, ry: rx },
    load: kind === "line" ? between(1000, 6000) : between(20, 200),
    ...{ modulus: 231e9, u1, u2, roughness: between(40e-9, 300e-9), lubricant: randomOil(random) },
  };
}

export const randomGears = (random) => ({
  module: random.oneOf([0.002, 0.003, 0.005]),
  pressureAngle: "20°",
  helixAngle: random.oneOf([0, "15°"]),
  pinion: { teeth: random.oneOf([19, 23, 31]) },
  wheel: { teeth: random.oneOf([47, 71]) },
  width: 0.04,
  torque: random.between(50, 300),
  speed: random.between(60, 900),
  roughness: random.between(150e-9, 400e-9),
  lubricant: randomOil(random),
});

export const randomBearing = (random) => ({
  designation: random.oneOf(["6205", "NU 210", "22212", "30208"]),
  radialLoad: random.between(1500, 5000),
  innerSpeed: random.between(20, 300),
  grease: random.oneOf([false, false, true]),
  lubricant: randomOil(random),
});

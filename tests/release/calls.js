// Calls that a program may make by the manual of a release. A second one spells out the options.

const bytes = (text) => new TextEncoder().encode(text);
const LAWS = {
  alphaKind: "asymptotic",
  pressureLaw: "roelands",
  roelands: { pressure: "196 MPa" },
  densityLaw: "dowson-higginson",
};
const OIL = { viscosity: 0.04, alpha: 20e-9 };
const BALL = {
  geometry: { kind: "point", rx: 0.0127, ry: 0.0127 },
  ...{ modulus: 226e9, load: 20, u1: 1.2, u2: 0.8, roughness: 40e-9, lubricant: OIL },
};
const ROLLER = { ...BALL, geometry: { kind: "line", rx: 0.01, length: 0.01 }, load: 2000 };
const SHEET = { grade: 68, viscosityIndex: 100, density15: 870, temperature: 343 };
const LIGHT = { wavelength: 600e-9, refractiveIndex: 1.5 };
const PEAK = {
  ...{ shape: "sphere", amplitude: 300e-9, radius: 100e-6, slope: 0.1, modulus: 226e9 },
  ...{ surroundingFilm: 200e-9, surroundingPressure: 200e6, slidingSpeed: 0.1 },
  ...{ lubricant: OIL, eyringStress: 5e6 },
};
const MATERIALS = { modulus: 226e9, lubricant: OIL, roughness: 1e-7 };
const PLANE = { kind: "point", P: [5, 30], S: [3, 15] };
const FILMS = bytes("speed (m/s),hc (nm),hmin (nm)\n0.5,140,80\n1,220,130\n2,350,210\n");
const PROFILE = bytes("x (µm),z (nm)\n0,1\n1,-2\n2,3\n3,0\n");
const GREYS = bytes(Array.from({ length: 99 }, (_, i) => 120 + 80 * Math.cos(i / 5)).join("\n"));

/** Arguments whose last is `given`, and the same with `defaults` in it. */
const withDefaults = (before, given, defaults, ...after) => [
  [...before, given, ...after],
  [...before, { ...given, ...defaults }, ...after],
];

export function releasedCalls(engine) {
  const { field } = engine.solve(BALL).details;
  const { picture, pixelSize } = engine.interferogram(field, { ...LIGHT, size: 200 });
  const surface = engine.gaussianSurface({ rq: 40e-9, correlationLength: 1e-5, nx: 64 });
  return {
    hertz: [[BALL]],
    parameters: withDefaults([], BALL, { lubricant: { ...OIL, ...LAWS } }),
    film: [[BALL]],
    filmSweep: withDefaults([BALL], { variable: "load" }, { span: 10, points: 41 }),
    solve: withDefaults([BALL], {}, { tolerance: 0.01, maxGrid: 512, domainScale: 1 }),
    models: [[]],
    materials: [[]],
    oil: withDefaults([], SHEET, { family: "mineral" }),
    corrections: withDefaults(
      [ROLLER],
      {
        heating: { conductivity: 0.14, beta: 0.03 },
        starvation: { oilLayer: 2e-7 },
        hardness: 2e9,
      },
      { starvation: { oilLayer: 2e-7, exponent: 3 } },
    ),
    solveFor: withDefaults([BALL], { unknown: "speed", lambda: 3 }, { source: "formula" }),
    batch: withDefaults([bytes("Load (N)\n50\n-1"), BALL], {}, { source: "formula" }),
    bearing: withDefaults(
      [],
      {
        ...{ kind: "ball", elementDiameter: 0.008, pitchDiameter: 0.034, elements: 8 },
        ...{ innerConformity: 0.52, outerConformity: 0.53, radialLoad: 900, innerSpeed: 300 },
        ...MATERIALS,
      },
      { clearance: "normal", contactAngle: 0, outerSpeed: 0 },
    ),
    spurGears: withDefaults(
      [],
      {
        ...{ module: 0.004, pressureAngle: "20°", pinion: { teeth: 20 }, wheel: { teeth: 30 } },
        ...{ width: 0.02, torque: 200, speed: 150, ...MATERIALS },
      },
      { pinion: { teeth: 20, profileShift: 0 } },
    ),
    kapitzaMap: withDefaults([], PLANE, {
      ...{ D: 1, source: "recommended", quantity: "central", scale: "kapitza", size: [13, 11] },
      ...{ modulus: 226e9, lubricant: { viscosity: 0.04, alpha: 22e-9, alphaKind: "initial" } },
    }),
    mapOverlays: [[PLANE]],
    operatingPoint: [[BALL, { P: 10, S: 8 }]],
    inletTheory: [[ROLLER]],
    inletCurves: [[]],
    inletOverlay: [[ROLLER]],
    inletSweep: [[ROLLER]],
    traction: withDefaults(
      [BALL],
      {},
      {
        ...{ law: "eyring", capped: false, thermal: true, elastic: false, conductivity: 0.14 },
        ...{ beta: 0.02, eyringStress: 5e6, carreauPlateau: 0, limitExponent: 2 },
        carreau: { stress: 7e6, a: 2, n: 0.463 },
        habchi: { stress: 7e6, a: 5, n: 0.35 },
        limitingStress: { ambient: 0, slope: 0.075 },
      },
    ),
    tractionCurve: [[BALL]],
    waviness: withDefaults(
      [BALL],
      { amplitude: 1e-7, wavelength: 5e-5 },
      { shape: "wave", surface: "first", rheology: "newtonian", eyringStress: 5e6, time: 0.5 },
    ),
    asperityFilm: withDefaults([], PEAK, { starved: true }),
    asperityProfile: [[PEAK]],
    asperitySweep: [[PEAK, { variable: "amplitude" }]],
    asperitySurroundings: [[BALL, { position: 0.5 }]],
    bumpPressure: [[{ amplitude: 1e-7, wavelength: 1e-4, modulus: 226e9 }]],
    eyringLineFilm: [
      [
        {
          ...{ radius: 1e-4, length: 1e-3, load: 1, slidingSpeed: 0.1 },
          ...{ modulus: 226e9, viscosity: 10, eyringStress: 5e6 },
        },
      ],
    ],
    stribeck: withDefaults(
      [BALL],
      {
        summits: {
          ...{ radius: 93e-6, perSquareMillimetre: 25500 },
          ...{ spread: 18e-9, offset: 18e-9, roughness: 25e-9 },
        },
        eyringStress: 5e6,
      },
      {
        ...{ boundaryFriction: 0.13, slideRollRatio: 2, sumSpeeds: [1e-5, 10], points: 50 },
        onlyPiezoviscous: false,
      },
    ),
    gaussianSurface: withDefaults(
      [],
      { rq: 4e-8, correlationLength: 1e-5 },
      { correlationLengthY: 1e-5, nx: 256, ny: 256, step: 2.5e-6, seed: 1 },
    ),
    analyseSurface: withDefaults(
      [surface],
      {},
      { form: "plane", surface: "first", motion: "x", counterface: "smooth" },
      BALL,
    ),
    readSurface: [[PROFILE]],
    previewSurface: [[PROFILE]],
    readMeasurements: [[FILMS]],
    previewMeasurements: [[FILMS]],
    compareMeasurements: withDefaults(
      [BALL, engine.readMeasurements(FILMS)],
      {},
      { film: "central", solver: false },
    ),
    simulateMeasurements: withDefaults(
      [BALL],
      {},
      { speeds: [0.2, 2], points: 12, scatter: 0.03, seed: 1 },
    ),
    fringeFilm: [[{ ...LIGHT, intensity: 100, order: 2, min: 0, max: 255, zeroFilmIntensity: 9 }]],
    interferogram: withDefaults(
      [field],
      { ...LIGHT, noise: 1 },
      { zeroFilmLevel: -1, size: 480, gradient: 0, seed: 1 },
    ),
    analyseFringes: withDefaults(
      [picture],
      { ...LIGHT, pixelSize, predictedFilm: 2.5e-7 },
      { zeroFilmLevel: -1, centre: [99.5, 99.5], flowAngle: 0, corrections: [] },
    ),
    readGreyColumn: [[GREYS]],
    filmSection: [[field, [0], [0]]],
    readQuantity: [["40 Pa·s", "viscosity"]],
    writeQuantity: [[0.0127, "size", "us"]],
    displayUnit: [[1e-7, "film", "si"]],
    unitMenu: [["force"]],
    maxBatchBytes: [[]],
    maxFileBytes: [[]],
    maxMeasurementBytes: [[]],
  };
}

// The four engines, and which functions each exports. All are linked from the objects of one
// compilation, and the linker leaves out what an engine's exports do not reach.

import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

/** All that the first answer calls. It counts against the download budget. */
const CORE = [
  ...["hertz", "parameters", "film", "filmSweep", "estimateRealFilm", "models", "materials"],
  ...["oil", "likeOil", "fluids", "isoGrades", "corrections", "doubts", "compositeRoughness"],
  ...["readQuantity", "writeQuantity", "displayUnit", "unitMenu", "drawChart"],
];
/** The rest of the film tool. It draws too, since the core is built for size and is slower. */
const SOLVER = [
  ...["follow", "solve", "simulate", "subsurfaceStress", "starvedDecay", "interferogram"],
  "drawChart",
];
/** Only the whole engine has these, so they load with the first file. */
const READERS = [
  ...["readSurface", "previewSurface", "readMeasurements", "previewMeasurements", "sheetNames"],
  ...["readCases", "batch", "readRigFile", "readFriction"],
  ...["readPicture", "readGreyColumn", "readCalibration", "analyseColours"],
];

/** wasm-bindgen gives a function two symbols, and ends both with a hash. */
const EXPORT = /^--export(?:-if-defined)? (?:__wbindgen_describe_)?([a-z][A-Za-z]*)_[0-9a-f]{16}$/;
const BINDGEN_OPTIONS = [
  "--target=web",
  "--out-dir=dist",
  "--remove-name-section",
  "--remove-producers-section",
];
const WASM_FEATURES = [
  ...["simd", "bulk-memory", "nontrapping-float-to-int"],
  ...["sign-ext", "reference-types", "multivalue"],
].map((feature) => `--enable-${feature}`);

/**
 * Each engine's exports. It throws if a list names a function that the crate lacks.
 * @param {string[]} api Every function of the crate.
 */
export function chooseExports(api) {
  const missing = [...CORE, ...SOLVER, ...READERS].filter((name) => !api.includes(name));
  if (missing.length > 0) throw new Error(`src/wasm/ does not export ${missing.join(", ")}.`);
  return {
    "oilfilm-core": CORE,
    "oilfilm-solver": SOLVER,
    "oilfilm-tools": api.filter((name) => !READERS.includes(name)),
    oilfilm: api,
  };
}

/**
 * @typedef {object} Step
 * @property {(engine: string) => boolean} links Which engines it makes.
 * @property {string} [library] What it links in place of the compilation's objects.
 * @property {number} [inlinedSize] For wasm-opt: the largest function to inline into its one caller.
 */

/** @type {Record<string, Step>} */
const STEPS = {
  quick: { links: () => true },
  // With no limit, the solver's loops grow too large for V8, and run a sixth slower.
  fast: { links: (engine) => engine !== "oilfilm-core", inlinedSize: 300 },
  // Functions that are left apart gzip 3 KB smaller.
  small: { links: (engine) => engine === "oilfilm-core", library: "liboilfilm.a", inlinedSize: 0 },
};

/**
 * @param {Step} step
 * @param {string} built Cargo's folder. It has objects.tar, which the linker's `--reproduce` wrote
 *   with its inputs and its options.
 * @param {string} folder For the work. The engines end in `dist` inside it.
 */
async function linkEngines({ links, library, inlinedSize }, built, folder) {
  /** @type {(command: string, args: string[]) => Promise<unknown>} */
  const run = (command, args) => promisify(execFile)(command, args, { cwd: folder });
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await run("tar", ["-xf", join(built, "objects.tar"), "--strip-components=1"]);
  let options = readFileSync(join(folder, "response.txt"), "utf8").split("\n");
  const api = new Set(options.flatMap((option) => EXPORT.exec(option)?.[1] ?? []));
  api.delete("start");
  if (library) {
    // It lacks the descriptions of the imports that only other engines use.
    options = options.map((option) => option.replace(/^--export(?= __wb)/, "--export-if-defined"));
    options = [
      ...options.filter((one) => one.startsWith("-")),
      JSON.stringify(join(built, library)),
    ];
  }

  /** @type {Record<string, string[]>} */
  const routes = {};
  for (const [engine, exports] of Object.entries(chooseExports([...api]))) {
    if (!links(engine)) continue;
    const isLeftOut = (name = "") => api.has(name) && !exports.includes(name);
    const own = options.filter((option) => !isLeftOut(EXPORT.exec(option)?.[1]));
    writeFileSync(join(folder, "options.txt"), own.join("\n"));
    await run(process.env.WASM_LD ?? "wasm-ld", ["@options.txt", "-o", `${engine}.wasm`]);
    const types = engine === "oilfilm" ? "--typescript" : "--no-typescript";
    await run("wasm-bindgen", [`${engine}.wasm`, types, ...BINDGEN_OPTIONS]);
    const file = join(folder, `dist/${engine}_bg.wasm`);
    rmSync(`${file}.d.ts`, { force: true });
    if (inlinedSize !== undefined) {
      const inlining = `--one-caller-inline-max-function-size=${inlinedSize}`;
      await run("wasm-opt", [file, "-o", file, "-O2", inlining, ...WASM_FEATURES]);
    }
    const found = WebAssembly.Module.exports(await WebAssembly.compile(readFileSync(file)));
    routes[engine] = found.map(({ name }) => name).filter((name) => api.has(name));
  }
  const { "oilfilm-solver": solver, "oilfilm-tools": tools } = routes;
  const table = `export const EXPORTS = ${JSON.stringify({ solver, tools })};\n`;
  if (solver) writeFileSync(join(folder, "dist/exports.js"), table);
  writeFileSync(join(folder, "done"), "");
}

const SCRIPT = fileURLToPath(import.meta.url);
if (process.argv[1] === SCRIPT) {
  const [name, built] = [process.argv[2], resolve(process.argv[3])];
  if (name === "core-flags") {
    console.log(["--cfg=export_some", ...CORE.map((name) => `--cfg=export="${name}"`)].join(" "));
  } else {
    const [step, folder] = [STEPS[name], join(built, "engines", name)];
    const changed = (path = "") => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const inputs = [SCRIPT, join(built, step.library ?? "objects.tar")];
    const isStale = inputs.some((input) => changed(input) >= changed(join(folder, "done")));
    if (isStale) await linkEngines(step, built, folder);
  }
}

// The four engines, and which functions each exports. All are linked from the objects of one
// compilation, and the linker leaves out what an engine's exports do not reach.

import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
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
const EXPORT = /^--export (?:__wbindgen_describe_)?([a-z][A-Za-z]*)_[0-9a-f]{16}$/;
const WASM_FEATURES = [
  ...["simd", "bulk-memory", "nontrapping-float-to-int"],
  ...["sign-ext", "reference-types", "multivalue"],
];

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
 * @param {string} objects What the linker's `--reproduce` wrote: its inputs, and its options.
 * @param {string} folder For the work, with the engines in `dist` inside it.
 * @param {string} [smallCore] A library, built for size, to link the core from.
 */
async function linkEngines(objects, folder, smallCore) {
  /** @type {(command: string, ...args: string[]) => Promise<unknown>} */
  const run = (command, ...args) => promisify(execFile)(command, args, { cwd: folder });
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  await run("tar", "-xf", objects, "--strip-components=1");
  const options = readFileSync(join(folder, "response.txt"), "utf8").split("\n");
  const symbols = new Set(options.flatMap((option) => EXPORT.exec(option)?.[1] ?? []));
  symbols.delete("start");

  const engines = Object.entries(chooseExports([...symbols]));
  const linked = engines.map(async ([engine, exports]) => {
    const isLeftOut = (name = "") => symbols.has(name) && !exports.includes(name);
    let own = options.filter((option) => !isLeftOut(EXPORT.exec(option)?.[1]));
    const isSmall = smallCore && exports === CORE;
    if (isSmall) {
      // It lacks the descriptions of the imports that only other engines use.
      own = own.map((option) => option.replace(/^--export(?= __wb)/, "--export-if-defined"));
      own = [...own.filter((option) => option.startsWith("-")), JSON.stringify(smallCore)];
    }
    writeFileSync(join(folder, `${engine}.txt`), own.join("\n"));
    await run(process.env.WASM_LD ?? "wasm-ld", `@${engine}.txt`, "-o", `${engine}.wasm`);
    await run(
      ...["wasm-bindgen", `${engine}.wasm`, "--target=web", "--out-dir=dist"],
      ...["--remove-name-section", "--remove-producers-section"],
      engine === "oilfilm" ? "--typescript" : "--no-typescript",
    );
    // The engines that are built for speed gain neither speed nor size from it.
    if (!isSmall) return;
    const file = `dist/${engine}_bg.wasm`;
    await run(
      // Functions that are left apart gzip 3 KB smaller.
      ...["wasm-opt", file, "-o", file, "-O2", "--one-caller-inline-max-function-size=0"],
      ...WASM_FEATURES.map((feature) => `--enable-${feature}`),
    );
  });
  await Promise.all(linked);
  rmSync(join(folder, "dist/oilfilm_bg.wasm.d.ts"));

  /** @param {string} engine */
  const exportsOf = async (engine) => {
    const module = await WebAssembly.compile(readFileSync(join(folder, `dist/${engine}_bg.wasm`)));
    const names = WebAssembly.Module.exports(module).map(({ name }) => name);
    return names.filter((name) => symbols.has(name));
  };
  const routes = {
    solver: await exportsOf("oilfilm-solver"),
    tools: await exportsOf("oilfilm-tools"),
  };
  writeFileSync(
    join(folder, "dist/exports.js"),
    `export const EXPORTS = ${JSON.stringify(routes)};\n`,
  );
}

const SCRIPT = fileURLToPath(import.meta.url);
if (process.argv[1] === SCRIPT) {
  const [task, ...paths] = process.argv.slice(2);
  if (task === "core-flags") {
    console.log(["--cfg=export_some", ...CORE.map((name) => `--cfg=export="${name}"`)].join(" "));
  } else {
    const [folder, objects, smallCore] = paths.map((path) => resolve(path));
    const changed = (path = "") => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const linked = changed(join(folder, "dist/exports.js"));
    if ([SCRIPT, objects, smallCore].some((input) => changed(input) >= linked)) {
      await linkEngines(objects, folder, smallCore);
    }
    cpSync(join(folder, "dist"), "dist", { recursive: true });
  }
}

// Joins the scripts of dist/ that always load together, and minifies them and the styles. Whatever
// is loaded by its address stays at that address.

import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { build } from "esbuild";
import { GENERATED, importedBy } from "./imports.js";
import { DIST } from "./static-server.js";

const ROOTS = ["app.js", "embed.js", "frame.js", "engine/worker.js"];
const GUARDS = ["embed.js", "frame.js"];
/** The tests import these. */
const ALSO_KEPT = ["tools/index.js", "engine/load.js", "engine/pool.js"];

/** @type {import("esbuild").BuildOptions} */
const OPTIONS = {
  absWorkingDir: DIST,
  outbase: ".",
  outdir: ".",
  allowOverwrite: true,
  minifyIdentifiers: true,
  minifyWhitespace: true,
  charset: "utf8",
  tsconfigRaw: {},
};

const entries = new Set([...ROOTS, ...ALSO_KEPT]);
const modules = await importedBy(DIST, ROOTS, (_, { kind, path }) => {
  if (kind === "dynamic-import") entries.add(path);
  return !GENERATED.includes(path);
});
const { outputFiles = [] } = await build({
  ...OPTIONS,
  entryPoints: [...entries],
  bundle: true,
  external: GENERATED.map((name) => `*/${name}`),
  splitting: true,
  format: "esm",
  // One folder down, as is every module that finds a file by `import.meta.url`.
  chunkNames: "parts/[hash]",
  write: false,
});

for (const path of modules) rmSync(join(DIST, path));
await build({ ...OPTIONS, entryPoints: ["**/*.js", "**/*.css"] });
for (const { path, contents } of outputFiles) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}
// Browsers that are too old must still parse what tells them so. The rest may take shorter syntax.
const spared = await importedBy(DIST, GUARDS, (_, { kind }) => kind === "import-statement");
const bundled = outputFiles.map(({ path }) => relative(DIST, path));
const entryPoints = bundled.filter((path) => !spared.includes(path));
await build({ ...OPTIONS, entryPoints, minifySyntax: true });

const folders = readdirSync(DIST, { recursive: true, withFileTypes: true }).filter((one) =>
  one.isDirectory(),
);
for (const folder of folders
  .map(({ parentPath, name }) => join(parentPath, name))
  .sort()
  .reverse()) {
  if (readdirSync(folder).length === 0) rmSync(folder, { recursive: true });
}

// Lays out the npm package in the folder given. The widget goes in as source, for the user's bundler.

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { GENERATED, importedBy } from "./imports.js";

const ENGINES = ["", "-core", "-solver", "-tools"].flatMap((part) => [
  `oilfilm${part}.js`,
  `oilfilm${part}_bg.wasm`,
]);
const BUILT = [...ENGINES, ...GENERATED, "oilfilm.d.ts"];
const stage = resolve(process.argv[2]);

/**
 * @param {string} folder
 * @param {string[]} paths
 */
function copy(folder, paths) {
  for (const path of paths) cpSync(join(folder, path), join(stage, path), { recursive: true });
}

copy("npm", ["."]);
copy(".", ["LICENSE", "CHANGELOG.md", "docs"]);
copy("dist", BUILT);
const scripts = await importedBy(resolve("www"), ["widget/element.js", "engine/worker.js"]);
copy("www", ["styles", ...scripts]);

// The widget's types come from its JSDoc.
execFileSync("tsc", ["--project", "scripts/lib/widget-types.json", "--outDir", stage], {
  stdio: "inherit",
});

// Cargo.toml is the one place that states the version.
const metadata = execFileSync("cargo", ["metadata", "--no-deps", "--format-version=1"]);
const { version, description, license, keywords } = JSON.parse(String(metadata)).packages[0];
const manifest = JSON.parse(readFileSync("npm/package.json", "utf8"));
writeFileSync(
  join(stage, "package.json"),
  JSON.stringify({ ...manifest, version, description, license, keywords }, null, 2),
);

// Which scripts a script pulls in, as a bundler sees it.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

/** The build writes these, so the source folder has none. The npm package takes them whole. */
export const GENERATED = ["equations.js", "exports.js"];

/** @typedef {(from: string, to: import("esbuild").Metafile["inputs"][""]["imports"][0]) => boolean} Follow */

/**
 * @param {string} root
 * @param {string[]} entries Paths within `root`, as the result's are.
 * @param {Follow} follow Which imports count.
 */
export async function importedBy(root, entries, follow = () => true) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: entries,
    bundle: true,
    external: GENERATED.filter((name) => !existsSync(join(root, name))).map((name) => `*/${name}`),
    format: "esm",
    metafile: true,
    outdir: "unused",
    tsconfigRaw: {},
    write: false,
  });
  const found = new Set(entries);
  // A set's iterator also visits what is added on the way.
  for (const file of found) {
    for (const link of metafile.inputs[file].imports) {
      if (!link.external && follow(file, link)) found.add(link.path);
    }
  }
  return [...found];
}

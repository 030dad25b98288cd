// The made-up files of `tests/files/`, written into a new folder.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * @param {number} [side] The points along a side of each `surface.*`.
 * @returns {string} The folder, which lasts as long as this process.
 */
export function sampleFiles(side = 64) {
  const folder = mkdtempSync(join(tmpdir(), "oilfilm-"));
  process.once("exit", () => rmSync(folder, { recursive: true }));
  const args = ["run", "--quiet", "--example", "sample-files", folder, String(side)];
  execFileSync("cargo", args, { stdio: "inherit" });
  return folder;
}

// Opens a million points in each format, and ten million. Each file has a process of its own, as
// WebAssembly's memory never shrinks, and is timed on its first reading, as a user meets it.

import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { memory, oilfilm } from "../lib/engine.js";
import { sampleFiles } from "../lib/sample-files.js";
import { report } from "../lib/timing.js";

const megabytes = (/** @type {number} */ bytes) => `${(bytes / 1e6).toFixed(0)} MB`;

const path = process.argv[2];
if (path) {
  const bytes = readFileSync(path);
  const start = performance.now();
  const { nx, ny } = oilfilm.readSurface(bytes);
  const more = `${megabytes(memory.buffer.byteLength)}, from a file of ${megabytes(bytes.length)}`;
  report(`files: ${nx} × ${ny}, ${basename(path)}`, performance.now() - start, more);
} else {
  for (const side of [1000, 3162]) {
    const folder = sampleFiles(side);
    for (const name of readdirSync(folder).filter((name) => name.startsWith("surface."))) {
      const args = [fileURLToPath(import.meta.url), join(folder, name)];
      execFileSync(process.execPath, args, { stdio: "inherit" });
    }
  }
}

// A user's project in a temporary folder, and the packages that `scripts/package` wrote.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { oilfilm } from "../../scripts/lib/engine.js";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

export const CONTACT = {
  geometry: { kind: "point", rx: 0.0127, ry: 0.0127 },
  ...{ modulus: 231e9, load: 50, u1: 1, u2: 1, lubricant: { viscosity: 0.04, alpha: 20e-9 } },
};
/** The checkout's own answer, which every package must repeat. */
export const MINIMUM = oilfilm.film(CONTACT).minimum;

export function packageFile(extension) {
  const folder = join(CHECKOUT, "target/packages");
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(extension)),
  );
}

export function useProject() {
  const root = mkdtempSync(join(tmpdir(), "oilfilm-user-"));
  after(() => rmSync(root, { recursive: true }));
  return {
    root,
    write(files) {
      for (const [path, text] of Object.entries(files)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(join(root, path), text);
      }
    },
    run: (command, ...args) =>
      execFileSync(command, args, { cwd: root, encoding: "utf8", stdio: "pipe" }),
  };
}

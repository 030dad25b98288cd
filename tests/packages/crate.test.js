import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { CHECKOUT, MINIMUM, packageFile, useProject } from "./support.js";

const MAIN = `
use oilfilm::{Contact, Geometry, Lubricant};

fn main() -> Result<(), oilfilm::Error> {
    let contact = Contact {
        geometry: Geometry::Point { rx: 0.0127, ry: 0.0127 },
        modulus: 231e9,
        load: 50.0,
        u1: 1.0,
        u2: 1.0,
        lubricant: Lubricant::new(0.04, 20e-9),
        roughness: None,
    };
    println!("{:e}", oilfilm::film(&contact)?.minimum);
    Ok(())
}`;

const SETTINGS =
  '[dev-dependencies]\nserde_json = "1"\n[profile.dev]\ndebug = false\nincremental = false';

const project = useProject();

function assertUsable(source) {
  project.write({
    "src/main.rs": MAIN,
    "Cargo.toml": `[package]\nname = "user"\nedition = "2024"\n[dependencies]\noilfilm = { ${source} }\n${SETTINGS}`,
  });
  const minimum = Number(project.run("cargo", "run", "--quiet"));
  assert.ok(Math.abs(minimum / MINIMUM - 1) < 1e-12, `${minimum} against ${MINIMUM}`);
  const tree = project.run("cargo", "tree", "--target", "all", "--edges", "normal");
  assert.match(tree, /oilfilm v/);
  assert.doesNotMatch(tree, /wasm|js-sys|web-sys|tsify|canvas|console_error/);
}

test("the packed crate computes a film, with no browser dependency", () => {
  project.run("mkdir", "unpacked");
  project.run("tar", "-xzf", packageFile(".crate"), "-C", "unpacked", "--strip-components=1");
  assertUsable('path = "unpacked"');
});

test("the examples of release 0.1.0 compile against it, but for the changelog's step on `heated`", () => {
  const folder = join(CHECKOUT, "tests/release/examples");
  const names = readdirSync(folder);
  for (const name of names) {
    const code = readFileSync(join(folder, name), "utf8");
    project.write({
      [`examples/${name}`]: code.replace("found.heated.contacts", "found.film.contacts"),
    });
  }
  project.run("cargo", "build", "--quiet", "--examples");
  assert.equal(names.length, 5);
  assert.match(project.run("target/debug/examples/bearing"), /Inner raceway: \d+ nm.*VG 46/s);
});

test("the last commit computes a film too, from a git URL", () => {
  const commit = project.run("git", "-C", CHECKOUT, "rev-parse", "HEAD").trim();
  project.run("git", "clone", "--quiet", "--bare", CHECKOUT, "oilfilm.git");
  assertUsable(`git = "${pathToFileURL(project.root)}/oilfilm.git", rev = "${commit}"`);
});

// The names that the manual gives are there, and the calls of an earlier release still run.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { oilfilm } from "../../scripts/lib/engine.js";
import { finalResults, useSite } from "../browser/harness.js";
import { releasedCalls } from "./calls.js";

const site = useSite();

/** The names in code type in one column of the table under a heading row of the manual. */
function namesIn(page, heading, column) {
  const text = readFileSync(new URL(`../../docs/reference/${page}.md`, import.meta.url), "utf8");
  const rows = text.split(heading)[1].split("\n\n")[0].split("\n").slice(2);
  return rows.map((row) =>
    [...row.split("|")[column].matchAll(/`([\w-]+)`/g)].map(([, name]) => name),
  );
}

test("every function of the manual is exported", () => {
  const names = namesIn("api", "| Subject | Functions |", 2).flat();
  assert.ok(names.length > 70);
  assert.deepEqual(
    names.filter((name) => typeof oilfilm[name] !== "function"),
    [],
  );
});

test("every key of the contact that the manual gives is an input", async (t) => {
  const page = await site.open(t, "frame.html#tool=reference");
  const keys = await page.evaluate(async () => {
    const from = (path) => import(new URL(path, location.href));
    const [{ default: film }, { loadEngine }] = await Promise.all(
      ["tools/solver/film.js", "engine/load.js"].map(from),
    );
    const groups = film.groups(await loadEngine({ core: true }));
    return groups.flatMap(({ fields }) => fields.map(({ key }) => key));
  });
  const names = namesIn("embedding", "| Keys | Meaning |", 1).flat();
  assert.ok(names.length > 30);
  assert.deepEqual(
    names.filter((name) => !keys.includes(name)),
    [],
  );
});

test("the calls of an earlier release run, with every option that they could name", () => {
  for (const [name, calls] of Object.entries(releasedCalls(oilfilm))) {
    for (const args of calls) assert.notEqual(oilfilm[name](...args), undefined, name);
  }
});

test("a widget's results have the fields that the manual gives", async (t) => {
  const common = ["tool", "isFinal", "headline", "warnings", "inputs", "sources"];
  const machine = ["minimum", "lambda", "maxPressure", "solved", "oilChoice", "contacts"];
  const films = ["central", "minimum", "lambda", "source", "centralError", "minimumError"];
  const own = {
    film: [...films, "explanation", "temperatures", "doubts", "models", "parameters"],
    bearing: machine,
    gears: machine,
    design: ["value", "oilChoice"],
  };
  for (const [tool, names] of Object.entries(own)) {
    const results = await finalResults(await site.open(t, `frame.html#tool=${tool}`));
    assert.deepEqual(
      [...common, ...names].filter((name) => !results[name]),
      [],
      tool,
    );
  }
});

test("the widget's own attributes keep their meaning and their defaults", async (t) => {
  const page = await site.open(t, "frame.html");
  const look = async () => {
    await page.locator(".tile").first().waitFor();
    return page.locator("oilfilm-widget").evaluate(({ shadowRoot: root, results }) => ({
      tool: results.tool,
      notices: root.querySelector(".notices").textContent,
      scheme: getComputedStyle(root.querySelector(".widget")).colorScheme,
      isUs: results.headline[0].value.endsWith("µin"),
      hasDetails: root.querySelector(".details").checkVisibility(),
      hasSpeed: root.querySelector("[name=u1]").checkVisibility(),
      isLocked: root.querySelector("[name=load]").readOnly,
    }));
  };
  const usual = { tool: "film", notices: "", scheme: "light", isUs: false };
  assert.deepEqual(await look(), { ...usual, hasDetails: true, hasSpeed: true, isLocked: false });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.waitForFunction(() => matchMedia("(prefers-color-scheme: dark)").matches);
  await page.reload();
  assert.equal((await look()).scheme, "dark");

  await page.goto(
    `${page.url()}#tool=film&theme=light&units=us&details=hidden&show=load&lock=load&eager=&v=1`,
  );
  await page.reload();
  const asked = { isUs: true, hasDetails: false, hasSpeed: false, isLocked: true };
  assert.deepEqual(await look(), { ...usual, ...asked });
});

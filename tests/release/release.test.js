// Whatever the last release offered to JavaScript and to pages is still there, and means the same.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { oilfilm } from "../../scripts/lib/engine.js";
import { useSite } from "../browser/harness.js";
import { releasedCalls } from "./calls.js";
import { describeEngine, describePage, describeTypes } from "./describe.js";

const site = useSite();

function assertKeeps(name, lines) {
  // A part that was null has no type on record, and may have one now.
  const present = new Set(lines.flatMap((line) => [line, line.split(": ")[0]]));
  const released = readFileSync(new URL(`record/${name}.txt`, import.meta.url), "utf8");
  const lost = released.split("\n").filter((line) => line && !present.has(line));
  assert.deepEqual(lost, []);
}

test("every released export and result field is there", () => {
  assertKeeps("engine", describeEngine());
});

test("the types keep every released name, input key, choice and result field", () => {
  assertKeeps("types", describeTypes());
});

test("an option that is left out has its released default", () => {
  for (const [name, [plain, spelt]] of Object.entries(releasedCalls(oilfilm))) {
    if (spelt) assert.deepEqual(oilfilm[name](...plain), oilfilm[name](...spelt), name);
  }
});

test("every released tool, key, default, choice, result and style is there", async (t) => {
  assertKeeps("page", await describePage(await site.open(t)));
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

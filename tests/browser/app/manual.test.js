// The manual in the site.

import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { DIST } from "../../../scripts/lib/static-server.js";
import { TOOLS } from "../../../www/tools/index.js";
import { openManual, useSite } from "../harness.js";

const site = useSite();

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(ending));

function leadsSomewhere(url) {
  if (url.protocol !== "file:" || !existsSync(fileURLToPath(url))) return false;
  return (
    !url.hash || readFileSync(url, "utf8").includes(`id="${decodeURIComponent(url.hash.slice(1))}"`)
  );
}

test("every page of docs/ is in it, and nothing that it loads or links is missing or on another host", () => {
  const pages = filesIn("docs", ".md").filter((name) => name !== "SUMMARY.md");
  const broken = pages.flatMap((name) => {
    const page = pathToFileURL(join(DIST, "manual", name.replace(".md", ".html")));
    const addresses = [
      ...readFileSync(page, "utf8").matchAll(/<\w+ [^>]*?(?:href|src)="([^"]+)"/g),
    ];
    return addresses
      .filter(([, to]) => !leadsSomewhere(new URL(to, page)))
      .map(([, to]) => `${name}: ${to}`);
  });
  assert.ok(pages.length > 20);
  assert.deepEqual(broken, []);
});

test("each tool links to its own part, and the manual leads back", async (t) => {
  const page = await site.open(t);
  const link = page.getByRole("link", { name: "Manual" });
  for (const { id, title } of TOOLS) {
    await page.evaluate((id) => (location.hash = `#tool=${id}`), id);
    await page.locator("[aria-current=page]", { hasText: title }).waitFor();
    assert.ok(
      leadsSomewhere(new URL(await link.getAttribute("href"), pathToFileURL(`${DIST}/`))),
      id,
    );
  }
  const manual = await openManual(page);
  await manual.getByRole("link", { name: "Open the calculator" }).click();
  await manual.getByText("Minimum film").first().waitFor();
});

// Writes what the built site offers into record/.

import { writeFileSync } from "node:fs";
import { launchChromium } from "../../scripts/lib/chromium.js";
import { serveFolder } from "../../scripts/lib/static-server.js";
import { describeEngine, describePage, describeTypes } from "./describe.js";

const [server, browser] = await Promise.all([serveFolder(), launchChromium()]);
const page = await browser.newPage({ serviceWorkers: "block" });
await page.goto(server.url);
const record = { engine: describeEngine(), types: describeTypes(), page: await describePage(page) };
for (const [name, lines] of Object.entries(record)) {
  writeFileSync(new URL(`record/${name}.txt`, import.meta.url), `${lines.join("\n")}\n`);
}
await browser.close();
server.close();

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { printed } from "../checks.js";
import { PHONE, downloaded, field, tile, typeInto, useSite } from "../harness.js";

const site = useSite();
const SAMPLE = readFileSync(new URL("../../data/cases-v1.json", import.meta.url), "utf8");

const button = (page, name) => page.getByRole("button", { name, exact: true });
const press = (page, name) => button(page, name).click();
const names = (page) => page.locator(".cases li strong").allTextContents();
const says = (page, text) => page.locator(".cases").getByText(text).waitFor();
const row = (page, label) =>
  page.locator(".cases tr", { has: page.getByRole("rowheader", { name: label }) });

async function showCases(page) {
  await press(page, "Cases");
  await button(page, "Save").waitFor();
}

async function save(page, name) {
  await page.getByLabel("Name the case on screen").fill(name);
  await press(page, "Save");
}

function importText(page, text) {
  const file = { name: "mine.json", mimeType: "application/json", buffer: Buffer.from(text) };
  return page.locator(".cases [type=file]").setInputFiles(file);
}

async function loadShows(page, text) {
  await field(page, "load").evaluate(async (input, wanted) => {
    for (let tries = 0; tries < 100 && input.value !== wanted; tries++) {
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }, text);
  assert.equal(await field(page, "load").inputValue(), text);
}

test("a case outlasts a reload, and Back undoes opening it", async (t) => {
  const page = await site.open(t);
  await typeInto(page, { load: "37" });
  await showCases(page);
  await save(page, "Rig");
  await page.goto(site.server.url);
  await typeInto(page, { load: "5" });
  await showCases(page);
  await save(page, "Rig");
  assert.deepEqual(await names(page), ["Rig (2)", "Rig"]);
  await press(page, "Open Rig");
  await loadShows(page, "37");
  await page.goBack();
  await loadShows(page, "5");
});

test("two tabs share one list through renaming, deleting and undoing", async (t) => {
  const page = await site.open(t);
  const other = await page.context().newPage();
  await other.goto(site.server.url);
  await showCases(page);
  await showCases(other);
  await save(page, "A");
  await save(other, "B");
  await button(page, "Open B").waitFor();
  await press(page, "Rename A");
  await page.getByLabel("New name").fill("B");
  await press(page, "Rename");
  await says(page, "Another case is named “B”");
  await page.getByLabel("New name").fill("C");
  await press(page, "Rename");
  await press(page, "Delete B");
  assert.deepEqual(await names(page), ["C"]);
  await button(other, "Open B").waitFor({ state: "detached" });
  await press(page, "Undo delete");
  await button(other, "Open B").waitFor();
  assert.deepEqual(await names(other), ["B", "C"]);
});

test("format 1 opens, and a comparison shows what the tool does", async (t) => {
  const page = await site.open(t, "", PHONE);
  await showCases(page);
  await importText(page, SAMPLE);
  await says(page, "Imported 2 cases.");
  const exported = JSON.parse(await downloaded(button(page, "Export all")));
  assert.deepEqual(exported.cases.reverse(), JSON.parse(SAMPLE).cases);
  await press(page, "Compare");
  await says(page, "Calculated just now");
  assert.deepEqual(await page.locator(".cases mark").allTextContents(), ["40 lbf"]);
  const films = await row(page, "Central").locator("strong").allTextContents();
  assert.ok(parseFloat(films[0]) > parseFloat(films[1]), "more load gives a thinner film");
  assert.ok(await page.locator(".cases").evaluate((e) => e.scrollWidth <= e.clientWidth));
  await press(page, "Back");
  await press(page, "Open Prüfstand, 40 lbf");
  await loadShows(page, "40");
  await page.waitForFunction(() => document.querySelector("oilfilm-widget").results?.isFinal);
  assert.equal(await tile(page, "Central"), films[1].replaceAll("\u00a0", " "));
});

test("a comparison sees through units, and says which body differs", async (t) => {
  const page = await site.open(t);
  await showCases(page);
  const file = JSON.parse(SAMPLE);
  const changes = { load: "20 lbf", radius1: "12.7 mm", viscosity: "40 cP", material2: "steel" };
  Object.assign(file.cases[1].values, changes);
  await importText(page, JSON.stringify(file));
  await says(page, "Imported 2 cases.");
  await press(page, "Compare");
  await says(page, "Calculated just now");
  assert.deepEqual(await page.locator(".cases mark").allTextContents(), ["Steel"]);
  assert.equal(await row(page, "Body 2: Material").locator("mark").count(), 1);
});

test("a case that cannot be calculated says why, and spares the others", async (t) => {
  const page = await site.open(t);
  await showCases(page);
  const file = JSON.parse(SAMPLE);
  file.cases[0].values.load = "heavy";
  file.cases.push({ name: "Later", tool: "later", values: {} });
  file.cases.push({ name: "Reading", tool: "reference", values: {} });
  await importText(page, JSON.stringify(file));
  await says(page, "Imported 4 cases.");
  await press(page, "Compare");
  await says(page, "Calculated just now");
  await says(page, "Not calculated. Load");
  await says(page, "There is no tool “later”");
  assert.equal(await row(page, "Central").locator("strong").count(), 1);
});

test("markup in a case name stays text", async (t) => {
  const name = '=1+1<img src="x" onerror="document.title=1"><b>bold</b>';
  const page = await site.open(t);
  await page.evaluate(() => (window.print = () => {}));
  await showCases(page);
  await save(page, "Plain");
  await save(page, name);
  assert.deepEqual(await names(page), [name, "Plain"]);
  assert.equal(await page.locator(".cases :is(img, b)").count(), 0);
  await press(page, "Compare");
  const csv = String(await downloaded(button(page, "Download CSV")));
  assert.ok(csv.includes(`"'=1+1<img`));
  assert.equal(await page.locator(".cases thead th").nth(2).textContent(), name);
  await press(page, "Back");
  await press(page, "Print report");
  assert.ok((await printed(page)).text.startsWith(name));
  await typeInto(page, { load: "3" });
  assert.ok((await printed(page)).text.startsWith("Film thickness"), "the name left with its case");
});

test("a damaged link or file gives a message and loses nothing", async (t) => {
  const page = await site.open(t);
  await typeInto(page, { load: "37" });
  await page.evaluate(() => localStorage.setItem("oilfilm-case:old", '{"format": "oilf'));
  await showCases(page);
  await save(page, "Rig");
  await says(page, "A stored case cannot be read");
  assert.equal(String(await downloaded(button(page, "Download it"))), '{"format": "oilf');
  const stored = () => page.evaluate(() => ({ ...localStorage }));
  const before = await stored();
  for (const [text, message] of [
    [SAMPLE.slice(0, 900), "“mine.json”. It is damaged or cut short"],
    [SAMPLE.replace('"40 lbf"', "[]"), "Case 2: “load” must be text"],
    [SAMPLE.replace('"version": 1', '"version": 3'), "newer Oilfilm"],
  ]) {
    await importText(page, text);
    await says(page, message);
  }
  await press(page, "Close");
  await page.evaluate(() => (location.hash = "#tool=film&load=50"));
  await page.getByText("This link is damaged or cut short").waitFor();
  assert.equal(await field(page, "load").inputValue(), "37");
  assert.deepEqual(await stored(), before);
});

test("with storage blocked, a case is marked and can be exported", async (t) => {
  const page = await site.open(t);
  await page.evaluate(() => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });
  await showCases(page);
  await save(page, "Rig");
  await says(page, "storage is full or blocked");
  assert.equal(JSON.parse(await downloaded(button(page, "Export all"))).cases[0].name, "Rig");
});

test("a link that is still to be saved does not overwrite where Back leads", async (t) => {
  const page = await site.open(t, "#tool=film&load=5&v=1");
  await loadShows(page, "5");
  await page.evaluate(() => (location.hash = "#tool=film&load=6&v=1"));
  await loadShows(page, "6");
  // Holds the delay until the address has changed, and the page has not yet followed it.
  await page.evaluate(() => {
    const { setTimeout: start, clearTimeout: stop } = window;
    let held;
    window.setTimeout = (job, ...rest) =>
      rest[0] === 320 ? ((held = job), -1) : start(job, ...rest);
    window.clearTimeout = (id) => (id === -1 ? (held = undefined) : stop(id));
    addEventListener("popstate", () => held?.());
  });
  await typeInto(page, { load: "37" });
  await page.goBack();
  await loadShows(page, "5");
});

test("the dialog's lower buttons look like its upper ones, under their message", async (t) => {
  const page = await site.open(t);
  await showCases(page);
  await save(page, "One");
  const [upper, lower] = [button(page, "Close"), button(page, "Import")];
  const look = (which) => which.evaluate((one) => [one.offsetHeight, getComputedStyle(one).border]);
  assert.deepEqual(await look(lower), await look(upper));
  const message = await page.locator(".cases .status").boundingBox();
  assert.ok(message.y + message.height <= (await lower.boundingBox()).y);
});

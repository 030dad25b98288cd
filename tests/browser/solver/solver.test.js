import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import {
  CONTACT,
  DESKTOP,
  PHONE,
  TYPED,
  assertDrawn,
  assertNoSidewaysScroll,
  exported,
  field,
  finalResults,
  tile,
  typeInto,
  useSite,
} from "../harness.js";

const site = useSite();

const IDEAL = "#tool=film&heating=off&shear-thinning=off&tolerance=0.01&v=2";
const solved = (page) => page.getByText(/^Solved numerically/).waitFor();
const inside = (page) => page.locator(".stage");
const choose = (page, name) => page.getByRole("radio", { name, exact: true }).last().check();

for (const [name, device] of Object.entries({ PHONE, DESKTOP })) {
  test(`${name}: the newest contact is solved, mapped and compared`, async (t) => {
    const page = await site.open(t, IDEAL, device);
    await typeInto(page, { load: "900" });
    await page.getByText(/Refining…|Solved numerically/).waitFor();
    await typeInto(page, TYPED);
    await solved(page);
    const { minimum, central } = oilfilm.solve(CONTACT);
    assert.equal(await tile(page, "Minimum film"), `${(minimum * 1e9).toPrecision(3)} nm`);
    assert.match(await page.locator(".summary").textContent(), /numerical error is ±[\d.]+\s%/);
    const deviation = Math.round(100 * (oilfilm.film(CONTACT).models[0].minimum / minimum - 1));
    await page.getByText("As a table").click();
    const row = page.getByRole("row", { name: /^Hamrock-Dowson/ }).first();
    assert.match(await row.textContent(), new RegExp(`[+−]${Math.abs(deviation)}\\s%`));

    await assertDrawn(page.getByRole("img", { name: /^Film \(nm\) over/ }), 20_000);
    await inside(page).locator(".plot.map").press("ArrowRight");
    const readout = await inside(page).locator(".readout").first().textContent();
    assert.ok(Math.abs(readout.match(/Film(\d+) nm/)[1] / (central * 1e9) - 1) < 0.1, readout);
    const csv = await exported(inside(page));
    assert.match(csv.toString(), /x \(.m\)"?,.*y \(.m\)"?,Film \(nm\)\r\n/);
    await choose(page, "Across");
    await assertDrawn(page.getByRole("img", { name: /and Pressure .* against Across/ }));
    await assertNoSidewaysScroll(page);
  });
}

test("views and units keep the solution; invalid input does not lose it", async (t) => {
  const page = await site.open(t);
  await typeInto(page, { load: "x" });
  await typeInto(page, { load: "50" });
  await solved(page);
  await page.evaluate(() => (Worker.prototype.postMessage = () => console.error("solved again")));
  for (const name of ["Pressure", "US", "Central"]) await choose(page, name);
  await finalResults(page);
  assert.match(await page.locator(".headline").textContent(), /µin±/);
});

test("a capped grid says what it reached, outlasts examples, and is checked", async (t) => {
  const page = await site.open(t);
  await page.locator("summary", { hasText: /^Solver$/ }).click();
  await field(page, "tolerance").selectOption("0.003");
  await typeInto(page, { "max-grid": "64" });
  await page.locator(".warning", { hasText: /error is .*, not the 0.3\s%/ }).waitFor();
  await field(page, "example").selectOption("1");
  assert.equal(await field(page, "max-grid").inputValue(), "64");
  await typeInto(page, { "max-grid": "100" });
  await page.locator(".problem", { hasText: /^Largest grid: .*power of two/ }).waitFor();
});

test("a line has no maps of its film, and a contact at rest has no solution", async (t) => {
  const page = await site.open(t);
  await page.getByRole("combobox", { name: "Kind", exact: true }).selectOption("line");
  await solved(page);
  await assertDrawn(page.getByRole("img", { name: /and Pressure .* against Along/ }));
  assert.equal(await inside(page).getByRole("radio").count(), 3);
  await typeInto(page, { u1: "0", u2: "0" });
  await page.getByText("There is no numerical solution to show.").waitFor();
  assert.doesNotMatch(await page.locator(".headline").textContent(), /Solver|±/);
});

test("a failure is reported, and the estimate is labelled as such", async (t) => {
  const page = await site.open(t, "#tool=film&kind=line&load=20+kN&u1=1e-9&u2=1e-9&v=1");
  await page
    .getByText("The solver did not converge. The films above are only the estimate.")
    .waitFor();
  assert.doesNotMatch(await page.locator(".headline").textContent(), /Solver|±/);
});

test("without workers the page solves all the same", async (t) => {
  const page = await site.open(t);
  await page.addInitScript(() => delete globalThis.Worker);
  await page.reload();
  await page.getByText(/^Solved numerically/).waitFor();
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, assertDrawn, exported, tile, typeInto, useSite } from "../harness.js";

const site = useSite();

async function films(page) {
  const widget = await page.locator("oilfilm-widget").elementHandle();
  await page.waitForFunction((one) => one.results?.isFinal && one.results.central, widget);
  return widget.evaluate(({ results }) => [results.central * 1e9, results.minimum * 1e9]);
}

/** An image whose red channel is `grey(x, y)`, and green `green(x, y)`, given as source text. */
async function open(page, width, height, grey, { green = "0", type = "image/png" } = {}) {
  const url = await page.evaluate(
    ([width, height, source, green, type]) => {
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      const image = new ImageData(width, height);
      const grey = new Function("x", "y", `return [${source || 0}, ${green}, 0, 255]`);
      for (let i = 0; source && i < width * height; i++)
        image.data.set(grey(i % width, Math.floor(i / width)), 4 * i);
      canvas.getContext("2d").putImageData(image, 0, 0);
      return canvas.toDataURL(type, 1);
    },
    [width, height, grey, green, type],
  );
  await choose(page, "rig", type, Buffer.from(url.split(",")[1], "base64"));
}
const choose = (page, name, mimeType, buffer) =>
  page.locator("input[type=file]").first().setInputFiles({ name, mimeType, buffer });

test("the simulated example gives back the solver's films, along a dragged line too", async (t) => {
  const page = await site.open(t, "#tool=fringes");
  const [central, minimum] = await films(page);
  assert.ok(Math.abs(central - 273) < 4 && Math.abs(minimum - 146) < 4, `${central} ${minimum}`);
  await page.getByText(/^Simulated:/).waitFor();
  await assertDrawn(page.getByRole("img", { name: /^Film \(nm\) over/ }), 20_000);

  await page.getByRole("radio", { name: "Line", exact: true }).check();
  const { x, y, width, height } = await page.locator(".picker").boundingBox();
  await page.mouse.move(x + 0.05 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.95 * width, y + height / 2, { steps: 3 });
  await page.mouse.up();
  // Along the flow, the line misses the side lobes.
  assert.ok((await films(page))[1] > 190);
  const csv = await exported(page);
  assert.match(String(csv), /Measured \(nm\),Doubtful \(nm\),Solver \(nm\)/);
  await page.getByRole("button", { name: "Reverse" }).first().click();
  await page.getByRole("button", { name: "Undo my corrections" }).click();
});

test("an image is read in a channel and a typed order, and bad files get a reason", async (t) => {
  const page = await site.open(t, "#tool=fringes&fringe-zero=-1&fringe-order=2&v=1", PHONE);
  // A parabolic gap of 150 nm at its centre, in light of 600 nm and oil of index 1.5.
  const rings =
    "120 - 90 * Math.cos(Math.PI / 100 * (150 + ((x - 149.5) ** 2 + (y - 149.5) ** 2) / 40))";
  await open(page, 300, 300, rings);
  await page.getByLabel("Channel").selectOption("Red");
  await page.getByLabel("Greys are").selectOption("Linear");
  assert.ok(Math.abs((await films(page))[0] - 150) < 3);
  await typeInto(page, { "fringe-order": "4" });
  assert.ok(Math.abs((await films(page))[0] - 350) < 3);
  assert.equal(await tile(page, "Order"), "4");

  await open(page, 64, 64, "80");
  await page.getByText(/The picture is blank/).waitFor();
  await open(page, 64, 64, "x < 40 ? 255 : 9");
  await page.getByText(/The picture is saturated/).waitFor();
  await open(page, 5000, 3400, "");
  await page.getByText(/5000 × 3400 pixels. The limit/).waitFor();
  await choose(page, "paper.pdf", "application/pdf", Buffer.from("%PDF-1.4"));
  await page.getByText(/not a PNG, JPEG or BMP/).waitFor();

  const column = Array.from(
    { length: 301 },
    (_, x) => 120 - 90 * Math.cos((Math.PI / 100) * (350 + (x - 150) ** 2 / 40)),
  );
  await choose(page, "line.txt", "text/plain", Buffer.from(`Grey\n${column.join("\n")}`));
  await page.getByText("“line.txt”.").waitFor();
  assert.ok(Math.abs((await films(page))[0] - 350) < 3);
});

test("a photograph's curve is undone and named, and white light is not trusted", async (t) => {
  const link = "#tool=fringes&fringe-zero=-1&fringe-order=1&fringe-channel=0&v=1";
  const page = await site.open(t, link, PHONE);
  // A flat film of 39.1 nm inside a parabolic gap, stored as sRGB.
  const film = "39.1 + Math.max(0, (x - 149.5) ** 2 + (y - 149.5) ** 2 - 1600) / 25";
  const stored = (period) =>
    `255 * (1.055 * (0.47 - 0.4 * Math.cos(Math.PI / ${period} * (${film}))) ** (1 / 2.4) - 0.055)`;
  await open(page, 300, 300, stored(100), { type: "image/jpeg" });
  await page.getByText(/^“rig”. 8 bits. Transfer curve: sRGB, as the file says/).waitFor();
  assert.ok(Math.abs((await films(page))[0] - 39.1) < 1);
  await page.getByLabel("Greys are").selectOption("Linear");
  await page.getByText(/Transfer curve: linear, as you chose/).waitFor();
  assert.ok((await films(page))[0] > 45);

  await page.getByLabel("Greys are").selectOption("As the file says");
  await open(page, 300, 300, stored(100));
  await page.getByText(/If they are sRGB.* the central film 39\.\d\snm/).waitFor();
  assert.equal(await page.getByText(/white light/).count(), 0);
  await open(page, 300, 300, stored(100), { green: stored(85) });
  await page.locator(".warning", { hasText: "taken in white light" }).waitFor();
  await page.locator(".tile", { hasText: "white light" }).first().waitFor();
});

test("the calculator shows the solved film's fringes", async (t) => {
  const page = await site.open(t, "#tool=film&inside=fringes&v=1");
  await page.getByRole("img", { name: /^Simulated grey at 600 nm over/ }).waitFor();
  await page.getByRole("slider", { name: "Wavelength" }).fill("450");
  await page.getByRole("img", { name: /^Simulated grey at 450 nm over/ }).waitFor();
});

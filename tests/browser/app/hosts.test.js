// Hosts that make it hard: sandboxes, policies, missing headers, and any colour of CSS.

import assert from "node:assert/strict";
import { test } from "node:test";
import { oilfilm } from "../../../scripts/lib/engine.js";
import { listen, serveFolder } from "../../../scripts/lib/static-server.js";
import { CONTACT, assertDrawn, finalResults, useSite } from "../harness.js";

const site = useSite();

/** Opens a page on another origin. What the browser logs about its own refusals is expected. */
async function host(t, body, headers = {}) {
  const server = await listen(0, "/", (_, response) => {
    response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...headers });
    response.end(`<!doctype html>${body}`);
  });
  t.after(() => server.close());
  const page = await site.open(t, "about:blank");
  page.removeAllListeners("console");
  await page.goto(server.url);
  return page;
}

const script = () => `<script type="module" src="${site.server.url}embed.js"></script>`;

test("in a sandboxed frame, the solver and a file reader run without a worker", async (t) => {
  const frame = (path) =>
    `<iframe sandbox="allow-scripts" width="900" height="900" src="${site.server.url}${path}"></iframe>`;
  for (const path of ["frame.html", "index.html"]) {
    const page = await host(t, frame(`${path}#tool=film&load=15&viscosity=0.08&v=1`));
    await page
      .frameLocator("iframe")
      .getByText(/^Solved numerically/)
      .waitFor();
    const { minimum, warnings } = await finalResults(page.frames()[1]);
    assert.deepEqual([minimum, warnings], [oilfilm.simulate(CONTACT).minimum, []]);
  }
  const page = await host(t, frame("frame.html#tool=measurement"));
  const inside = page.frameLocator("iframe");
  const buffer = Buffer.from("u (m/s),hc (nm)\n1,100\n2,l60");
  await inside.locator("[type=file]").setInputFiles({ name: "a", mimeType: "text/csv", buffer });
  await inside.getByText("Line 3: “l60” is not a number.").waitFor();
});

test("so does a page whose policy forbids workers", async (t) => {
  const policy = { "content-security-policy": "worker-src 'none'" };
  const page = await host(t, `${script()}<oilfilm-widget></oilfilm-widget>`, policy);
  assert.equal((await finalResults(page)).source, "solver");
});

test("without a CORS header, the snippet leaves a link to the same case", async (t) => {
  const plain = await serveFolder({ headers: { "access-control-allow-origin": "null" } });
  t.after(() => plain.close());
  const app = await site.open(t, `${plain.url}#tool=film&load=37+N&v=1`);
  await app.getByRole("button", { name: "Embed" }).click();
  await app.getByText(/Access-Control-Allow-Origin/).waitFor();
  const snippet = await app.getByLabel("HTML to paste").inputValue();

  const page = await host(t, snippet);
  await page.getByRole("link", { name: "Open the Oilfilm calculator" }).click();
  assert.equal((await finalResults(page)).inputs[0].text, "37 N");

  const working = await host(t, snippet.replaceAll(plain.url, site.server.url));
  await finalResults(working);
  assert.equal(await working.getByRole("link", { name: /^Open the Oilfilm/ }).count(), 0);
});

test("charts take any colour that CSS can write", async (t) => {
  // Each is a dark blue on which white text stands; the last by showing the page's own through.
  const surfaces = [
    "oklch(0.2711 0.1879 264.05)",
    "color(srgb 0 0 0.502)",
    "color-mix(in srgb, blue 50.2%, black)",
    "light-dark(navy, red)",
    "rgb(0 0 255 / 50.2%)",
    "transparent; --oilfilm-background: navy",
  ];
  const page = await host(t, `${script()}<oilfilm-widget theme="light"></oilfilm-widget>`);
  await finalResults(page);
  const canvas = page.getByRole("img", { name: /against Mean speed/ });
  await assertDrawn(canvas);
  for (const surface of surfaces) {
    const style = `--oilfilm-background: black; --oilfilm-text: lab(100 0 0); --oilfilm-surface: ${surface}`;
    await page.locator("oilfilm-widget").evaluate((one, css) => (one.style.cssText = css), style);
    const { corner, white } = await canvas.evaluate((element) => {
      const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
      const white = new Uint32Array(data.buffer).filter((pixel) => pixel === 0xffffffff).length;
      return { corner: [...data.slice(0, 3)], white };
    });
    const isNavy = corner.every((part, i) => Math.abs(part - [0, 0, 128][i]) <= 2);
    assert.ok(isNavy && white > 300 && white < 50_000, `${surface}: ${corner}, ${white}`);
  }
});

test("on a dark gradient, see-through cards keep their charts and tabs legible", async (t) => {
  const style = `--oilfilm-background: transparent; --oilfilm-surface: rgb(255 255 255 / 8%);
    --oilfilm-text: white; --oilfilm-accent: hsl(200deg 90% 70%)`;
  const widget = `<oilfilm-widget theme="light" style="${style}"></oilfilm-widget>`;
  const page = await host(
    t,
    `${script()}<div style="background: linear-gradient(#012, #123)">${widget}</div>`,
  );
  await finalResults(page);
  const canvas = page.getByRole("img", { name: /against Mean speed/ });
  await assertDrawn(canvas);
  const corner = await canvas.evaluate(
    (one) => one.getContext("2d").getImageData(0, 0, 1, 1).data[1],
  );
  assert.ok(corner < 60, String(corner));
  const label = page.locator(".tabs :checked + span").first();
  assert.equal(await label.evaluate((one) => getComputedStyle(one).color), "oklch(0 0 0)");
});

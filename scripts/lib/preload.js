// Names the first page's scripts in dist/index.html. A browser then fetches them side by side,
// and not one level of imports after another. The engine is left out: it depends on the link.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { importedBy } from "./imports.js";
import { DIST } from "./static-server.js";

const scripts = await importedBy(
  DIST,
  ["app.js", "tools/solver/film.js"],
  (_, { kind }) => kind === "import-statement",
);
const links = scripts.map((file) => `<link rel="modulepreload" href="${file}" />`);
const page = join(DIST, "index.html");
writeFileSync(page, readFileSync(page, "utf8").replace("</head>", `${links.join("")}</head>`));

// Names a built site's release: the service worker gets every file's hash, and the page the version.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DIST } from "./static-server.js";

/** By the app. */
const NEVER_LOADED = /^(sw\.js|example\.html)$|(^|\/)\.|\.(d\.ts|map)$/;
const PAGE_STAMP = /<meta name="oilfilm-release"[^>]*>/;
const WORKER_STAMP = /^const RELEASE = .*\n/;

/** @param {string | Buffer} content */
const sha256 = (content) => createHash("sha256").update(content).digest();

/** @param {string} root */
function hashFiles(root) {
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((path) => !NEVER_LOADED.test(path) && statSync(join(root, path)).isFile())
    .sort();
  return Object.fromEntries(
    paths.map((path) => [
      path,
      `sha256-${sha256(readFileSync(join(root, path))).toString("base64")}`,
    ]),
  );
}

/**
 * Stamping again replaces the last stamp.
 * @param {string} root
 */
export function stamp(root) {
  const [pageFile, workerFile] = [join(root, "index.html"), join(root, "sw.js")];
  const page = readFileSync(pageFile, "utf8").replace(PAGE_STAMP, "");
  const worker = readFileSync(workerFile, "utf8").replace(WORKER_STAMP, "");
  if (!page.includes("</head>")) throw new Error(`${pageFile} has no </head> to stamp.`);

  writeFileSync(pageFile, page);
  const version = sha256(JSON.stringify([worker, hashFiles(root)])).toString("hex", 0, 8);
  const meta = `<meta name="oilfilm-release" content="${version}">`;
  writeFileSync(pageFile, page.replace("</head>", `${meta}</head>`));
  const release = JSON.stringify({ version, files: hashFiles(root) });
  writeFileSync(workerFile, `const RELEASE = ${release};\n${worker}`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) stamp(DIST);

import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { filesOf, listen } from "./static-server.js";

const FOLDERS = ["src", "www", "examples", "docs"];
const FILES = ["index.html", "Cargo.toml"];
const PAGE = /^[^?]*(\/|\.html)(\?|$)/;
const port = Number(process.env.PORT ?? 8080);
const options = process.argv.includes("--release") ? [] : ["--quick"];

/** It differs once any source is saved, added or removed. */
function stateOfSources() {
  const inside = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => join(folder, path)),
  );
  const times = [...FILES, ...inside].map((path) => statSync(path, { throwIfNoEntry: false }));
  return times.map((stats) => stats?.mtimeMs).join();
}

let built = stateOfSources();
if (spawnSync("scripts/build", options, { stdio: "inherit" }).status !== 0) process.exit(1);

/** Blocks the server, so that no request sees half a build. Gives the errors, if there are any. */
function rebuildIfChanged() {
  const state = stateOfSources();
  if (state === built) return undefined;
  console.log("==> Building again");
  const { status, stderr } = spawnSync("scripts/build", options, { encoding: "utf8" });
  built = status === 0 ? state : "";
  return status === 0 ? undefined : `The build failed. Mend it, and reload.\n\n${stderr}`;
}

// The header tells the service worker to prefer this server to its stored copy.
const sendFile = filesOf({ headers: { "oilfilm-development": "1" } });
try {
  const { url } = await listen(port, "/", (request, response) => {
    const errors = PAGE.test(request.url ?? "") && rebuildIfChanged();
    if (!errors) return sendFile(request, response);
    response.writeHead(500, { "content-type": "text/plain; charset=utf-8" }).end(errors);
  });
  console.log(`==> Oilfilm is at ${url} (Ctrl-C stops it). Reload the page after a change.`);
} catch (error) {
  console.error(`==> Cannot serve on port ${port}; set PORT to another. ${error}`);
  process.exitCode = 1;
}

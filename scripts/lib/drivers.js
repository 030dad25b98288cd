// Firefox and WebKit as a system installs them. Playwright drives only its own patched builds.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findOnPath } from "./chromium.js";
import { listen } from "./static-server.js";

/**
 * @typedef {object} Driver
 * @property {string} version
 * @property {(url: string) => Promise<unknown>} go
 * @property {(script: string) => Promise<any>} run Runs a function's body in the page.
 * @property {(id: string, text: string) => Promise<unknown>} type
 * @property {() => Promise<string>} screenshot A PNG in base 64.
 */

/**
 * Repeats an attempt until it gives something.
 * @template T
 * @param {string} what
 * @param {() => Promise<T>} attempt
 */
export async function until(what, attempt) {
  let cause;
  for (const end = Date.now() + 40_000; Date.now() < end;) {
    cause = undefined;
    const result = await attempt().catch((error) => void (cause = error));
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  throw new Error(`Gave up waiting for ${what}.`, { cause });
}

/**
 * Starts a program with a home of its own, and ends it and its children when this script ends.
 * @param {string[]} names
 * @param {(home: string) => string[]} prepare Gives the arguments.
 */
function start(names, prepare) {
  const program = findOnPath(names);
  if (!program) throw new Error(`${names[0]} is not installed.`);
  const home = mkdtempSync(join(tmpdir(), "oilfilm-browser-"));
  const env = { ...process.env, HOME: home };
  const { pid } = spawn(program, prepare(home), { env, detached: true, stdio: "ignore" });
  process.on("exit", () => {
    if (pid) process.kill(-pid);
    rmSync(home, { recursive: true, maxRetries: 5 });
  });
  return home;
}

/** @returns {Promise<Driver>} */
export async function firefox() {
  const profile = start(["firefox-esr", "firefox"], (home) => {
    writeFileSync(join(home, "user.js"), 'user_pref("marionette.port", 0);');
    return ["--headless", "--marionette", "--no-remote", "--profile", home];
  });
  const portFile = join(profile, "MarionetteActivePort");
  const port = await until("Firefox", async () => Number(readFileSync(portFile, "utf8")));
  const socket = connect(port, "127.0.0.1");

  // Marionette is WebDriver over a socket, each message as "length:JSON".
  let unread = Buffer.alloc(0);
  socket.on("data", (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    const from = unread.indexOf(":") + 1;
    if (from === 0 || unread.length < from + Number(unread.toString("utf8", 0, from - 1))) return;
    socket.emit("message", JSON.parse(unread.toString("utf8", from)));
    unread = Buffer.alloc(0);
  });
  await once(socket, "message");
  const send = async (/** @type {string} */ name, parameters = {}) => {
    const text = JSON.stringify([0, 1, `WebDriver:${name}`, parameters]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [[, , error, result]] = await once(socket, "message");
    if (error) throw new Error(error.message);
    return result;
  };
  const { capabilities } = await send("NewSession");
  await send("SetWindowRect", { width: 1280, height: 1000 });
  return {
    version: capabilities.browserVersion,
    go: (url) => send("Navigate", { url }),
    run: async (script) => (await send("ExecuteScript", { script, args: [] })).value,
    type: (id, text) => send("ElementSendKeys", { id, text }),
    screenshot: async () => (await send("TakeScreenshot", { full: true })).value,
  };
}

/** @returns {Promise<Driver>} */
export async function webkit() {
  const free = await listen(0, "/", () => {});
  free.close();
  const screen = ["--auto-servernum", "--server-args=-screen 0 1280x2400x24"];
  start(["xvfb-run"], () => [...screen, "WebKitWebDriver", `--port=${new URL(free.url).port}`]);
  const request = async (/** @type {string} */ path, /** @type {unknown} */ body = undefined) => {
    const options = body ? { method: "POST", body: JSON.stringify(body) } : {};
    const response = await fetch(free.url + path, options);
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message);
    return value;
  };
  await until("WebKitWebDriver", () => request("status"));
  const { sessionId, capabilities } = await request("session", { capabilities: {} });
  const session = `session/${sessionId}`;
  await request(`${session}/window/rect`, { width: 1280, height: 2400 });
  return {
    version: capabilities.browserVersion,
    go: (url) => request(`${session}/url`, { url }),
    run: (script) => request(`${session}/execute/sync`, { script, args: [] }),
    type: (id, text) => request(`${session}/element/${id}/value`, { text }),
    screenshot: () => request(`${session}/screenshot`),
  };
}

// Starts the service worker for the app, and offers a newer release when one has been stored.

import { serviceWorkers } from "./engine/spawn.js";
import { html } from "./ui/dom.js";
import { button } from "./ui/parts.js";

// Leaves the network to the solver's worker first.
const START_DELAY_MS = 1000;

const version = document.querySelector('meta[name="oilfilm-release"]')?.getAttribute("content");
const banner = html("p", { class: "notice update", role: "status" });

/** @param {HTMLElement} widget Nothing is downloaded before it shows a tool. */
export function keepOffline(widget) {
  const root = widget.shadowRoot;
  if (!root || !version) return;
  new MutationObserver(() => {
    if (root.firstElementChild?.getAttribute("role") === "alert")
      reloadIfReplaced(version).catch(() => {});
  }).observe(root, { childList: true });
  if (!serviceWorkers()) return;
  const observer = new MutationObserver(() => {
    if (!root.querySelector(".tool")) return;
    observer.disconnect();
    widget.before(banner);
    // Where storage is refused, as in some private windows, the app still works online.
    setTimeout(() => register().catch(() => {}), START_DELAY_MS);
  });
  observer.observe(root, { childList: true, subtree: true });
}

/**
 * With nothing stored, an open page gets its later tools from the server, which may have moved on.
 * @param {string} own
 */
async function reloadIfReplaced(own) {
  const page = await (await fetch("index.html", { cache: "no-store" })).text();
  if (page.includes("oilfilm-release") && !page.includes(own)) location.reload();
}

async function register() {
  const workers = navigator.serviceWorker;
  workers.addEventListener("controllerchange", async () => {
    if (workers.controller && (await ask(workers.controller, "version")) !== version) {
      location.reload();
    }
  });
  const registration = await workers.register("sw.js");
  const check = () => {
    if (registration.waiting && registration.active) offer(registration.waiting);
    registration.installing?.addEventListener("statechange", check, { once: true });
  };
  registration.addEventListener("updatefound", check);
  check();
  // An installed app can stay open for weeks without the navigation that would look for a release.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(() => {});
  });
}

/** @param {ServiceWorker} waiting */
async function offer(waiting) {
  // After a forced reload, the page is that release already.
  if ((await ask(waiting, "version")) === version) return void ask(waiting, "activate");
  const text = html("span", {}, "A new version of Oilfilm is ready.");
  const update = async () => {
    if (await ask(waiting, "activate")) return;
    text.textContent = "Close Oilfilm’s other tabs and windows first, then update.";
  };
  banner.replaceChildren(text, button("Update", update));
}

/**
 * @param {ServiceWorker} worker
 * @param {"version" | "activate"} question
 * @returns {Promise<string | boolean>}
 */
function ask(worker, question) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(question, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
}

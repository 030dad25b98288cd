// A widget that fills an iframe. Its attributes are the keys of the URL fragment.

import { parseFragment } from "./state/link.js";
import { VERSION } from "./state/migration.js";
import { isOurs } from "./widget/attributes.js";
import { bareMessage } from "./widget/support.js";

/** @param {object} message It goes to the page that holds this frame, for frame-host.js. */
const tellHost = (message) => parent.postMessage({ oilfilm: message }, "*");

function show() {
  const { tool = "film", values = {}, version = VERSION, problem } = parseFragment(location.hash);
  const widget = document.createElement("oilfilm-widget");
  for (const [name, text] of Object.entries({ ...values, tool, v: String(version) })) {
    // A link must not be able to set a style or an event handler.
    if (isOurs(name)) widget.setAttribute(name, text);
  }
  document.body.replaceChildren(problem ? bareMessage(problem, "alert") : widget);
}

document.body.style.margin = "0";
show();
addEventListener("hashchange", show);
addEventListener("results", (event) =>
  tellHost({ results: /** @type {CustomEvent} */ (event).detail }),
);

const tellHeight = () =>
  tellHost({ height: Math.ceil(document.body.getBoundingClientRect().height) });
new ResizeObserver(tellHeight).observe(document.body);
// The host's script may start after this one.
addEventListener("message", ({ data }) => data === "oilfilm: height?" && tellHeight());

// The one script that a host page loads. Old browsers must be able to parse it, to say so.

import { TOO_OLD, bareMessage, isSupported } from "./widget/support.js";

/** @param {string} reason */
function defineApology(reason) {
  if (customElements.get("oilfilm-widget")) return;
  customElements.define(
    "oilfilm-widget",
    class extends HTMLElement {
      constructor() {
        super();
        const message = bareMessage(`Oilfilm could not start. ${reason}`, "alert");
        // The slot keeps the snippet's link in sight.
        this.attachShadow({ mode: "open" }).append(message, document.createElement("slot"));
      }
    },
  );
}

if (isSupported()) import("./widget/element.js").catch((error) => defineApology(error.message));
else defineApology(TOO_OLD);

// What to say when a widget cannot run. Old browsers must be able to parse this file.

/** The smallest WebAssembly module with a vector type: one function type, () → v128. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];

export const TOO_OLD =
  "This browser is too old, or has WebAssembly switched off. Oilfilm needs Chrome 105, " +
  "Firefox 114, Safari 16.4 or later.";

export function isSupported() {
  return (
    typeof WebAssembly === "object" &&
    WebAssembly.validate(new Uint8Array(SIMD_PROBE)) &&
    "adoptedStyleSheets" in Document.prototype &&
    CSS.supports("container-type", "inline-size")
  );
}

/**
 * A message that needs no style sheet, and takes nothing from the host's.
 * @param {string} text
 * @param {"alert" | "status"} role
 */
export function bareMessage(text, role) {
  const message = document.createElement("p");
  message.textContent = text;
  message.setAttribute("role", role);
  message.style.cssText =
    "all: initial; display: block; padding: 16px; border-radius: 10px; " +
    "font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere; " +
    (role === "alert"
      ? "background: #fde4e1; color: #a11d1d"
      : // A waiting widget takes room, or all of a page's would be in sight at once.
        "background: #8881; color: inherit; min-height: 480px");
  return message;
}

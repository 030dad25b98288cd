import { button } from "./parts.js";

/**
 * A button that puts text on the clipboard, and says so.
 * @param {string} label
 * @param {() => string} getText
 */
export function copyButton(label, getText) {
  const element = button(label, async () => {
    const text = getText();
    try {
      await navigator.clipboard.writeText(text);
      element.textContent = "Copied";
      setTimeout(() => (element.textContent = label), 1500);
    } catch {
      // Pages without HTTPS, and some frames, have no clipboard.
      prompt("Copy this:", text);
    }
  });
  return element;
}

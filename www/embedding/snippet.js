// The HTML that puts a tool, in a given state, on another page.

import { writeFragment } from "../state/link.js";
import { VERSION } from "../state/migration.js";

/** @import { Values } from "../state/inputs.js" */

/** @param {string} text */
const quoted = (text) => `"${text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;

/** @type {(site: URL, tool: string, attributes: Values) => string} */
const frameAddress = (site, tool, attributes) =>
  new URL(`frame.html${writeFragment(tool, attributes)}`, site).href;

/**
 * @param {URL} site
 * @param {string} tool
 * @param {Values} attributes Their names are the tool's own keys, never a user's text.
 */
export function widgetSnippet(site, tool, attributes) {
  const lines = Object.entries({ tool, ...attributes, v: String(VERSION) }).map(
    ([name, text]) => `  ${name}=${quoted(text)}`,
  );
  const script = `<script type="module" src=${quoted(new URL("embed.js", site).href)}></script>`;
  // It shows until the widget starts, and stays if the script is blocked.
  const link = `  <a href=${quoted(frameAddress(site, tool, attributes))}>Open the Oilfilm calculator</a>`;
  return [script, "<oilfilm-widget", ...lines, ">", link, "</oilfilm-widget>"].join("\n");
}

/**
 * @param {URL} site
 * @param {string} tool
 * @param {Values} attributes
 */
export function frameSnippet(site, tool, attributes) {
  return [
    `<iframe data-oilfilm title="Oilfilm calculator" width="100%" height="${attributes.layout === "compact" ? 600 : 900}" frameborder="0"`,
    `  src=${quoted(frameAddress(site, tool, attributes))}></iframe>`,
    `<script defer src=${quoted(new URL("frame-host.js", site).href)}></script>`,
  ].join("\n");
}

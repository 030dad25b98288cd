// The style sheets that every widget's shadow root shares.

const FILES = ["theme", "layout", "form", "results", "chart"];

/** @type {Promise<CSSStyleSheet[]> | undefined} */
let sheets;

export function loadStyles() {
  return (sheets ??= Promise.all(FILES.map(loadSheet)));
}

/** @param {string} name */
async function loadSheet(name) {
  const response = await fetch(new URL(`../styles/${name}.css`, import.meta.url));
  if (!response.ok)
    throw new Error(`The download of ${name}.css failed (HTTP ${response.status}).`);
  return new CSSStyleSheet().replace(await response.text());
}

// The style sheets that every widget's shadow root shares.

const FILES = ["theme", "layout", "form", "results", "chart", "dark"];

/** @type {Promise<{ light: CSSStyleSheet[], dark: CSSStyleSheet[] }> | undefined} */
let sheets;

/** After a failure, the next call tries again. */
export function loadStyles() {
  return (sheets ??= Promise.all(FILES.map(loadSheet)).then(
    (all) => ({ light: all.slice(0, -1), dark: all }),
    (error) => {
      sheets = undefined;
      throw error;
    },
  ));
}

/** @param {string} name */
export async function loadSheet(name) {
  const response = await fetch(new URL(`../styles/${name}.css`, import.meta.url));
  if (!response.ok)
    throw new Error(`The download of ${name}.css failed (HTTP ${response.status}).`);
  return new CSSStyleSheet().replace(await response.text());
}

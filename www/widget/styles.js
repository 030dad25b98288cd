// The style sheets that every widget's shadow root shares.

// The addresses are written out, so that a bundler finds the files.
const FILES = [
  new URL("../styles/theme.css", import.meta.url),
  new URL("../styles/layout.css", import.meta.url),
  new URL("../styles/form.css", import.meta.url),
  new URL("../styles/choices.css", import.meta.url),
  new URL("../styles/dialog.css", import.meta.url),
  new URL("../styles/files.css", import.meta.url),
  new URL("../styles/results.css", import.meta.url),
  new URL("../styles/chart.css", import.meta.url),
  new URL("../styles/stage.css", import.meta.url),
  new URL("../styles/dark.css", import.meta.url),
];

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

/** @param {URL} url */
export async function loadSheet(url) {
  // Unless it is asked for CSS, Vite's development server answers with a script.
  const response = await fetch(url, { headers: { accept: "text/css" } });
  if (!response.ok) throw new Error(`The download of ${url} failed (HTTP ${response.status}).`);
  return new CSSStyleSheet().replace(await response.text());
}

// For a page with Oilfilm iframes: fits each to its content, and passes on its results.
// It stands alone, so a host with a strict policy can serve its own copy.

addEventListener("message", ({ source, data }) => {
  const frame = [...document.querySelectorAll("iframe")].find(
    (one) => one.contentWindow === source,
  );
  const message = data?.oilfilm;
  if (!frame?.matches("[data-oilfilm]") || !message) return;
  if (Number.isFinite(message.height)) frame.height = message.height;
  else frame.dispatchEvent(new CustomEvent("results", { detail: message.results, bubbles: true }));
});

for (const frame of document.querySelectorAll("iframe")) {
  if (frame.matches("[data-oilfilm]")) frame.contentWindow?.postMessage("oilfilm: height?", "*");
}

// The app: one widget whose tool follows the navigation, and whose state is the URL fragment.

import { OVERVIEW, navigationBar } from "./navigation/bar.js";
import { keepOffline } from "./offline.js";
import { FIRST_VISIT, startTool } from "./state/first-visit.js";
import { readFragment, writeFragment } from "./state/link.js";
import { TOOLS } from "./tools/index.js";
import { fill, html } from "./ui/dom.js";
import { copyButton } from "./ui/copy.js";
import { button, lazyButton } from "./ui/parts.js";
import { OilfilmWidget } from "./widget/element.js";

/** @import { Case } from "./cases/format.js" */

// Safari refuses more than 100 history changes in 30 s.
const LINK_DELAY_MS = 320;

const widget = new OilfilmWidget();
const notice = html("p", { class: "notice", role: "alert" });
const nav = navigationBar(goTo);
let tool = TOOLS[0];
/** The overview stands in front of the tool, which keeps its inputs. */
let isOverview = false;
const allTools = html("div");
let linkTimer = 0;
/** @type {Promise<() => void> | undefined} */
let casesDialog;
/** @type {Promise<void> | undefined} */
let reportReady;
/** The report's title. It goes when the inputs or the tool change. */
let caseName = "";

const fragment = () =>
  writeFragment(
    isOverview ? OVERVIEW.id : tool.id,
    isOverview ? widget.inputs.all() : widget.values,
  );

function saveLink() {
  clearTimeout(linkTimer);
  history.replaceState(null, "", fragment());
  return location.href;
}

/** @param {string} id */
function goTo(id) {
  saveLink();
  startTool(id, widget.inputs);
  history.pushState(null, "", writeFragment(id, widget.inputs.all()));
  show(id);
  scrollTo(0, 0);
}

/** @param {string} id */
function show(id) {
  const found = TOOLS.find((entry) => entry.id === id);
  isOverview = id === OVERVIEW.id;
  notice.textContent =
    found || isOverview ? "" : `This link asks for a tool that does not exist: “${id}”.`;
  tool = found ?? tool;
  caseName = "";
  if (widget.getAttribute("tool") !== tool.id) widget.setAttribute("tool", tool.id);
  [widget.hidden, allTools.hidden] = [isOverview, !isOverview];
  if (isOverview) showOverview();
  const place = isOverview ? OVERVIEW : tool;
  document.title = `${place.title} · Oilfilm`;
  nav.show(place.id);
}

async function showOverview() {
  if (allTools.hasChildNodes()) return;
  try {
    fill(allTools, await (await import("./navigation/overview.js")).overview(goTo));
  } catch {
    notice.textContent =
      "The overview could not be loaded. Check the connection and reload the page.";
  }
}

function openLink() {
  const link = readFragment(location.hash);
  if (link.values) widget.inputs.replace(link.values);
  else startTool(link.tool ?? tool.id, widget.inputs);
  clearTimeout(linkTimer);
  show(link.tool ?? tool.id);
  if (link.problem) notice.textContent = link.problem;
}

/** @param {Case} entry */
function openCase(entry) {
  // A step in the history, so that Back returns to what was on screen.
  saveLink();
  history.pushState(null, "", writeFragment(entry.tool, entry.values));
  widget.inputs.replace(entry.values);
  clearTimeout(linkTimer);
  show(entry.tool);
  caseName = entry.name;
}

async function showCases() {
  try {
    casesDialog ??= import("./cases/dialog.js").then(({ createDialog }) =>
      createDialog({
        current: () => ({ name: caseName, tool: tool.id, values: widget.values }),
        name: (name) => (caseName = name),
        open: openCase,
        print: printReport,
      }),
    );
    (await casesDialog)();
  } catch {
    casesDialog = undefined;
    notice.textContent = "Cases could not be loaded. Check the connection and reload the page.";
  }
}

/** What a print shows: nothing while an input is invalid, or for a tool that only explains. */
function reportSubject() {
  const answer = widget.results;
  return answer?.inputs.length && !isOverview
    ? { name: caseName, title: tool.title, link: saveLink(), answer, figures: widget.figures }
    : null;
}

function prepareReport() {
  return (reportReady ??= import("./cases/report.js")
    .then(({ printReports }) => printReports(reportSubject))
    .catch(() => (reportReady = undefined)));
}

async function printReport() {
  await prepareReport();
  if (reportSubject()) print();
  else notice.textContent = "There is no result on this page to report.";
}

// The browser's own Print cannot wait for a download, so the report's code follows the first answer.
widget.addEventListener("results", prepareReport, { once: true });
widget.openTool = goTo;
const embed = () =>
  import("./embedding/dialog.js").then(({ showEmbedDialog }) => showEmbedDialog(widget));
widget.toggleAttribute("eager", true);
widget.inputs.replace(FIRST_VISIT);
widget.actions = [
  copyButton("Copy link", saveLink),
  button("Cases", showCases),
  lazyButton("Embed", embed),
];
widget.inputs.addEventListener("change", () => {
  notice.textContent = caseName = "";
  clearTimeout(linkTimer);
  linkTimer = window.setTimeout(saveLink, LINK_DELAY_MS);
});
// Back changes the address before "hashchange" is sent. A save in between would undo it.
addEventListener("popstate", () => clearTimeout(linkTimer));
addEventListener("hashchange", openLink);
keepOffline(widget);

fill(/** @type {Element} */ (document.querySelector("nav")), ...nav.elements);
openLink();
fill(/** @type {Element} */ (document.querySelector("main")), notice, allTools, widget);

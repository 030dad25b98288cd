// The app: one widget whose tool follows the navigation, and whose state is the URL fragment.

import { OVERVIEW, navigationBar } from "./navigation/bar.js";
import { keepOffline } from "./offline.js";
import { Address } from "./state/address.js";
import { readFragment, writeFragment } from "./state/link.js";
import { TOOLS } from "./tools/index.js";
import { fill, html } from "./ui/dom.js";
import { copyButton } from "./ui/copy.js";
import { button, lazyButton } from "./ui/parts.js";
import { OilfilmWidget } from "./widget/element.js";

/** @import { Case } from "./cases/format.js" */

const widget = new OilfilmWidget();
const notice = html("p", { class: "notice", role: "alert" });
const nav = navigationBar(goTo);
let tool = TOOLS[0];
/** The overview stands in front of the tool, which keeps its inputs. */
let isOverview = false;
const allTools = html("div");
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

const address = new Address(fragment);

/** @param {string} id */
function goTo(id) {
  address.step(writeFragment(id, widget.inputs.all()));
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
  const hasOtherCase = address.arrive(!!link.values);
  if (link.values && hasOtherCase) address.quietly(() => widget.inputs.replace(link.values ?? {}));
  show(link.tool ?? tool.id);
  // This step was written before the inputs last changed.
  if (link.values && !hasOtherCase)
    address.rewrite(writeFragment(link.tool ?? tool.id, widget.inputs.all()));
  if (link.problem) notice.textContent = link.problem;
}

/** @param {Case} entry */
function openCase(entry) {
  // A step in the history, so that Back returns to what was on screen.
  address.step(writeFragment(entry.tool, entry.values), { isOtherCase: true });
  address.quietly(() => widget.inputs.replace(entry.values));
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
    ? { name: caseName, title: tool.title, link: address.save(), answer, figures: widget.figures }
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
widget.actions = [
  copyButton("Copy link", () => address.save()),
  button("Cases", showCases),
  lazyButton("Embed", embed),
];
widget.inputs.addEventListener("change", () => {
  notice.textContent = caseName = "";
  address.saveSoon();
});
addEventListener("hashchange", openLink);
keepOffline(widget);

fill(/** @type {Element} */ (document.querySelector("nav")), ...nav.elements);
openLink();
fill(/** @type {Element} */ (document.querySelector("main")), notice, allTools, widget);

// Which surface to analyse, and its analysis in the background whenever an input changes.

import { isCancellation, refusal } from "../../engine/errors.js";
import { CROP, ORIGIN } from "./fields.js";

/** @import { Contact, Doubts, HeightMap, SurfaceAnalysis } from "../../oilfilm.js" */
/** @import { Context } from "../../widget/tool.js" */

/** @typedef {HeightMap & { name: string, notes: string[] }} OpenedSurface */
/** @typedef {{ answer: SurfaceAnalysis, doubts: Doubts, file?: { name: string } }} Analysed */

const SETTLING_MS = 120;
const NO_FILE =
  "No file is open. Links and saved cases do not hold measurements: open the file again, or choose the generated surface.";

/** @type {WeakSet<OpenedSurface>} Files that the form has been switched to once. */
const adopted = new WeakSet();

/**
 * @param {Context} context
 * @param {() => void} onChange Called when more is known.
 */
export function backgroundAnalysis(context, onChange) {
  const job = context.job();
  /** @type {Analysed | undefined} The latest, which is outdated while another is under way. */
  let result;
  /** @type {number | undefined} The share of the work that is done, while there is any. */
  let done;
  /** That of the inputs which were last sent. */
  let revision = NaN;
  /** @type {{ recipe: string, surface: HeightMap } | undefined} */
  let generated;

  /** @param {number | undefined} share */
  const report = (share) => {
    done = share;
    onChange();
  };

  /** @param {OpenedSurface | undefined} file */
  async function analyse(file) {
    const [wanted, options, contact] = ["gaussian", "analysis", "contact"].map(context.request);
    const recipe = JSON.stringify(wanted);
    if (!file && generated?.recipe !== recipe) {
      generated = { recipe, surface: await job.run("gaussianSurface", [wanted]) };
    }
    const args = [file ?? generated?.surface, options, contact];
    const answer = await job.run("analyseSurface", args, report, SETTLING_MS);
    const doubts = context.engine.doubts(/** @type {Contact} */ (contact));
    result = { answer, doubts, file: file && { name: file.name } };
    report(undefined);
  }

  /** @param {unknown} error */
  function fail(error) {
    if (isCancellation(error)) return;
    revision = NaN;
    report(undefined);
    context.fail(error);
  }

  return {
    state: () => ({ result, done: job.isRunning ? done : undefined }),

    follow() {
      /** @type {OpenedSurface | undefined} */
      const file = context.attachment("surface");
      if (file && !adopted.has(file)) {
        adopted.add(file);
        // A crop belongs to the surface that it was typed for, unless that is being opened again.
        const isAwaited = context.value(ORIGIN.key) === "file" && !result?.file;
        const crop = isAwaited ? [] : CROP.fields.map(({ key }) => [key, undefined]);
        context.set({ [ORIGIN.key]: "file", ...Object.fromEntries(crop) });
      }
      const wantsFile = context.value(ORIGIN.key) === "file";
      if (wantsFile && !file) {
        job.cancel();
        revision = NaN;
        onChange();
        throw refusal("origin", NO_FILE);
      }
      const wasInterrupted = done !== undefined && !job.isRunning;
      if (context.revision() === revision && !wasInterrupted) return;
      revision = context.revision();
      done = 0;
      analyse(wantsFile ? file : undefined).catch(fail);
    },
  };
}

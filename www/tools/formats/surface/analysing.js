// Which surface to analyse, and its analysis in the background whenever an input changes.

import { refusal } from "../../../engine/errors.js";
import { doubtsOf } from "../../physics/contact/doubts.js";
import { realOil } from "../../physics/contact/real-oil.js";
import { CROP, ORIGIN } from "./fields.js";

/** @import { Run, Task } from "../../../engine/task.js" */
/** @import { AnalysisOptions, Contact, Doubts, HeightMap, Noted, StatedFigure, SurfaceFile, SurfaceAnalysis } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @typedef {Noted<SurfaceFile> & { name: string }} OpenedSurface */
/** @typedef {{ answer: Noted<SurfaceAnalysis>, doubts: Noted<Doubts>, surface: HeightMap, options: AnalysisOptions, file?: { name: string, stated: StatedFigure[] } }} Analysed */

const NO_FILE =
  "No file is open. Links and saved cases do not hold measurements: open the file again, or choose the generated surface.";

/** @type {WeakSet<OpenedSurface>} Files that the form has been switched to once. */
const adopted = new WeakSet();

/**
 * @param {Context} context
 * @param {() => void} onChange Called when more is known.
 */
export function backgroundAnalysis(context, onChange) {
  /** @type {Task<Analysed>} */
  const task = context.task({ onChange, onStop: onChange });
  /** @type {Analysed | undefined} The latest, which is outdated while another is under way. */
  let result;
  let done = 0;
  /** @type {{ recipe: string, surface: HeightMap } | undefined} */
  let generated;

  /**
   * @param {Run<Analysed>} run
   * @param {OpenedSurface | undefined} file
   */
  async function analyse({ call, settle }, file) {
    const [wanted, options, contact] = ["gaussian", "analysis", "contact"].map(context.request);
    const real = { .../** @type {AnalysisOptions} */ (options), ...realOil(context) };
    const recipe = JSON.stringify(wanted);
    done = 0;
    await settle();
    if (!file && generated?.recipe !== recipe) {
      generated = { recipe, surface: await call("gaussianSurface", [wanted]) };
    }
    const surface = /** @type {HeightMap} */ (file ?? generated?.surface);
    const answer = await call("analyseSurface", [surface, real, contact], (share) => {
      done = share;
      onChange();
    });
    const doubts = doubtsOf(context, /** @type {Contact} */ (contact));
    return (result = {
      answer,
      doubts,
      surface,
      options: /** @type {AnalysisOptions} */ (options),
      file: file && { name: file.name, stated: file.stated },
    });
  }

  return {
    state: () => ({ result, done: task.isRunning ? done : undefined }),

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
        task.clear();
        onChange();
        throw refusal("origin", NO_FILE);
      }
      task.follow((run) => analyse(run, wantsFile ? file : undefined));
    },
  };
}

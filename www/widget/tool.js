// What a tool is, and what it is given.

/** @import { Engine } from "../engine/load.js" */
/** @import { Listeners, Task } from "../engine/task.js" */
/** @import { Changes, Values } from "../state/inputs.js" */
/** @import { ChartView } from "../ui/chart/chart.js" */
/** @import { Units } from "../ui/format.js" */
/** @import { Remark } from "../ui/notes.js" */
/** @import { Carried, Field, Group, Lookup, Preset, StandIn } from "../ui/form/spec.js" */

/**
 * @typedef {object} Tool
 * @property {(engine: Engine) => Group[]} groups Its form.
 * @property {Field[] | ((engine: Engine) => Field[])} [views] Choices that stand among the results.
 * @property {Preset[]} [presets]
 * @property {string[] | ((value: Lookup, engine: Engine) => string[])} [sliders] The keys of the inputs that can be
 *   dragged under its picture.
 * @property {string[]} sources What its results rest on, for reports.
 * @property {(context: Context) => Results} create
 */

/** @typedef {Pick<Context, "request" | "value">} Form The inputs, as they are or as they would be. */

/**
 * @typedef {object} Context
 * @property {Engine} engine
 * @property {Units} units
 * @property {Lookup} value
 * @property {<T>(root: string) => T} request The object that the fields under a path make up.
 * @property {(changes: Changes, implied?: Values) => void} set `implied` are values that the user did
 *   not ask for, as in `Carried`.
 * @property {(key: string, choice: string) => Carried} carried What the user's making a choice would set.
 * @property {() => boolean} isDragging Whether a slider is held. Its release updates the tool again.
 * @property {(key: string) => Form} retyped The form without what goes once this input is entered.
 * @property {(key: string, data: unknown) => void} attach Keeps data from a file for this tool and
 *   the others, until the page closes, and updates the tool.
 * @property {<T>(key: string) => T | undefined} attachment
 * @property {() => number} revision Changes when the form's values or an attachment do, but not with a view or the
 *   unit system.
 * @property {<T>(options: Partial<Listeners> & { outlastsProblems?: boolean }) => Task<T>} task For
 *   long work. It is cancelled when the inputs become invalid, unless it does not depend on them.
 *   Its errors go to `fail` by default.
 * @property {(error: unknown) => void} fail Reports an error that comes after `update` has returned.
 * @property {(standIns: Map<string, StandIn | undefined>) => void} showStandIns Tells what empty fields
 *   count as, by their paths without the root.
 * @property {(isUnread: boolean) => void} withhold Takes the answer off the screen while the user's
 *   file is not read, since it is not that file's. Only the stage's opener stays.
 * @property {(numbers: object) => void} publish Gives the host page the answer, as plain data in
 *   SI. Call it whenever the answer changes, and when a task ends.
 * @property {AbortSignal} signal Aborts when the tool leaves the screen.
 * @property {() => ChartView} chart
 * @property {(view: Field) => HTMLElement} tabs
 * @property {(view: Field) => HTMLElement} menu
 * @property {(view: Field) => HTMLElement} slider For a view with a `range`.
 * @property {(tool: string, changes: Changes, implied?: Values) => void} open Sets inputs
 *   and goes to another tool, which also gets what this one keeps as its own.
 * @property {HTMLElement} headline The answer's tiles, which stay in sight.
 * @property {HTMLElement} summary What the answer means.
 * @property {(remarks: Remark[], source?: string) => void} warn Replaces the warnings of a source.
 */

/**
 * @typedef {object} Stage The main picture, which stands under the answer on the first screen.
 * @property {string} title
 * @property {boolean} [isAnswer] Whether it stays when an author hides the details.
 * @property {Node} [opener] For the user's file.
 * @property {Node[]} [controls] Choices of what it shows.
 * @property {Node[]} picture
 * @property {Node} [status] A line under the sliders, which the compact form keeps.
 * @property {Node[]} [caption]
 */

/**
 * @typedef {object} Results
 * @property {Stage} stage
 * @property {Node[]} details
 * @property {() => void} update Called when valid inputs change. It may throw an engine error.
 */

export {};

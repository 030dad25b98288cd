/** @import { InputError } from "../oilfilm.js" */

/**
 * Whether the engine refused an input, as opposed to something breaking.
 * @param {unknown} error
 * @returns {error is InputError}
 */
export function isInputError(error) {
  return error instanceof Error && "field" in error && "reason" in error;
}

/**
 * @template T
 * @param {() => T} work
 * @returns {T | undefined} Nothing if the engine refuses an input.
 */
export function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (!isInputError(error)) throw error;
  }
}

/**
 * A tool's own refusal of an input, in the engine's form.
 * @param {string} field The path of the input, below its root.
 * @param {string} reason
 */
export function refusal(field, reason) {
  return Object.assign(new Error(reason), { field, reason });
}

/**
 * An error as a sentence for the user.
 * @param {unknown} error
 */
export function explain(error) {
  if (isInputError(error)) return error.reason;
  return error instanceof Error ? error.message : String(error);
}

/**
 * @param {string} name A file's.
 * @param {unknown} error
 */
export function unreadable(name, error) {
  return `“${name}” could not be read. ${explain(error)}`;
}

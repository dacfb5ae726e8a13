// What every view is given.

/** @import {Signals} from "../../../present/page/assets/data.js" */
/** @import {Child} from "../../../present/page/assets/dom.js" */
/** @import {State} from "./address.js" */
/** @import {Engine} from "./engine.js" */
/** @import {Blocks, Reading, Source} from "./questions.js" */

/**
 * @typedef {object} Context
 * @property {State} state
 * @property {Engine} engine
 * @property {(changes: Partial<State>) => void} change Changes the state, and draws it.
 * @property {(changes: Partial<State>) => void} remember Changes it for a view that draws itself.
 */
/**
 * @typedef {object} Specification What is in the editor, once it has been read.
 * @property {Source} source
 * @property {Signals} signals
 * @property {Promise<Blocks>} blocks
 */
/** @typedef {(context: Context, specification: Specification) => Promise<Child>} View */

/**
 * @param {Reading} reading
 * @returns {Signals}
 */
export function signalsOf({ variables }) {
  /** @param {boolean} input */
  const names = (input) => variables.filter((each) => each.input === input).map(({ name }) => name);
  return { inputs: names(true), outputs: names(false), shows_inputs: true };
}

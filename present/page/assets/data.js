// The types of the JSON that present/page/card.cpp and page.cpp write.

/** @typedef {"plain" | "yes" | "no"} Tone */
/** @typedef {{name: string, value: string, tone: Tone}} Fact */

/**
 * @typedef {object} Signals
 * @property {string[]} inputs
 * @property {string[]} outputs
 * @property {boolean} shows_inputs Whether the question depends on which variables are inputs.
 */

/** @typedef {{prefix: string[][], cycle: string[][]}} Lasso Each step lists its true variables. */
/** @typedef {{set: string[], left: Lasso, right: Lasso, join: Lasso}} Dependence */

/**
 * @typedef {object} TruthRow
 * @property {string} formula
 * @property {number} depth
 * @property {string} values A 0 or 1 for each position, as in `deciding`.
 * @property {string} deciding
 * @property {boolean} fails
 */
/** @typedef {{step: number, formula: string}} Failure */
/** @typedef {{complete: boolean, rows: TruthRow[], failure?: Failure}} Truth */

/**
 * @typedef {object} State
 * @property {number} number
 * @property {string[]} obligations
 * @property {number} component
 * @property {string} kind
 * @property {string} remark
 */
/**
 * @typedef {object} Edge
 * @property {number} from
 * @property {number} to
 * @property {string[]} label
 * @property {number} bundled
 * @property {string} marks
 * @property {"prefix" | "cycle" | "elsewhere"} part
 */
/**
 * @typedef {object} Tableau
 * @property {string} name
 * @property {string} caption
 * @property {Fact[]} legend
 * @property {State[]} states
 * @property {Edge[]} edges
 * @property {string} svg
 * @property {string} excuse Why there is no picture.
 */

/** @typedef {{branches: string, text: string, law: string, tone: Tone}} RuleLine */

/**
 * @typedef {object} Card
 * @property {string} title
 * @property {string} source
 * @property {Fact[]} facts
 * @property {string} conclusion
 * @property {string} summary
 * @property {string[][]} finished
 * @property {string[]} set
 * @property {string[]} bound
 * @property {Dependence} [dependence]
 * @property {Lasso} [lasso]
 * @property {Truth} [truth] With either of those two.
 * @property {RuleLine[]} rules
 * @property {Tableau} [tableau]
 */

export {};

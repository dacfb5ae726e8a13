// The types of the requests that ../core/questions.hpp answers, and of their replies.

/** @import {Card, Dependence, Failure, Lasso, Truth} from "../../../present/page/assets/data.js" */

/**
 * @typedef {object} Source
 * @property {string} f A formula, or the text of a file.
 * @property {string} [name] The file's name.
 * @property {string} [ins] As --ins takes it.
 * @property {string} [outs]
 */

/** @typedef {{name: string, word: string}} Name `word` is how a list holds the name. */
/** @typedef {{message: string, line?: number, column?: number}} Remark */
/**
 * @typedef {object} Reading
 * @property {boolean} declares Whether the text has its own lists of inputs and outputs.
 * @property {(Name & {input: boolean})[]} variables
 * @property {string} [formula]
 * @property {Remark} [fault]
 * @property {Remark[]} warnings
 */

/**
 * @typedef {object} Blocks
 * @property {string} text As the command line prints it.
 * @property {"minimal" | "independent" | "unsatisfiable"} status
 * @property {string[][]} blocks
 * @property {Card[]} links
 * @property {boolean} more_links
 */

/**
 * @typedef {object} Step
 * @property {"precondition" | "test" | "bind"} kind
 * @property {string} summary
 * @property {Name[]} candidates
 * @property {string} [chosen] The word of the one that was chosen before the query.
 * @property {string} [trace] The counterexample.
 * @property {string[]} added
 */
/** @typedef {{steps: Step[], outcome: string, finished: boolean, blocks: string[][]}} Run */
/** @typedef {{dc: Run, ndc: Run, common: number, comparison: string, card?: Card}} Runs */

/** @typedef {"left" | "right" | "join"} Role */
/**
 * @typedef {object} Join
 * @property {Dependence} traces
 * @property {Record<Role, (Failure & {requirement: string}) | null>} failures
 * @property {Record<Role, Truth>} truths
 */

/**
 * Each question, with its request and its reply.
 * @typedef {object} Questions
 * @property {[{name: string, bytes: Uint8Array}, {text: string}]} open
 * @property {[{source: Source}, Reading]} read
 * @property {[{source: Source}, Blocks]} blocks
 * @property {[{source: Source, algorithm: string, choices: string[], traces: string[], step: number}, Runs]} steps
 * @property {[{source: Source}, {answer: string, card: Card, rules?: Card[]}]} tableau
 * @property {[{source: Source, set: string[], left?: Lasso, right?: Lasso}, Join]} join
 * @property {[{source: Source, set: string[]}, {traces?: Dependence}]} witness
 * @property {[{seed: number, level: number}, {source: Source, dependent: string[]}]} exercise
 * @property {[{source: Source, sets: string[][]}, {right: boolean, answer: string, card?: Card}]} guess
 */

export {};

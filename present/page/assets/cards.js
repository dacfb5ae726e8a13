// The blocks, and a card: the words of one step beside its traces and its tableau.

import { chip, element, factList } from "./dom.js";
import { ruleTree, tableauFigure } from "./tableau.js";
import { dependenceFigure, lassoFigure } from "./traces.js";
/** @import {Card, Signals} from "./data.js" */

/** A larger table would freeze the browser for seconds. */
const MOST_CELLS = 20_000;

/** @param {string[][]} blocks */
export function blockRow(blocks) {
  return element("div.blocks", blocks.map((block) => element("div.block", block.map(chip))));
}

/**
 * Every block reads the same inputs.
 * @param {string[]} inputs
 * @param {string[][]} blocks
 */
export function blocksPicture(inputs, blocks) {
  const shared = inputs.length > 0 &&
    element("div.inputs", element("span.note", "inputs"), inputs.map(chip));
  return element(`figure.partition.${shared ? "fed" : ""}`, shared, blockRow(blocks));
}

/**
 * Where the run stands: the finished blocks, V, and the other outputs.
 * @param {Signals} signals
 * @param {Card} card
 */
function standing(signals, card) {
  const placed = [...card.finished.flat(), ...card.set];
  /** @type {(kind: string, label: string, names: string[]) => HTMLElement | false} */
  const group = (kind, label, names) => names.length > 0 && element(`div.${kind}`,
    element("small", label), names.map((name) => (card.bound.includes(name)
      ? element("span.chip.bound", name, element("small", "bound")) : chip(name))));
  return element("div.standing",
    card.finished.map((block) => group("finished", "block", block)),
    group("left", "under test", card.set),
    group("right", "others", signals.outputs.filter((name) => !placed.includes(name))));
}

/**
 * The card's timing diagram, if it has one.
 * @param {Signals} signals
 * @param {Card} card
 */
export function tracesOf(signals, { dependence, lasso = dependence?.join, truth }) {
  if (!lasso || !truth) return false;
  const steps = lasso.prefix.length + lasso.cycle.length;
  const rows = signals.inputs.length + signals.outputs.length * (dependence ? 3 : 1) + truth.rows.length;
  if (steps * rows > MOST_CELLS) {
    return element("p.note", `A diagram of ${steps} steps and ${rows} rows is too large to draw.`);
  }
  return dependence ? dependenceFigure(signals, dependence, truth) : lassoFigure(signals, lasso, truth);
}

/**
 * @param {Signals} signals
 * @param {Card} card
 * @param {number} [number] Its place among the steps, from 1.
 */
export function cardSection(signals, card, number) {
  const words = card.facts.length > 0 && element("div.words",
    card.set.length > 0 && standing(signals, card), factList(card.facts),
    card.conclusion && element("p.conclusion", card.conclusion));
  const traces = tracesOf(signals, card);
  const tableau = card.tableau && tableauFigure(card.tableau);
  const beside = traces ? "with-traces" : tableau?.querySelector(".small") ? "compact" : "";
  return element(`section.card.${beside}`,
    element("h2",
      element("span", number !== undefined && element("span.number", String(number)), card.title),
      card.source && element("small", card.source)),
    words, traces, card.rules.length > 0 && ruleTree(card.rules), tableau);
}

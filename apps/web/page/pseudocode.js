// The paper's two algorithms, with its numbers for the lines, and the lines that a step covers.

import { element, typeset, withAttributes } from "../../../present/page/assets/dom.js";
/** @import {Step} from "./questions.js" */

/** @param {string} parseTrace */
const algorithm1 = (parseTrace) => [
  "clusters, R ← ∅, all outputs",
  "while R ≠ ∅",
  "  choose x ∈ R",
  "  V, passed ← {x}, false",
  "  repeat until passed",
  "    V̄ ← the outputs outside V",
  "    passed, σ ← CheckValidity((φ_V ∧ φ_V̄) → φ)",
  "    if not passed",
  `      D ← ${parseTrace}`,
  "      V ← V ∪ D",
  "  clusters ← clusters ∪ {V}",
  "  R ← the outputs in no cluster",
  "return clusters",
];

const ALGORITHM_2 = [
  "passed, binds, τ ← false, false, σ",
  "while not passed",
  "  Z ← the z ∈ V̄ that differ from z' in τ",
  "  choose z ∈ Z",
  "  binds ← binds ∨ ◇(z ↔ ¬z')",
  "  passed, τ ← CheckValidity(binds ∨ ((φ_V ∧ φ_V̄) → φ))",
  "return {z}",
];

/**
 * @param {string} title
 * @param {string[]} lines
 * @param {number[]} covered
 */
function listing(title, lines, covered) {
  return element("figure.listing", element("figcaption", title), element("ol", lines.map((line, i) => {
    const item = element("li", element("span", typeset(line.trim())));
    item.style.setProperty("--depth", String(line.search(/\S/) / 2));
    return covered.includes(i + 1) ? withAttributes(item, { "aria-current": "step" }) : item;
  })));
}

/**
 * The lines of both algorithms that run from a step's choice to what follows from its answer.
 * @param {Step} step
 */
function linesOf({ kind, chosen, trace, added }) {
  const grows = added.length > 0;
  if (kind === "precondition") return [[1], []];
  if (kind === "bind") return [grows ? [9, 10] : [9], [3, 4, 5, 6, ...(grows ? [7] : [])]];
  const outcome = !trace ? [11, 12] : grows ? [8, 9, 10] : [8, 9];
  return [[...(chosen ? [3, 4] : []), 6, 7, ...outcome], trace && !grows ? [1] : []];
}

/**
 * @param {"dc" | "ndc"} algorithm
 * @param {Step | "end" | undefined} step
 */
export function pseudocode(algorithm, step) {
  const [first, second] = step === "end" ? [[13], []] : step ? linesOf(step) : [[], []];
  return algorithm === "dc"
    ? [listing("Algorithm 1: DC", algorithm1("ParseTrace(σ)"), first),
      element("p.note", "ParseTrace gives every z ∈ R outside V that differs from z' in σ.")]
    : [listing("Algorithm 1, as NDC", algorithm1("NewParseTrace(φ, V, σ)"), first),
      listing("Algorithm 2: NewParseTrace", ALGORITHM_2, second)];
}

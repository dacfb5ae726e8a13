// The tableau of φ with its accepting component and lasso, and how each state gets its edges.

import { tracesOf } from "../../../present/page/assets/cards.js";
import { element, factList } from "../../../present/page/assets/dom.js";
import { ruleTree, tableauFigure } from "../../../present/page/assets/tableau.js";

/** @type {import("./view.js").View} */
export async function tableauView({ engine }, { source, signals }) {
  const { answer, card, rules = [] } = await engine.ask("tableau", { source });
  const [preamble, ...states] = rules;
  return [
    element(`h2.${card.lasso ? "yes" : "no"}`, answer),
    element("div.pair", card.tableau && tableauFigure(card.tableau), tracesOf(signals, card)),
    preamble && element("section.expansion", element("h3", "Rule by rule"), factList(preamble.facts),
      states.map((state) => element("details", element("summary", state.title), ruleTree(state.rules)))),
  ];
}

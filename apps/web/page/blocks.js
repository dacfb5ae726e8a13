// The blocks, and the joins that hold each one together.

import { blocksPicture, cardSection, tracesOf } from "../../../present/page/assets/cards.js";
import { element } from "../../../present/page/assets/dom.js";

/** The others are drawn when they are unfolded. */
const MOST_OPEN = 2;

/** @type {import("./view.js").View} */
export async function blocksView(_context, { signals, blocks: answer }) {
  const { status, blocks, links, more_links } = await answer;
  if (status === "unsatisfiable") {
    return element("p", "Every set is independent in a formula without models. The tableau shows why it has none.");
  }
  const meaning = status === "minimal"
    ? "Each block reads all inputs, and can be synthesised alone. None splits further."
    : "Each of these sets can be synthesised alone, but may split further.";
  return [
    blocks.length > 0 && element("div.overview", blocksPicture(signals.inputs, blocks), element("p", meaning)),
    element("div.links", links.map((card, i) => {
      if (i < MOST_OPEN) return cardSection(signals, card);
      const folded = element("details", element("summary", card.title));
      folded.addEventListener("toggle", () => folded.append(tracesOf(signals, card) || ""), { once: true });
      return folded;
    })),
    more_links && element("p.note", "The steps of NDC show the other links."),
  ];
}

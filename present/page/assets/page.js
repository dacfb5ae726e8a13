// The answer, the cards, the comparison, and walking through them.

import { blockRow, blocksPicture, cardSection } from "./cards.js";
import { button, byId, element, setText, startTheme, withAttributes } from "./dom.js";
/** @import {Card, Signals, Tone} from "./data.js" */

/** @typedef {{name: string, steps: string[], blocks: string[][]}} Run */
/** @typedef {{sentence: string, common: number, runs: Run[]}} Comparison */
/**
 * @typedef {object} Page
 * @property {string} question
 * @property {string} answer
 * @property {Tone} tone
 * @property {string} formula
 * @property {string[]} notes
 * @property {string[][]} blocks
 * @property {Card[]} cards
 * @property {Comparison} [comparison]
 */

/** @type {Page & Signals} */
const page = JSON.parse(byId("data").textContent);

/** A long one starts folded, or it would push everything else off the screen. */
function formulaParagraph() {
  const whole = element("p.formula", "φ = ", page.formula);
  if (page.formula.length <= 600) return whole;
  return element("details.long", element("summary", `φ = ${[...page.formula].slice(0, 70).join("")}…`), whole);
}

function showAnswer() {
  document.title = `${page.answer} – ltlsplit`;
  const variables = page.shows_inputs && page.blocks.length === 0 &&
    element("p.note", `inputs ${setText(page.inputs)}, outputs ${setText(page.outputs)}`);
  byId("answer").append(
    element("div.statement",
      element("p.question", page.question),
      element(`h1.${page.tone}`, page.answer),
      formulaParagraph(), variables, page.notes.map((note) => element("p.note", note))),
    page.blocks.length > 0 ? blocksPicture(page.inputs, page.blocks) : "");
}

/** @param {Comparison} comparison */
function showComparison({ sentence, common, runs }) {
  /** @param {Run} run */
  const column = (run) => element("div.run", element("h3", run.name),
    element("ol", run.steps.map((step, i) =>
      element(`li.${i < common ? "common" : i === common ? "parting" : ""}`, step))),
    blockRow(run.blocks));
  byId("comparison").hidden = false;
  byId("comparison").append(
    element("h2", "DC and NDC side by side"), element("p.conclusion", sentence),
    element("div.runs", runs.map(column)),
    element("p.note", runs.length > 0 &&
      "The same query gets the same trace in both runs. The marked step is where they part."));
}

function startWalk() {
  const cards = page.cards.map((card, i) =>
    cardSection(page, card, page.cards.length > 1 ? i + 1 : undefined));
  const buttons = page.cards.map((card, i) => button(String(i + 1), () => go(i), { title: card.summary }));
  byId("cards").append(...cards);
  byId("step-list").append(...buttons.map((step) => element("li", step)));
  byId("steps").hidden = byId("keys").hidden = cards.length < 2;
  if (cards.length === 0) return;

  let current = 0;
  /** @param {number} index */
  function show(index) {
    current = Math.max(0, Math.min(index, cards.length - 1));
    cards.forEach((card, i) => card.classList.toggle("current", i === current));
    buttons.forEach((step, i) => step.setAttribute("aria-current", i === current ? "step" : "false"));
    byId("previous").toggleAttribute("disabled", current === 0);
    byId("next").toggleAttribute("disabled", current === cards.length - 1);
    const list = byId("step-list");
    list.scrollLeft = buttons[current].offsetLeft - list.offsetLeft - list.clientWidth / 2;
  }
  /** @param {number} index */
  function go(index) {
    show(index);
    history.replaceState(null, "", `#step-${current + 1}`);
    cards[current].scrollIntoView();
  }
  function toggleAll() {
    withAttributes(byId("show-all"), { "aria-pressed": byId("cards").classList.toggle("all") });
  }
  function followAddress() {
    const step = /^#step-(\d+)$/.exec(location.hash);
    if (step) go(Number(step[1]) - 1);
  }

  const forward = () => go(current + 1);
  const back = () => go(current - 1);
  /** @type {Record<string, () => void>} */
  const keys = { ArrowRight: forward, ArrowLeft: back, a: toggleAll, A: toggleAll };
  byId("next").addEventListener("click", forward);
  byId("previous").addEventListener("click", back);
  byId("show-all").addEventListener("click", toggleAll);
  addEventListener("hashchange", followAddress);
  addEventListener("beforeprint", () => {
    for (const details of document.querySelectorAll("details")) details.open ||= !details.matches(".table");
  });
  addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey || !Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  });
  show(0);
  followAddress();
}

startTheme();
showAnswer();
if (page.comparison) showComparison(page.comparison);
startWalk();

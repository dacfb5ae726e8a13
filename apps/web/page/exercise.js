// Exercises: guess the partition of a specification, or build a witness of dependence.

import { blockRow, cardSection } from "../../../present/page/assets/cards.js";
import { element, setText, withAttributes } from "../../../present/page/assets/dom.js";
import { sourceOf } from "./address.js";
import { control, controlGroup, excuseOf, notice, redraw } from "./controls.js";
import { joinEditor } from "./join.js";
import { signalsOf } from "./view.js";
/** @import {Signals} from "../../../present/page/assets/data.js" */
/** @import {Engine} from "./engine.js" */
/** @import {Source} from "./questions.js" */

/** Level 0 takes what is in the editor, so that a teacher can set an exercise with a link. */
const LEVELS = ["From the editor", "Easy", "Medium", "Hard"];
const MOST_OUTPUTS = 12;
const TASKS = { partition: "Guess the partition", witness: "Build a witness" };

/**
 * A grid with a column for each output and a row for each set that it may go into.
 * @param {Engine} engine
 * @param {Source} source
 * @param {Signals} signals
 */
function partitionForm(engine, source, signals) {
  const { outputs } = signals;
  const rowOf = outputs.map(() => 0);
  const sets = () => outputs.map((_, row) => outputs.filter((_, i) => rowOf[i] === row))
    .filter((set) => set.length > 0);
  const guess = element("div", blockRow(sets()));
  const feedback = withAttributes(element("div.feedback"), { "aria-live": "polite" });
  const rows = outputs.map((_, row) => element("tr", element("th", `set ${row + 1}`), outputs.map((name, i) => {
    const radio = withAttributes(document.createElement("input"),
      { type: "radio", name: `output ${i}`, "aria-label": `${name} in set ${row + 1}` });
    radio.checked = row === 0;
    radio.addEventListener("change", () => {
      rowOf[i] = row;
      engine.cancel();
      redraw(guess, blockRow(sets()));
      redraw(feedback);
    });
    return element("td", element("label", radio));
  })));
  const form = element("form.guess",
    element("table", element("tr", element("td"), outputs.map((name) => element("th", name))), rows),
    element("div.words", element("span.note", "Your guess"), guess, element("button.primary", "Check")));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    engine.ask("guess", { source, sets: sets() }).then(
      ({ right, answer, card }) =>
        redraw(feedback, element(`h2.${right ? "yes" : "no"}`, answer), card && cardSection(signals, card)),
      (why) => redraw(feedback, notice(excuseOf(why))));
  });
  return [form, feedback];
}

/** @param {import("./view.js").Context} context */
export async function exerciseView({ state, engine, change }) {
  const seed = state.seed ?? 1;
  const level = Math.min(state.level ?? 1, LEVELS.length - 1);
  const task = state.task === "witness" ? "witness" : "partition";
  /** @param {Partial<import("./address.js").State>} changes */
  const turnTo = (changes) => () => change({ seed, level, ...changes });
  const toolbar = element("div.toolbar",
    controlGroup("Task", Object.entries(TASKS).map(([each, label]) =>
      control(label, label, turnTo({ task: each }), each === task))),
    controlGroup("Level", LEVELS.map((label, i) =>
      control(label, label, turnTo({ level: i }), i === level))),
    level > 0 && controlGroup(`Exercise ${seed}`,
      control("previous", "← Back", seed > 1 && turnTo({ seed: seed - 1 })),
      control("next", "Next →", turnTo({ seed: seed + 1 }))));
  try {
    const made = level > 0 ? await engine.ask("exercise", { seed, level }) : undefined;
    const source = made?.source ?? sourceOf(state);
    const reading = await engine.ask("read", { source });
    const signals = signalsOf(reading);
    if (reading.fault) return [toolbar, notice(reading.fault.message)];
    if (signals.outputs.length === 0 || signals.outputs.length > MOST_OUTPUTS) {
      return [toolbar, notice(`An exercise needs 1 to ${MOST_OUTPUTS} outputs.`)];
    }
    const set = made?.dependent ?? signals.outputs.slice(0, 1);
    const claim = made ? `Show that ${setText(set)} is dependent:` : `Is ${setText(set)} dependent? If so,`;
    const question = task === "witness" ? `${claim} make two models whose join is no model.`
      : "What is the finest partition of the outputs into independent sets?";
    const reveal = control("reveal", "Open in the editor",
      () => change({ ...source, view: "blocks" }));
    return [toolbar,
      element("div.statement", element("h2", question), element("p.formula", "φ = ", reading.formula),
        element("p.note", `inputs ${setText(signals.inputs)}, outputs ${setText(signals.outputs)} `, reveal)),
      task === "witness" ? await joinEditor(engine, { source, signals }, { set })
        : partitionForm(engine, source, signals)];
  } catch (why) {
    return [toolbar, notice(excuseOf(why))];
  }
}

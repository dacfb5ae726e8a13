// Stepping through DC and NDC. Each change of a choice or a trace runs both again from the start.

import { blockRow, cardSection } from "../../../present/page/assets/cards.js";
import { element, withAttributes } from "../../../present/page/assets/dom.js";
import { control, controlGroup, excuseOf, notice, redraw } from "./controls.js";
import { ADVICE } from "./engine.js";
import { pseudocode } from "./pseudocode.js";
/** @import {Run, Runs, Step} from "./questions.js" */
/** @import {Context, View} from "./view.js" */

const ALGORITHMS = /** @type {const} */ (["dc", "ndc"]);

/**
 * The choices and traces that repeat these steps.
 * @param {Step[]} steps
 * @param {number} given How many of the traces to keep; the engine finds the others again.
 */
function scriptOf(steps, given) {
  return {
    choose: steps.flatMap((step) => step.chosen ?? []),
    trace: steps.flatMap((step) => step.trace ?? []).slice(0, given),
  };
}

/**
 * The choice that comes before the next query.
 * @param {Context} context
 * @param {Run} run
 * @param {number} at
 */
function nextChoice({ state, change }, run, at) {
  const next = run.steps[at + 1];
  if (!next || next.candidates.length < 2) return false;
  const { choose, trace } = scriptOf(run.steps.slice(0, at + 1), state.trace?.length ?? 0);
  const group = controlGroup(next.kind === "bind" ? "You choose z ∈ Z" : "You choose x ∈ R",
    next.candidates.map(({ name, word }) => control(`choose ${name}`, name,
      () => change({ choose: [...choose, word], trace, step: at + 2 }))));
  group.classList.add("choice");
  return group;
}

/**
 * The model checker's choice is the user's too. A trace that is no counterexample is refused.
 * @param {Step} step
 * @param {(trace: string) => Promise<void>} use
 */
function traceForm(step, use) {
  const field = withAttributes(document.createElement("input"),
    { value: step.trace ?? "", spellcheck: false, autocapitalize: "off", "data-key": "trace" });
  const refusal = element("div");
  const form = element("form.own-trace",
    element("label", element("span.note", "Another counterexample"), field),
    element("button", "Use it"), refusal);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    use(field.value).catch((why) => redraw(refusal, notice(excuseOf(why))));
  });
  return form;
}

/**
 * Both runs, as far as the one that is shown has come.
 * @param {Runs} runs
 * @param {"dc" | "ndc"} shown
 * @param {number} at
 */
function sideBySide(runs, shown, at) {
  const ended = at === runs[shown].steps.length;
  return element("div.runs", ALGORITHMS.map((algorithm) => {
    const { steps, blocks } = runs[algorithm];
    const items = steps.slice(0, ended ? undefined : at + 1).map(({ summary }, i) =>
      element(`li.${i < runs.common ? "common" : i === runs.common ? "parting" : ""}`, summary));
    return element("div.run", element("h3", algorithm.toUpperCase()), element("ol", items),
      (ended || at >= steps.length) && blockRow(blocks));
  }));
}

/** @type {View} */
export async function stepsView(context, { source, signals }) {
  const { state, engine, change } = context;
  const algorithm = state.algorithm === "dc" ? "dc" : "ndc";
  const wanted = Math.max((state.step ?? 1) - 1, 0);
  /** @type {(choices: string[], traces: string[]) => Promise<Runs>} */
  const runWith = (choices, traces) =>
    engine.ask("steps", { source, algorithm, choices, traces, step: wanted });
  const restart = control("restart", "Start again", () => change({ choose: [], trace: [], step: 1 }));
  let runs;
  try {
    runs = await runWith(state.choose ?? [], state.trace ?? []);
  } catch (why) {
    return [notice(excuseOf(why)), controlGroup("", restart)];
  }
  const run = runs[algorithm];
  const at = Math.min(wanted, run.steps.length);
  const step = run.steps.at(at);

  /** @param {string} own */
  const useTrace = async (own) => {
    const { choose, trace } = scriptOf(run.steps.slice(0, at + 1), Infinity);
    trace.splice(-1, 1, own);
    await runWith(choose, trace);
    change({ choose, trace });
  };
  /** @param {"dc" | "ndc"} other */
  const switchTo = (other) => change({
    algorithm: other,
    ...scriptOf(runs[other].steps, state.trace?.length ?? 0),
    step: (step ? Math.min(at, runs[other].steps.length) : runs[other].steps.length) + 1,
  });
  /** @type {(index: number) => (() => void) | false} */
  const go = (index) => index !== at && index >= 0 && index <= run.steps.length &&
    (() => change({ step: index + 1 }));

  const toolbar = element("div.toolbar",
    controlGroup("Algorithm", ALGORITHMS.map((each) =>
      control(each, each.toUpperCase(), () => switchTo(each), each === algorithm))),
    controlGroup("Step", control("previous", "← Back", go(at - 1)), control("next", "Next →", go(at + 1)),
      control("end", "To the end", go(run.steps.length)), restart),
    nextChoice(context, run, at));
  const card = step && runs.card ? cardSection(signals, runs.card, at + 1)
    : element("section.card", element("h2", run.outcome), blockRow(run.blocks),
      run.finished ? element("p.conclusion", runs.comparison) : notice(ADVICE));
  if (step?.trace) card.querySelector(".words")?.append(traceForm(step, useTrace));
  return [toolbar, element("div.stepping",
    element("aside", pseudocode(algorithm, step ?? (run.finished ? "end" : undefined)),
      sideBySide(runs, algorithm, at)),
    card)];
}

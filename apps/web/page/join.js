// Playing with a join: two lassos whose cells flip, and whether each and their join are models.

import { element, setText, withAttributes } from "../../../present/page/assets/dom.js";
import { columnsOf, failureWords, joinGroups, joinWords, traceFigure }
  from "../../../present/page/assets/traces.js";
import { control, controlGroup, excuseOf, notice, redraw } from "./controls.js";
/** @import {Lasso, Signals} from "../../../present/page/assets/data.js" */
/** @import {Engine} from "./engine.js" */
/** @import {Join, Role, Source} from "./questions.js" */
/** @typedef {{set: string[], left: Lasso, right: Lasso}} Pair */

const ROLES = /** @type {const} */ (["left", "right", "join"]);
const MOST_POSITIONS = 16;

/**
 * @param {string[]} names
 * @param {string} name
 */
function toggled(names, name) {
  return names.includes(name) ? names.filter((other) => other !== name) : [...names, name];
}

/**
 * Makes a button of each cell of the inputs and of the two lassos. The arrow keys move among them.
 * @param {HTMLElement} figure
 * @param {Pair} pair
 * @param {() => void} changed
 */
function makeCellsFlip(figure, pair, changed) {
  const loop = pair.left.prefix.length;
  const rows = [...figure.querySelectorAll("tr.signal:not([data-trace=join])")].map((row) => {
    const [trace, name] = [row.getAttribute("data-trace"), row.getAttribute("data-variable") ?? ""];
    return [...row.querySelectorAll("td:not(.repeat)")].map((cell, step) => {
      const flip = () => {
        // The inputs of both lassos are those of the left one.
        const lasso = trace === "right" ? pair.right : pair.left;
        const [steps, i] = step < loop ? [lasso.prefix, step] : [lasso.cycle, step - loop];
        steps[i] = toggled(steps[i], name);
        changed();
      };
      const label = `${name} at step ${step} of ${trace}`;
      const flipper = control(label, [...cell.children], flip, cell.textContent === "1");
      cell.append(withAttributes(flipper, { "aria-label": label, class: "cell" }));
      return flipper;
    });
  });
  /** @type {Record<string, [number, number] | undefined>} */
  const moves = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
  rows.forEach((cells, y) => cells.forEach((cell, x) => cell.addEventListener("keydown", (event) => {
    const move = moves[event.key];
    if (!move || event.altKey) return;
    event.preventDefault();
    rows[y + move[0]]?.[x + move[1]]?.focus();
  })));
}

/**
 * @param {Pair} pair
 * @param {"prefix" | "cycle"} part
 * @param {() => void} changed
 */
function lengthControls(pair, part, changed) {
  /** @type {(by: 1 | -1) => boolean} */
  const allows = (by) => (by > 0 ? pair.left.prefix.length + pair.left.cycle.length < MOST_POSITIONS
    : pair.left[part].length > (part === "cycle" ? 1 : 0));
  /** @type {(by: 1 | -1, sign: string, label: string) => HTMLElement} */
  const resizer = (by, sign, label) => withAttributes(control(label, sign, allows(by) && (() => {
    for (const lasso of allows(by) ? [pair.right, pair.left] : []) {
      if (by > 0) lasso[part].push(lasso.cycle[0]);
      else lasso[part].pop();
    }
    changed();
  })), { "aria-label": label });
  return controlGroup(part, resizer(-1, "−", `shorter ${part}`), String(pair.left[part].length),
    resizer(1, "+", `longer ${part}`));
}

/** @param {Join} join */
function verdicts({ traces, failures }) {
  const lines = ROLES.map((role) => {
    const failure = failures[role];
    const within = failure !== null && failure.requirement !== failure.formula &&
      [" That is part of the requirement ", element("strong", failure.requirement), "."];
    return withAttributes(element("li", element(`strong.${role}`, role),
      failure ? [" is no model. ", failureWords(failure), within] : " is a model."), { "data-trace": role });
  });
  const set = setText(traces.set);
  const conclusion = failures.left || failures.right
    ? element("p.conclusion", "Only a join of two models can show that a set is dependent.")
    : failures.join
      ? element("p.conclusion.witness", `A witness: two models whose join is no model. So ${set} is dependent.`)
      : element("p.conclusion", `This join is a model, which decides nothing. ${set} is independent if every join of two models is one.`);
  return [element("ul.verdicts", lines), conclusion];
}

/**
 * @param {Engine} engine
 * @param {{source: Source, signals: Signals}} specification
 * @param {{set: string[], left?: Lasso, right?: Lasso}} start Without lassos, both are one model.
 * @param {(pair: Pair) => void} [keep] Hears each change. Without it, the set is fixed.
 */
export async function joinEditor(engine, { source, signals }, start, keep) {
  const region = element("div.joining");
  const news = element("div");
  const said = withAttributes(element("div.words"), { "aria-live": "polite" });
  /** @param {unknown} why */
  const excuse = (why) => redraw(news, notice(excuseOf(why)));

  /** @param {Join} join */
  function show(join) {
    const { set, left, right } = join.traces;
    /** @type {Pair} */
    const pair = { set, left, right };
    const changed = () => {
      keep?.(pair);
      engine.ask("join", { source, ...pair }).then(show, excuse);
    };
    const search = () => engine.ask("witness", { source, set: pair.set }).then(({ traces }) => {
      if (!traces) return redraw(news, notice(`There is none: ${setText(pair.set)} is independent.`));
      Object.assign(pair, { left: traces.left, right: traces.right });
      return changed();
    }, excuse);
    const choice = keep && controlGroup("From left", signals.outputs.map((name) =>
      control(`set ${name}`, name, () => {
        pair.set = toggled(pair.set, name);
        changed();
      }, set.includes(name))));

    /** @param {Role} role */
    const note = (role) => (join.failures[role] ? element("span.no", "no model") : element("span.yes", "a model"));
    const subject = ROLES.find((role) => join.failures[role]) ?? "join";
    const columns = columnsOf(left);
    const figure = traceFigure(columns,
      joinGroups(signals, columns, join.traces, { left: note("left"), right: note("right"), join: note("join") }),
      join.truths[subject], subject === "join" ? "the join" : subject,
      [joinWords(signals, set), "Click a cell to flip it."]);
    makeCellsFlip(figure, pair, changed);
    redraw(news);
    redraw(said, verdicts(join));
    redraw(region,
      element("div.toolbar", choice, lengthControls(pair, "prefix", changed),
        lengthControls(pair, "cycle", changed), control("witness", "Show a witness", search)),
      element("div.pair", figure, element("div.words.beside", said, news)));
  }
  show(await engine.ask("join", { source, ...start }));
  return region;
}

/** @type {import("./view.js").View} */
export function joinView({ state, engine, change, remember }, specification) {
  const set = state.set ?? specification.signals.outputs.slice(0, 1);
  // An empty list would leave no trace in the address.
  return joinEditor(engine, specification, { set, left: state.left, right: state.right },
    (pair) => remember({ ...pair, set: pair.set.length > 0 ? pair.set : [""] }))
    .catch((why) => [notice(excuseOf(why)),
      controlGroup("", control("restart", "Start again", () => change({ left: undefined, right: undefined })))]);
}

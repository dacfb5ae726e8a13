// Timing diagrams, and under them the truth table. They are one table, so that the steps line up.

import { button, element, setText, withAttributes } from "./dom.js";
/** @import {Child} from "./dom.js" */
/** @import {Dependence, Failure, Lasso, Signals, Truth, TruthRow} from "./data.js" */
/** @typedef {{step: number, position: number, kind: "prefix" | "cycle" | "repeat"}} Column */

/**
 * One column for each position, and faint ones that go round the cycle once more.
 * @param {Lasso} lasso
 */
export function columnsOf(lasso) {
  const loop = lasso.prefix.length;
  const length = loop + lasso.cycle.length;
  /** @type {Column[]} */
  const columns = [];
  const repeats = length > 6 ? 1 : Math.min(Math.max(lasso.cycle.length, 3 - length), 3);
  for (let step = 0; step < length + repeats; step++) {
    const position = step < length ? step : loop + ((step - loop) % lasso.cycle.length);
    const kind = step >= length ? "repeat" : step >= loop ? "cycle" : "prefix";
    columns.push({ step, position, kind });
  }
  return columns;
}

/**
 * A row of the diagram: `name` in `lasso`, in the colour of the trace `from`.
 * @param {Column[]} columns
 * @param {Lasso} lasso
 * @param {string} name
 * @param {string} from
 * @param {{trace: string, unused?: boolean}} role
 */
function signalRow(columns, lasso, name, from, { trace, unused = false }) {
  const letters = [...lasso.prefix, ...lasso.cycle];
  const values = columns.map((column) => letters[column.position].includes(name));
  const cells = columns.map((column, i) => {
    const level = values[i] ? "high" : "low";
    const edge = i > 0 && values[i] !== values[i - 1] ? "edge" : "";
    return element(`td.${column.kind}`, element(`div.wave.${level}.${edge}`, values[i] ? "1" : "0"));
  });
  const row = element(`tr.signal.${from}.${unused ? "unused" : ""}`, element("th.name", name), cells);
  return withAttributes(row, { "data-trace": trace, "data-variable": name });
}

/**
 * @param {Child} heading
 * @param {Child} note
 * @param {HTMLElement[]} rows
 * @returns {Child}
 */
function signalGroup(heading, note, rows) {
  if (rows.length === 0) return false;
  const title = element("th.group", heading, element("small", note));
  rows[0].prepend(withAttributes(title, { rowspan: rows.length, scope: "rowgroup" }));
  return element("tbody.signals", rows);
}

/**
 * @param {Column[]} columns
 * @param {Failure} [failure]
 */
function headRows(columns, failure) {
  /** @type {(kind: string, text: string) => Child} */
  const span = (kind, text) => {
    const colspan = columns.filter((column) => column.kind === kind).length;
    return colspan > 0 && withAttributes(element(`th.${kind}`, text), { colspan });
  };
  /** @param {string} text */
  const corner = (text) => withAttributes(element("th.name", text), { colspan: 2 });
  const steps = columns.map((column) =>
    element(`th.${column.kind}.${column.step === failure?.step ? "failing" : ""}`, String(column.step)));
  return element("thead",
    element("tr.parts", corner(""), span("prefix", ""), span("cycle", "cycle"), span("repeat", "…")),
    element("tr", corner("step"), steps));
}

/**
 * @param {Column[]} columns
 * @param {TruthRow} row
 * @param {Failure} [failure]
 */
function truthRow(columns, row, failure) {
  const cells = columns.map((column) => {
    const value = row.values[column.position] === "1";
    const deciding = column.kind !== "repeat" && row.deciding[column.position] === "1";
    const fails = row.fails && column.step === failure?.step;
    const kinds = [value ? "true" : "false", deciding && "deciding", fails && "fails"];
    return element(`td.${column.kind}`,
      element(["span.value", ...kinds.filter(Boolean)].join("."), value ? "✓" : "✗"));
  });
  const text = element("div", row.formula);
  text.style.setProperty("--depth", String(Math.min(row.depth, 12)));
  const formula = withAttributes(element("th.subformula", text), { colspan: 2, title: row.formula });
  const kind = row.fails ? "fails" : row.deciding.includes("1") ? "decides" : "idle";
  return element(`tr.truth.${kind}`, formula, cells);
}

/**
 * Hides the subformulas that decide nothing, until it is pressed.
 * @param {HTMLElement} table
 */
function foldingButton(table) {
  if (!table.querySelector(".truth.idle")) return false;
  table.classList.add("folded");
  const unfold = button("All subformulas",
    () => withAttributes(unfold, { "aria-pressed": !table.classList.toggle("folded") }),
    { "aria-pressed": false });
  return unfold;
}

/**
 * @param {Column[]} columns
 * @param {Child} groups The rows of the diagram.
 * @param {Truth} truth
 * @param {string} subject The trace that `truth` is about.
 * @param {Child} caption
 */
export function traceFigure(columns, groups, truth, subject, caption) {
  const heading = element("th", `The subformulas of φ on ${subject}`);
  const table = element("table.trace", headRows(columns, truth.failure), groups,
    element("tbody",
      element("tr.heading", withAttributes(heading, { colspan: columns.length + 2 })),
      truth.rows.map((row) => truthRow(columns, row, truth.failure))));
  return element("figure.traces",
    element("figcaption", caption),
    element("div.scroll", table),
    element("p.note", "The filled cells decide the value of φ. ",
      !truth.complete && "φ is large, so other subformulas are left out. ",
      truth.complete && truth.rows.length > 16 && foldingButton(table)));
}

/** @param {Failure} [failure] */
export function failureWords(failure) {
  return failure &&
    [`At step ${failure.step} it breaks `, element("strong.no", failure.formula), "."];
}

/**
 * The rows of the inputs, of two traces and of their join.
 * @param {Signals} signals
 * @param {Column[]} columns
 * @param {Dependence} traces
 * @param {Record<"left" | "right" | "join", Child>} notes
 */
export function joinGroups({ inputs, outputs }, columns, traces, notes) {
  /** @param {string} name */
  const source = (name) => (traces.set.includes(name) ? "left" : "right");
  /** @param {"left" | "right"} trace */
  const model = (trace) => signalGroup(element(`span.${trace}`, trace), notes[trace],
    outputs.map((name) =>
      signalRow(columns, traces[trace], name, trace, { trace, unused: source(name) !== trace })));
  return [
    signalGroup("inputs", "", inputs.map((name) =>
      signalRow(columns, traces.join, name, "input", { trace: "inputs" }))),
    model("left"),
    model("right"),
    signalGroup("join", notes.join, outputs.map((name) =>
      signalRow(columns, traces.join, name, source(name), { trace: "join" }))),
  ];
}

/**
 * @param {Signals} signals
 * @param {string[]} set
 */
export function joinWords(signals, set) {
  const rest = signals.outputs.filter((name) => !set.includes(name));
  return ["The join takes ", element("strong.left", `${setText(set)} from left`), " and ",
    element("strong.right", `${setText(rest)} from right`), ". "];
}

/**
 * @param {Signals} signals
 * @param {Dependence} dependence
 * @param {Truth} truth
 */
export function dependenceFigure(signals, dependence, truth) {
  const columns = columnsOf(dependence.join);
  const notes = { left: "a model", right: "a model", join: "no model" };
  return traceFigure(columns, joinGroups(signals, columns, dependence, notes), truth, "the join",
    [joinWords(signals, dependence.set), failureWords(truth.failure)]);
}

/**
 * @param {Signals} signals
 * @param {Lasso} lasso
 * @param {Truth} truth
 */
export function lassoFigure({ inputs, outputs, shows_inputs }, lasso, truth) {
  const columns = columnsOf(lasso);
  /** @type {(names: string[], from: string) => HTMLElement[]} */
  const rows = (names, from) =>
    names.map((name) => signalRow(columns, lasso, name, from, { trace: "lasso" }));
  const groups = shows_inputs
    ? [signalGroup("inputs", "", rows(inputs, "input")),
      signalGroup("outputs", "", rows(outputs, "left"))]
    : [signalGroup("trace", "", rows([...inputs, ...outputs], "left"))];
  const lead = truth.failure ? "The trace is no model. " : "The trace is a model of φ.";
  return traceFigure(columns, groups, truth, "the trace", [lead, failureWords(truth.failure)]);
}

// Timing diagrams, and under them the truth table. They are one table, so that the steps line up.

/** One column for each position, and faint ones that go round the cycle once more. */
function columnsOf(lasso) {
  const loop = lasso.prefix.length;
  const length = loop + lasso.cycle.length;
  const columns = [];
  const repeats = length > 6 ? 1 : Math.min(Math.max(lasso.cycle.length, 3 - length), 3);
  for (let step = 0; step < length + repeats; step++) {
    const position = step < length ? step : loop + ((step - loop) % lasso.cycle.length);
    const kind = step >= length ? "repeat" : step >= loop ? "cycle" : "prefix";
    columns.push({ step, position, kind });
  }
  return columns;
}

/** A row of the diagram: `name` in `lasso`, in the colour of the trace `from`. */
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

function signalGroup(heading, note, rows) {
  if (rows.length === 0) return false;
  const title = element("th.group", heading, element("small", note));
  rows[0].prepend(withAttributes(title, { rowspan: rows.length, scope: "rowgroup" }));
  return element("tbody.signals", rows);
}

function headRows(columns, failure) {
  const count = (kind) => columns.filter((column) => column.kind === kind).length;
  const span = (kind, text) =>
    count(kind) > 0 && withAttributes(element(`th.${kind}`, text), { colspan: count(kind) });
  const corner = (text) => withAttributes(element("th.name", text), { colspan: 2 });
  const steps = columns.map((column) =>
    element(`th.${column.kind}.${column.step === failure?.step ? "failing" : ""}`, String(column.step)));
  return element("thead",
    element("tr.parts", corner(""), span("prefix", ""), span("cycle", "cycle"), span("repeat", "…")),
    element("tr", corner("step"), steps));
}

function truthRow(columns, row, failure) {
  const cells = columns.map((column) => {
    const value = row.values[column.position] === "1";
    const deciding = column.kind !== "repeat" && row.deciding[column.position] === "1";
    const fails = row.fails && column.step === failure.step;
    const kinds = [value ? "true" : "false", deciding && "deciding", fails && "fails"];
    return element(`td.${column.kind}`,
      element(["span.value", ...kinds.filter(Boolean)].join("."), value ? "✓" : "✗"));
  });
  const text = element("div", row.formula);
  text.style.setProperty("--depth", Math.min(row.depth, 12));
  const formula = withAttributes(element("th.subformula", text), { colspan: 2, title: row.formula });
  const kind = row.fails ? "fails" : row.deciding.includes("1") ? "decides" : "idle";
  return element(`tr.truth.${kind}`, formula, cells);
}

function truthGroup(columns, truth, subject) {
  const heading = element("th", `The subformulas of φ on ${subject}`);
  return element("tbody",
    element("tr.heading", withAttributes(heading, { colspan: columns.length + 2 })),
    truth.rows.map((row) => truthRow(columns, row, truth.failure)));
}

function traceFigure(columns, groups, truth, subject, lead) {
  const table = element("table.trace", headRows(columns, truth.failure), groups,
    truthGroup(columns, truth, subject));
  const failure = truth.failure &&
    [`At step ${truth.failure.step} it breaks `, element("strong.no", truth.failure.formula), "."];
  return element("figure.traces",
    element("figcaption", lead, failure),
    element("div.scroll", table),
    element("p.note", "The filled cells decide the value of φ. ",
      !truth.complete && "φ is large, so other subformulas are left out. ",
      truth.complete && truth.rows.length > 16 && foldingButton(table)));
}

/** Hides the subformulas that decide nothing, until it is pressed. */
function foldingButton(table) {
  if (!table.querySelector(".truth.idle")) return false;
  table.classList.add("folded");
  const button = withAttributes(element("button", "All subformulas"), { "aria-pressed": false });
  button.addEventListener("click", () =>
    button.setAttribute("aria-pressed", !table.classList.toggle("folded")));
  return button;
}

function dependenceFigure({ set, left, right, join }, truth) {
  const columns = columnsOf(join);
  const source = (name) => (set.includes(name) ? "left" : "right");
  const model = (lasso, trace) => page.outputs.map((name) =>
    signalRow(columns, lasso, name, trace, { trace, unused: source(name) !== trace }));
  const joined = (names, from, trace) =>
    names.map((name) => signalRow(columns, join, name, from(name), { trace }));
  const groups = [
    signalGroup("inputs", "", joined(page.inputs, () => "input", "inputs")),
    signalGroup(element("span.left", "left"), "a model", model(left, "left")),
    signalGroup(element("span.right", "right"), "a model", model(right, "right")),
    signalGroup("join", "no model", joined(page.outputs, source, "join")),
  ];
  const rest = page.outputs.filter((name) => !set.includes(name));
  const lead = ["The join takes ", element("strong.left", `${setText(set)} from left`), " and ",
    element("strong.right", `${setText(rest)} from right`), ". "];
  return traceFigure(columns, groups, truth, "the join", lead);
}

function lassoFigure(lasso, truth) {
  const columns = columnsOf(lasso);
  const rows = (names, from) =>
    names.map((name) => signalRow(columns, lasso, name, from, { trace: "lasso" }));
  const groups = page.shows_inputs
    ? [signalGroup("inputs", "", rows(page.inputs, "input")),
       signalGroup("outputs", "", rows(page.outputs, "left"))]
    : [signalGroup("trace", "", rows([...page.inputs, ...page.outputs], "left"))];
  const lead = truth.failure ? "The trace is no model. " : "The trace is a model of φ.";
  return traceFigure(columns, groups, truth, "the trace", lead);
}

// The tableau: Graphviz's picture where there is one, and always a table.

/** Lowers the index of φ_V or ψ_1 in a label. */
function typesetLabel(label) {
  const parts = /^(φ(?=_V̄?$)|ψ(?=_\d+$))_(.+)$/.exec(label.textContent);
  if (!parts) return;
  const index = svgElement("tspan", { class: "index", dy: 4 }, parts[2].replace("V̄", "V"));
  index.classList.toggle("bar", parts[2] === "V̄");
  label.replaceChildren(parts[1], index);
}

function tableauPicture(tableau) {
  if (!tableau.svg) return false;
  const svg = new DOMParser().parseFromString(tableau.svg, "image/svg+xml").documentElement;
  if (svg.querySelector("parsererror") || svg.localName !== "svg") return false;
  for (const title of svg.querySelectorAll("title")) title.remove();
  for (const node of svg.querySelectorAll("[id]")) node.removeAttribute("id");
  for (const label of svg.querySelectorAll(".node text")) typesetLabel(label);
  for (const label of svg.querySelectorAll(".edge text")) {
    label.classList.toggle("marks", /^\s*\{[\d,\s]+\}\s*$/.test(label.textContent));
  }
  // The labels are 14 points high. They shrink to fit the page, but never beyond reading.
  const width = parseFloat(svg.getAttribute("width")) / 14;
  svg.removeAttribute("width");
  svg.removeAttribute("height");
  svg.style.setProperty("--natural", `${width}rem`);
  withAttributes(svg, { role: "img", "aria-label": tableau.caption });
  return element("div.scroll.picture", svg);
}

function edgeLine(edge) {
  const label = edge.bundled > 0
    ? `${edge.bundled} edge${edge.bundled > 1 ? "s" : ""}`
    : edge.label.join(" ∧ ") || "true";
  return element(`div.${edge.part}`, `to ${edge.to}: ${label} `, element("span.marks", edge.marks),
    edge.part !== "elsewhere" && ` (${edge.part})`);
}

function tableauTable(tableau) {
  const components = [...new Set(tableau.states.map((state) => state.component))];
  const rows = tableau.states.map((state) => element("tr",
    element("th", String(state.number)),
    element("td", state.obligations.map((text) => element("div", typeset(text))),
      state.obligations.length === 0 && "true"),
    element("td", `${components.indexOf(state.component) + 1}, ${state.kind}`),
    element("td", tableau.edges.filter((edge) => edge.from === state.number).map(edgeLine),
      element("div.note", state.remark))));
  const head = ["State", "Obligations", "SCC", "Edges"].map((text) => element("th", text));
  return element("div.scroll",
    element("table.states", element("thead", element("tr", head)), element("tbody", rows)));
}

function tableauFigure(tableau) {
  const figure = element("figure.tableau",
    element("h3", `The tableau of ${tableau.name}`), element("figcaption", tableau.caption));
  if (tableau.states.length === 0) return figure;
  const picture = tableauPicture(tableau);
  const excuse = `${tableau.excuse || "The picture cannot be read"}, so this is a table.`;
  figure.append(...(picture ? [picture] : [element("p.note", excuse), tableauTable(tableau)]));
  figure.append(factList(tableau.legend));
  if (picture) figure.append(element("details", element("summary", "As a table"), tableauTable(tableau)));
  return figure;
}

function ruleTree(lines) {
  return element("div.scroll", element("table.rules", lines.map((line) => element("tr",
    element(`td.${line.tone}`, element("span.branches", line.branches), line.text),
    element("td.law", line.law)))));
}

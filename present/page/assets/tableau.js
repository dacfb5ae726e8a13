// The tableau: Graphviz's picture where there is one, and always a table.

import { element, factList, typeset, withAttributes } from "./dom.js";
/** @import {Attributes} from "./dom.js" */
/** @import {Edge, RuleLine, Tableau} from "./data.js" */

/**
 * @param {Attributes} attributes
 * @param {string} text
 */
function textSpan(attributes, text) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", "tspan");
  node.append(text);
  return withAttributes(node, attributes);
}

/**
 * Lowers the indices of φ_V and ψ_1 in a state's label.
 * @param {Element} label
 */
function typesetLabel(label) {
  const pieces = label.textContent.split(/(?<=φ)_(V̄?)|(?<=ψ)_(\d+)/);
  label.replaceChildren(...pieces.flatMap((piece, i) => {
    if (!piece) return [];
    if (i % 3 === 0) return textSpan({ dy: i === 0 ? 0 : -3 }, piece);
    const kinds = piece === "V̄" ? "index bar" : "index";
    return textSpan({ class: kinds, dy: 3 }, piece.replace("V̄", "V"));
  }));
}

/** @param {Element} label */
function colourMarks(label) {
  const [, letter, marks] = /^(.*?)(\{[\d,–\s]+\})?$/s.exec(label.textContent) ?? [];
  if (marks) label.replaceChildren(letter, textSpan({ class: "marks" }, marks));
}

/** @param {Tableau} tableau */
function tableauPicture(tableau) {
  if (!tableau.svg) return false;
  const svg = new DOMParser().parseFromString(tableau.svg, "image/svg+xml").documentElement;
  if (svg.querySelector("parsererror") || svg.localName !== "svg") return false;
  for (const title of svg.querySelectorAll("title")) title.remove();
  for (const node of svg.querySelectorAll("[id]")) node.removeAttribute("id");
  for (const label of svg.querySelectorAll(".node text")) typesetLabel(label);
  for (const label of svg.querySelectorAll(".edge text")) colourMarks(label);
  // Labels of 13 points get the size of the text. They shrink to fit, but never beyond reading.
  const width = parseFloat(svg.getAttribute("width") ?? "0") / 13;
  svg.removeAttribute("width");
  svg.removeAttribute("height");
  svg.style.setProperty("--natural", `${width}rem`);
  withAttributes(svg, { role: "img", "aria-label": tableau.caption });
  return element(`div.scroll.picture.${width < 42 ? "small" : width > 58 ? "wide" : ""}`, svg);
}

/** @param {Edge} edge */
function edgeLine(edge) {
  const label = edge.bundled > 0
    ? `${edge.bundled} edge${edge.bundled > 1 ? "s" : ""}`
    : edge.label.join(" ∧ ") || "true";
  return element(`div.${edge.part}`, `to ${edge.to}: ${label} `, element("span.marks", edge.marks),
    edge.part !== "elsewhere" && ` (${edge.part})`);
}

/** @param {Tableau} tableau */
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

/** @param {Tableau} tableau */
export function tableauFigure(tableau) {
  const figure = element("figure.tableau",
    element("h3", `The tableau of ${tableau.name}`), element("figcaption", tableau.caption));
  if (tableau.states.length === 0) return figure;
  const picture = tableauPicture(tableau);
  const excuse = `${tableau.excuse || "The picture cannot be read"}, so this is a table.`;
  figure.append(...(picture ? [picture] : [element("p.note", excuse), tableauTable(tableau)]));
  const legend = factList(tableau.legend);
  figure.append(legend.textContent.length < 500 ? legend
    : element("details", element("summary", "The short names and the marks"), legend));
  if (picture) {
    figure.append(element("details.table", element("summary", "As a table"), tableauTable(tableau)));
  }
  return figure;
}

/** @param {RuleLine[]} lines */
export function ruleTree(lines) {
  return element("div.scroll", element("table.rules", lines.map((line) => element("tr",
    element(`td.${line.tone}`, element("span.branches", line.branches), line.text),
    element("td.law", line.law)))));
}

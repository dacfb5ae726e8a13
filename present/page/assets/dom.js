// Building the document. Text only ever becomes a text node, so no name can act as markup.

/** @import {Fact} from "./data.js" */
/** @typedef {Node | string | false | undefined | Children} Child Nothing, if it is not true. */
/** @typedef {Child[]} Children */
/** @typedef {Record<string, string | number | boolean>} Attributes */

/**
 * @param {Children} children
 * @returns {(Node | string)[]}
 */
export function flattened(children) {
  return children.flatMap((child) => (Array.isArray(child) ? flattened(child) : child || []));
}

/**
 * @param {string} description A tag and its classes, as in "td.cycle.first".
 * @param {Children} children
 */
export function element(description, ...children) {
  const [tag, ...classes] = description.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes.filter(Boolean));
  for (const child of flattened(children)) node.append(child);
  return node;
}

/**
 * @template {Element} E
 * @param {E} node
 * @param {Attributes} attributes
 */
export function withAttributes(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  return node;
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {Child} label
 * @param {() => void} action
 * @param {Attributes} [attributes]
 */
export function button(label, action, attributes = {}) {
  const node = withAttributes(element("button", label), { type: "button", ...attributes });
  node.addEventListener("click", action);
  return /** @type {HTMLButtonElement} */ (node);
}

/**
 * Typesets φ_V, ψ_1, V̄ and ^ω.
 * @param {string} text
 */
export function typeset(text) {
  return text.split(/((?<=φ)_V̄?|(?<=ψ)_\d+|V̄|\^ω)/).map((piece, i) => {
    if (i % 2 === 0) return piece;
    if (piece === "^ω") return element("sup", "ω");
    const name = piece.endsWith("V̄") ? element("span.bar", "V") : piece.slice(1);
    return piece.startsWith("_") ? element("sub", name) : name;
  });
}

/** @param {string[]} names */
export function setText(names) {
  return `{${names.join(", ")}}`;
}

/** @param {string} name */
export function chip(name) {
  return element("span.chip", name);
}

/** @param {Fact[]} facts */
export function factList(facts) {
  return element("dl.facts", facts.map((fact) => [
    element("dt", typeset(fact.name)),
    element(`dd.${fact.tone}`, typeset(fact.value)),
  ]));
}

/** Follows the system's light or dark mode, and the button #theme. */
export function startTheme() {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const classes = document.documentElement.classList;
  classes.toggle("dark", prefersDark.matches);
  prefersDark.addEventListener("change", (event) => classes.toggle("dark", event.matches));
  byId("theme").addEventListener("click", () => classes.toggle("dark"));
}

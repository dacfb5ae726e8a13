// Building the document. Text only ever becomes a text node, so no name can act as markup.

const page = JSON.parse(document.getElementById("data").textContent);

/** element("td.cycle.first", ...children); children may be nodes, strings, arrays or false. */
function element(description, ...children) {
  const [tag, ...classes] = description.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes.filter(Boolean));
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

function withAttributes(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

function svgElement(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  node.append(...children);
  return withAttributes(node, attributes);
}

/** Typesets φ_V, ψ_1, V̄ and ^ω. */
function typeset(text) {
  return text.split(/((?<=φ)_V̄?|(?<=ψ)_\d+|V̄|\^ω)/).map((piece, i) => {
    if (i % 2 === 0) return piece;
    if (piece === "^ω") return element("sup", "ω");
    const name = piece.endsWith("V̄") ? element("span.bar", "V") : piece.slice(1);
    return piece.startsWith("_") ? element("sub", name) : name;
  });
}

function setText(names) {
  return `{${names.join(", ")}}`;
}

function chip(name, kind = "") {
  return element(`span.chip.${kind}`, name);
}

function factList(facts) {
  return element("dl.facts", facts.map((fact) => [
    element("dt", typeset(fact.name)),
    element(`dd.${fact.tone}`, typeset(fact.value)),
  ]));
}

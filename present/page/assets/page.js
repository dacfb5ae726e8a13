// The answer, the cards, the comparison, and walking through them.

const byId = (id) => document.getElementById(id);

function blockRow(blocks) {
  return element("div.blocks", blocks.map((block) =>
    element("div.block", block.map((name) => chip(name)))));
}

/** Every block reads the same inputs. */
function blocksPicture() {
  const inputs = page.inputs.length > 0 &&
    element("div.inputs", element("span.note", "inputs"), page.inputs.map((name) => chip(name)));
  return element(`figure.partition.${inputs ? "fed" : ""}`, inputs, blockRow(page.blocks));
}

function showAnswer() {
  document.title = `${page.answer} – ltlsplit`;
  const variables = page.shows_inputs && page.blocks.length === 0 &&
    element("p.note", `inputs ${setText(page.inputs)}, outputs ${setText(page.outputs)}`);
  byId("answer").append(
    element("div.statement",
      element("p.question", page.question),
      element(`h1.${page.tone}`, page.answer),
      element("p.formula", "φ = ", page.formula), variables),
    page.blocks.length > 0 ? blocksPicture() : "");
}

/** Where the run stands: the finished blocks, V, and the other outputs. */
function standing(card) {
  const placed = [...card.finished.flat(), ...card.set];
  const group = (kind, label, names) => names.length > 0 && element(`div.${kind}`,
    element("small", label), names.map((name) =>
      card.bound.includes(name) ? element("span.chip.bound", name, element("small", "bound")) : chip(name)));
  return element("div.standing",
    card.finished.map((block) => group("finished", "block", block)),
    group("left", "under test", card.set),
    group("right", "others", page.outputs.filter((name) => !placed.includes(name))));
}

function cardSection(card, index) {
  const number = page.cards.length > 1 && element("span.number", String(index + 1));
  const words = card.facts.length > 0 && element("div.words",
    card.set.length > 0 && standing(card), factList(card.facts),
    card.conclusion && element("p.conclusion", card.conclusion));
  const traces = card.dependence ? dependenceFigure(card.dependence, card.truth)
    : card.lasso && lassoFigure(card.lasso, card.truth);
  const tableau = card.tableau && tableauFigure(card.tableau);
  const beside = traces ? "with-traces" : tableau && tableau.querySelector(".small") ? "compact" : "";
  return element(`section.card.${beside}`,
    element("h2", element("span", number, card.title), card.source && element("small", card.source)),
    words, traces, card.rules.length > 0 && ruleTree(card.rules), tableau);
}

function showComparison({ sentence, common, runs }) {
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
  const cards = page.cards.map(cardSection);
  const buttons = page.cards.map((card, i) =>
    withAttributes(element("button", String(i + 1)), { type: "button", title: card.summary }));
  byId("cards").append(...cards);
  byId("step-list").append(...buttons.map((button) => element("li", button)));
  byId("steps").hidden = byId("keys").hidden = cards.length < 2;
  if (cards.length === 0) return;

  let current = 0;
  function show(index) {
    current = Math.max(0, Math.min(index, cards.length - 1));
    cards.forEach((card, i) => card.classList.toggle("current", i === current));
    buttons.forEach((button, i) => button.setAttribute("aria-current", i === current ? "step" : "false"));
    byId("previous").disabled = current === 0;
    byId("next").disabled = current === cards.length - 1;
    const list = byId("step-list");
    list.scrollLeft = buttons[current].offsetLeft - list.offsetLeft - list.clientWidth / 2;
  }
  function go(index) {
    show(index);
    history.replaceState(null, "", `#step-${current + 1}`);
    cards[current].scrollIntoView();
  }
  function toggleAll() {
    byId("show-all").setAttribute("aria-pressed", byId("cards").classList.toggle("all"));
  }
  function followAddress() {
    const step = /^#step-(\d+)$/.exec(location.hash);
    if (step) go(step[1] - 1);
  }

  const forward = () => go(current + 1);
  const back = () => go(current - 1);
  const keys = { ArrowRight: forward, ArrowLeft: back, a: toggleAll, A: toggleAll };
  buttons.forEach((button, i) => button.addEventListener("click", () => go(i)));
  byId("next").addEventListener("click", forward);
  byId("previous").addEventListener("click", back);
  byId("show-all").addEventListener("click", toggleAll);
  addEventListener("hashchange", followAddress);
  addEventListener("beforeprint", () => {
    for (const details of document.querySelectorAll("details:not(.table)")) details.open = true;
  });
  addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey || !Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    keys[event.key]();
  });
  show(0);
  followAddress();
}

function startTheme() {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const classes = document.documentElement.classList;
  classes.toggle("dark", prefersDark.matches);
  prefersDark.addEventListener("change", (event) => classes.toggle("dark", event.matches));
  byId("theme").addEventListener("click", () => classes.toggle("dark"));
}

startTheme();
showAnswer();
if (page.comparison) showComparison(page.comparison);
startWalk();

// The playground: from the state to the page, and from the user's actions to the state.

import { examples } from "ltlsplit:examples";
import { button, byId, element, startTheme } from "../../../present/page/assets/dom.js";
import { addressOf, sourceOf, stateInAddress } from "./address.js";
import { blocksView } from "./blocks.js";
import { control, excuseOf, notice, redraw } from "./controls.js";
import { inputList, showReading, textArea, underline } from "./editor.js";
import { ADVICE, Engine, NoAnswer } from "./engine.js";
import { exerciseView } from "./exercise.js";
import { joinView } from "./join.js";
import { stepsView } from "./steps.js";
import { tableauView } from "./tableau.js";
import { signalsOf } from "./view.js";
/** @import {State} from "./address.js" */
/** @import {Reading} from "./questions.js" */
/** @import {Specification, View} from "./view.js" */

const MOST_CHARACTERS = 200_000;
const MOST_VARIABLES_TO_DRAW = 100;
const MILLISECONDS_BETWEEN_KEYS = 120;
const TOO_LONG = `The playground reads at most ${MOST_CHARACTERS} characters. ${ADVICE}`;

/** @type {Map<string, View>} */
const VIEWS = new Map([
  ["blocks", blocksView], ["steps", stepsView], ["tableau", tableauView], ["join", joinView],
  ["exercise", exerciseView]]);

/** One works on the answer while the other serves the view. */
const [answerer, viewer] = [new Engine(showBusy), new Engine(showBusy)];
/** @type {State} */
let state = { f: "" };
/** @type {Reading | undefined} The last one that had no fault. */
let lastReading;
/** @type {Specification | undefined} */
let specification;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let typing;
let drawings = 0;

function showBusy() {
  document.body.setAttribute("aria-busy", String(answerer.busy || viewer.busy || typing !== undefined));
}

/** @param {Partial<State>} changes */
function remember(changes) {
  state = { ...state, ...changes };
  try {
    if (state.f.length <= MOST_CHARACTERS) history.replaceState(null, "", addressOf(state));
  } catch {
    // Safari refuses many changes in a short time. The next one catches up.
  }
}

/**
 * Another specification also gets its own entry in the history, so that no text is lost.
 * @param {Partial<State>} changes
 */
function change(changes) {
  if (changes.f !== undefined) {
    const { view, algorithm, seed, level, task } = state;
    const next = { view, algorithm, seed, level, task, f: changes.f, ...changes };
    history.pushState(null, "", addressOf(next));
    load(next);
  } else {
    remember(changes);
    showView();
  }
}

/** @param {Specification} given */
function isDrawable({ signals }) {
  return signals.inputs.length + signals.outputs.length <= MOST_VARIABLES_TO_DRAW;
}

async function showView() {
  const drawing = ++drawings;
  viewer.cancel();
  const name = state.view !== undefined && VIEWS.has(state.view) ? state.view : "blocks";
  redraw(byId("views"), [...VIEWS.keys()].map((each) =>
    control(each, each[0].toUpperCase() + each.slice(1), () => change({ view: each }), each === name)));
  byId("specification").hidden = name === "exercise";
  const region = byId("view");
  if (region.dataset.view !== name) redraw(region);
  region.dataset.view = name;
  // What is there stays until it is replaced, so that the page does not jump.
  region.classList.add("outdated");
  const context = { state, engine: viewer, change, remember };
  let content;
  try {
    if (name === "exercise") content = await exerciseView(context);
    else if (specification && isDrawable(specification)) content = await VIEWS.get(name)?.(context, specification);
    else content = specification && notice(`The playground draws at most ${MOST_VARIABLES_TO_DRAW} variables.`);
  } catch (why) {
    content = notice(excuseOf(why));
  }
  if (drawing !== drawings) return;
  region.classList.remove("outdated");
  region.inert = false;
  redraw(region, content);
}

/**
 * A formula keeps its inputs while it is edited, and new variables are outputs. A text that starts
 * to declare its signals gets those.
 * @param {boolean} declares
 */
function listsAfterEdit(declares) {
  if (declares === lastReading?.declares && (declares || (state.ins !== undefined && !state.outs))) {
    return { ins: state.ins, outs: state.outs };
  }
  const kept = lastReading && !lastReading.declares ? inputList(lastReading.variables) : "";
  return { ins: declares ? undefined : lastReading ? kept : state.ins ?? "", outs: undefined };
}

/** @param {boolean} edited */
async function read(edited) {
  if (state.f.length > MOST_CHARACTERS) throw new NoAnswer(TOO_LONG);
  let reading = await answerer.ask("read", { source: sourceOf(state) });
  const lists = edited ? listsAfterEdit(reading.declares) : state;
  if (lists.ins !== state.ins || lists.outs !== state.outs) {
    remember(lists);
    reading = await answerer.ask("read", { source: sourceOf(state) });
  }
  showReading(reading, (ins) => {
    remember({ ins, outs: undefined, choose: [], trace: [], step: undefined });
    forget();
    answer(false);
  });
  if (reading.fault) throw new NoAnswer(reading.fault.message);
  lastReading = reading;
  return reading;
}

/** @param {boolean} edited */
async function answer(edited) {
  try {
    if (state.f.trim() === "") {
      showReading({ declares: false, variables: [], warnings: [] }, () => {});
      return showView();
    }
    const signals = signalsOf(await read(edited));
    const source = sourceOf(state);
    specification = { source, signals, blocks: answerer.ask("blocks", { source }) };
    if (state.view !== "exercise") showView();
    const { text, status } = await specification.blocks;
    byId("answer").textContent = text;
    if (status === "independent") redraw(byId("advice"), notice(ADVICE));
  } catch (why) {
    redraw(byId("answer"), element("span.no", excuseOf(why)));
    if (!specification && state.view !== "exercise") showView();
  }
}

/** Takes back whatever was said of the text before it changed. */
function forget() {
  clearTimeout(typing);
  typing = specification = undefined;
  drawings++;
  answerer.cancel();
  viewer.cancel();
  redraw(byId("answer"));
  redraw(byId("advice"));
  byId("view").classList.add("outdated");
  byId("view").inert = true;
}

/** @param {State} next */
function load(next) {
  forget();
  state = next;
  lastReading = undefined;
  textArea.value = state.f;
  underline();
  redraw(byId("view"));
  answer(false);
  showView();
}

function onInput() {
  forget();
  underline();
  typing = setTimeout(() => {
    typing = undefined;
    remember({ choose: [], trace: [], step: undefined, name: state.f === "" ? undefined : state.name });
    answer(true);
  }, MILLISECONDS_BETWEEN_KEYS);
  state = { ...state, f: textArea.value };
  showBusy();
}

/** @param {File | undefined} file */
async function open(file) {
  if (!file) return;
  const opener = new Engine(() => {});
  try {
    // UTF-32 takes four bytes for a character.
    if (file.size > 4 * MOST_CHARACTERS) throw new NoAnswer(TOO_LONG);
    const { name } = file;
    const bytes = await file.arrayBuffer().catch(() => {
      throw new NoAnswer(`${name} cannot be read`);
    });
    const { text: f } = await opener.ask("open", { name, bytes: new Uint8Array(bytes) });
    if (f.length > MOST_CHARACTERS) throw new NoAnswer(TOO_LONG);
    const { declares } = await opener.ask("read", { source: { f, name } });
    change({ f, name, ins: declares ? undefined : "", view: state.view === "exercise" ? "blocks" : state.view });
  } catch (why) {
    redraw(byId("advice"), notice(excuseOf(why)));
  } finally {
    opener.close();
  }
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.key === "Escape") byId("stop").click();
  if (event.altKey || event.ctrlKey || event.metaKey || state.view !== "steps") return;
  if (event.target instanceof Element && event.target.matches("textarea, input, .scroll")) return;
  if (byId("view").inert) return;
  const key = event.key === "ArrowRight" ? "next" : event.key === "ArrowLeft" && "previous";
  const target = key && byId("view").querySelector(`[data-key=${key}]`);
  if (target instanceof HTMLElement) target.click();
}

function followAddress() {
  load(stateInAddress(examples.find(({ first }) => first)?.state ?? { f: "" }));
}

const chooser = /** @type {HTMLInputElement} */ (byId("file"));
byId("open").addEventListener("click", () => chooser.click());
chooser.addEventListener("change", () => {
  open(chooser.files?.[0]);
  chooser.value = "";
});
addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (event.dataTransfer?.files.length) event.preventDefault();
  open(event.dataTransfer?.files[0]);
});
byId("stop").addEventListener("click", () => [answerer, viewer].forEach((engine) => engine.stop()));
byId("examples").append(...examples.map(({ label, title, state: example }) =>
  button(label, () => change(example), { title })));
textArea.addEventListener("input", onInput);
addEventListener("keydown", onKey);
addEventListener("hashchange", followAddress);
startTheme();
followAddress();

// The state of the page, which the address holds after its "#".

/** @import {Lasso} from "../../../present/page/assets/data.js" */
/** @import {Source} from "./questions.js" */

/**
 * @typedef {object} Place
 * @property {string} [view]
 * @property {string} [algorithm]
 * @property {string[]} [choose] As `explain` takes them, like `trace`.
 * @property {string[]} [trace]
 * @property {number} [step] From 1.
 * @property {string[]} [set]
 * @property {Lasso} [left]
 * @property {Lasso} [right]
 * @property {number} [seed]
 * @property {number} [level]
 * @property {string} [task]
 */
/** @typedef {Source & Place} State */

/**
 * @param {State} given
 * @returns {Source}
 */
export function sourceOf({ f, name, ins, outs }) {
  return { f, name, ins, outs };
}

/** @param {string | null} text */
function lassoIn(text) {
  /** @type {(items: unknown, test: (item: unknown) => boolean) => boolean} */
  const every = (items, test) => Array.isArray(items) && items.every(test);
  try {
    const { prefix, cycle } = JSON.parse(text ?? "");
    const fits = [prefix, cycle].every((steps) =>
      every(steps, (step) => every(step, (name) => typeof name === "string")));
    return fits ? /** @type {Lasso} */ ({ prefix, cycle }) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Whatever is not understood is left out.
 * @param {State} otherwise For an address without a formula.
 * @returns {State}
 */
export function stateInAddress(otherwise) {
  const given = new URLSearchParams(location.hash.slice(1));
  /** @param {string} key */
  const text = (key) => given.get(key) ?? undefined;
  /** @param {string} key */
  const number = (key) => (/^\d{1,9}$/.test(text(key) ?? "") ? Number(text(key)) : undefined);
  const [left, right] = [lassoIn(given.get("left")), lassoIn(given.get("right"))];
  return {
    f: text("f") ?? "", ins: text("ins"), outs: text("outs"), name: text("name"),
    view: text("view"), algorithm: text("algorithm"), choose: given.getAll("choose"),
    trace: given.getAll("trace"), step: number("step"),
    set: given.has("set") ? given.getAll("set") : undefined, ...(left && right && { left, right }),
    seed: number("seed"), level: number("level"), task: text("task"),
    ...(!given.has("f") && otherwise),
  };
}

/** @param {State} state */
export function addressOf(state) {
  const pairs = Object.entries(state).flatMap(([key, value]) => [value ?? []].flat().map((item) => {
    const text = typeof item === "object" ? JSON.stringify(item) : String(item);
    // A "+" is a space only to some readers of addresses.
    return String(new URLSearchParams({ [key]: text })).replaceAll("+", "%20");
  }));
  return `#${pairs.join("&")}`;
}

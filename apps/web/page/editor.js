// The text with its underlined faults, and the variables that a click turns into inputs.

import { byId, element, flattened } from "../../../present/page/assets/dom.js";
import { control, controlGroup, redraw } from "./controls.js";
/** @import {Reading, Remark} from "./questions.js" */

const MOST_VARIABLES = 200;
const MOST_WARNINGS = 10;

export const textArea = /** @type {HTMLTextAreaElement} */ (byId("text"));

/**
 * The word or the sign at a remark's place. Its column counts characters, not UTF-16 units.
 * @param {string} text
 * @param {Remark} remark
 * @returns {[number, number] | undefined}
 */
function rangeOf(text, { line, column }) {
  const lines = text.split("\n");
  if (!line || !column || line > lines.length) return undefined;
  const before = [...lines.slice(0, line - 1), [...lines[line - 1]].slice(0, column - 1).join("")];
  const start = before.join("\n").length;
  const [token] = /^([\p{L}\p{N}_']+|[-<>=&|]+|.|)/u.exec(text.slice(start)) ?? [""];
  return [start, start + token.length];
}

/**
 * The text lies in the same place twice: in the text area, and unseen behind it with the marks.
 * @param {Reading} [reading]
 */
export function underline(reading) {
  const text = textArea.value;
  const remarks = [reading?.fault ?? [], reading?.warnings.slice(0, MOST_WARNINGS) ?? []].flat();
  const marks = remarks.flatMap((remark) => {
    const range = rangeOf(text, remark);
    return range ? [{ range, kind: remark === reading?.fault ? "fault" : "warning" }] : [];
  }).sort((a, b) => a.range[0] - b.range[0]);
  let done = 0;
  const pieces = marks.map(({ range: [start, end], kind }) => {
    if (start < done) return false;
    const before = text.slice(done, start);
    done = end;
    return [before, element(`mark.${kind}`, text.slice(start, end))];
  });
  byId("marks").replaceChildren(...flattened([pieces, text.slice(done), "\n"]));
  textArea.setAttribute("aria-invalid", String(reading?.fault !== undefined));
  if (document.activeElement === textArea) return;
  const fault = byId("marks").querySelector(".fault");
  if (fault instanceof HTMLElement) byId("editor").scrollTop = fault.offsetTop - 40;
}

/** @param {Reading["variables"]} variables */
export function inputList(variables) {
  return variables.filter(({ input }) => input).map(({ word }) => word).join(",");
}

/**
 * @param {Reading} reading
 * @param {(ins: string) => void} setInputs
 */
export function showReading(reading, setInputs) {
  underline(reading);
  const { variables, warnings } = reading;
  /** @param {boolean} input */
  const side = (input) => {
    const all = variables.filter((variable) => variable.input === input);
    const shown = all.slice(0, MOST_VARIABLES).map((variable) => control(variable.name, variable.name,
      () => setInputs(inputList(variables.map((other) =>
        (other === variable ? { ...other, input: !input } : other)))), input));
    return controlGroup(input ? "inputs" : "outputs", shown, all.length === 0 && element("span.note", "none"),
      all.length > shown.length && `and ${all.length - shown.length} more`);
  };
  redraw(byId("variables"), variables.length > 0 &&
    [side(true), side(false), element("span.note", "Click a variable to change its side.")]);
  redraw(byId("formula"), reading.formula && ["φ = ", reading.formula]);
  redraw(byId("warnings"), warnings.slice(0, MOST_WARNINGS).map(({ message }) => element("li", message)),
    warnings.length > MOST_WARNINGS && element("li", `and ${warnings.length - MOST_WARNINGS} more`));
}

// The controls that several views have, and redrawing without losing the keyboard's place.

import { button, element, flattened, withAttributes } from "../../../present/page/assets/dom.js";
import { NoAnswer } from "./engine.js";
/** @import {Child} from "../../../present/page/assets/dom.js" */

/**
 * A button that keeps the focus when its part of the page is drawn again.
 * @param {string} key
 * @param {Child} label
 * @param {(() => void) | false} action Without one it can be reached, but does nothing.
 * @param {boolean} [pressed]
 */
export function control(key, label, action, pressed) {
  return button(label, action || (() => {}), {
    "data-key": key,
    ...(!action && { "aria-disabled": true }),
    ...(pressed !== undefined && { "aria-pressed": pressed }),
  });
}

/**
 * @param {string} label
 * @param {Child[]} controls
 */
export function controlGroup(label, ...controls) {
  return withAttributes(element("div.controls", element("span.note", label), controls),
    { role: "group", "aria-label": label });
}

/**
 * @param {HTMLElement} region
 * @param {Child[]} children
 */
export function redraw(region, ...children) {
  const focused = region.contains(document.activeElement) && document.activeElement;
  const scrolled = region.querySelector(".scroll")?.scrollLeft ?? 0;
  region.replaceChildren(...flattened(children));
  region.querySelector(".scroll")?.scrollTo(scrolled, 0);
  if (!focused || focused.isConnected) return;
  const key = CSS.escape(focused.getAttribute("data-key") ?? "");
  const heir = region.querySelector(`[data-key="${key}"]`) ??
    region.querySelector("[data-key=next]") ?? region.querySelector("[data-key]");
  if (heir instanceof HTMLElement) heir.focus({ preventScroll: true });
}

/** @param {unknown} why What a question was rejected with. */
export function excuseOf(why) {
  if (!(why instanceof NoAnswer)) throw why;
  return why.message;
}

/** @param {string} text */
export function notice(text) {
  return withAttributes(element("p.notice", text), { role: "alert" });
}

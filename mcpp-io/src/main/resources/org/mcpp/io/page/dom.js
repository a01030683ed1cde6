// Makes elements. The user's text is only ever set as text.

/** @import { Facts } from "./data.js" */

/** @type {Record<string, string>} */
const TURN_ICONS = {
  start: "M12 7a5 5 0 1 0 .01 0",
  unknown: "M4 12h15M13 6l6 6-6 6",
  straight: "M12 21V4M6 10l6-6 6 6",
  slight_right: "M8 21v-8l9-9M10 4h7v7",
  right: "M6 21V10h14M15 5l5 5-5 5",
  sharp_right: "M6 21V5l13 12M19 10v7h-7",
  back: "M7 21V9a5 5 0 0 1 10 0v9M13 14l4 4 4-4",
};

/** @param {string} id */
export function $(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id that of an input, a select or a button */
export function $control(id) {
  return /** @type {HTMLInputElement} */ ($(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, String(value)));
  made.append(...children);
  return made;
}

/** Leaflet takes attributions as markup. @param {string} text */
export function asMarkup(text) {
  return element("span", {}, text).innerHTML;
}

/** @param {string} turn */
export function turnIcon(turn) {
  const transform = turn.endsWith("left") ? "matrix(-1 0 0 1 24 0)" : "scale(1)";
  const path = svg("path", { d: TURN_ICONS[turn.replace("left", "right")], transform });
  return svg("svg", { class: "turn", viewBox: "0 0 24 24", "aria-hidden": "true" }, path);
}

/** Returns the rows of a description list. @param {Facts} facts */
export function factRows(facts) {
  return Object.entries(facts).flatMap(([label, value]) => [element("dt", {}, label), element("dd", {}, value)]);
}

// Decides how each street looks.

/** @import { Steps, Uncovered } from "./data.js" */
/** @import { Link } from "./geometry.js" */

/**
 * @typedef {{label: string, colour: string, width: number, dash: number[], links: Link[]}} Stroke
 * @typedef {{link: Link, ways: number, colour: string}} Arrow ways has 1 for forward and 2 for backward
 * @typedef {{strokes: Stroke[], arrows: Arrow[]}} Picture the lowest stroke first
 */

const REPEATED = "#f08c00";
const REPEATED_ARROW = "#c26a00";
export const UNCOVERED = "#dc2626";
export const UNUSED = "#c4c8ce";
const PALETTE = ["#2563eb", "#15803d", "#9333ea", "#0e9aa7", "#d6338f", "#7c4a1e", "#8a9a0b", "#1e3a6e", "#5fb0f0", "#3fc380"];

/** @param {number} index */
export function routeColour(index) {
  return PALETTE[index] ?? `hsl(${80 + (index * 97) % 250} 65% ${32 + (index % 3) * 11}%)`;
}

/** Returns a route's colour mixed with much white. @param {number} index */
function districtColour(index) {
  const colour = routeColour(index);
  if (!colour.startsWith("#")) return colour.replace(/\d+%\)$/, "87%)");
  return `rgb(${[1, 3, 5].map((at) => Math.round(204 + parseInt(colour.slice(at, at + 2), 16) / 5))})`;
}

/**
 * Returns a stroke with no links yet.
 * @param {string} label
 * @param {string} colour
 * @param {number} width
 * @param {number[]} dash
 * @returns {Stroke}
 */
export function stroke(label, colour, width, dash = []) {
  return { label, colour, width, dash, links: [] };
}

/**
 * Sorts the links into strokes, for one route or (with null) for all.
 * @param {{routes: Steps[], uncovered: Uncovered[]}} plan
 * @param {Link[]} links
 * @param {number | null} chosen
 * @returns {Picture}
 */
export function pictureOf(plan, links, chosen) {
  const passes = new Int32Array(links.length);
  const owner = new Int32Array(links.length).fill(-1);
  const served = new Uint8Array(links.length);
  const ways = new Uint8Array(links.length);
  plan.routes.forEach((route, index) => {
    if (chosen !== null && chosen !== index) return;
    route.arcs.forEach((arc, step) => {
      const link = arc >> 1;
      const serves = route.serves[step] === "1";
      passes[link]++;
      ways[link] |= 1 << (arc & 1);
      if (serves || owner[link] < 0) owner[link] = index;
      served[link] += Number(serves);
    });
  });
  const oneOfSeveral = chosen !== null && plan.routes.length > 1;
  const unused = stroke(oneOfSeveral ? "Other streets" : "Not needed", UNUSED, 0.6);
  // Where colour tells the routes apart, a repeat is a halo beneath it.
  const repeated = stroke("Repeated", REPEATED, chosen === null ? 1.8 : 1.3);
  const missed = stroke("Not covered", UNCOVERED, 1.1, [2, 1.2]);
  const passing = plan.routes.map((_, i) => stroke("Connector", routeColour(i), 0.8, [1.2, 1.2]));
  const covered = plan.routes.map((_, i) => stroke("Covered", routeColour(i), 1));
  // Wide bands beneath the served streets run together into each route's area.
  const districts = plan.routes.length > 1 ? plan.routes.map((_, i) => stroke("District", districtColour(i), 8)) : [];
  const uncovered = new Set(plan.uncovered.map((entry) => entry.link));
  /** @type {Arrow[]} */
  const arrows = [];
  links.forEach((link, index) => {
    if (link.line.length === 0) return;
    const isRepeated = passes[index] > Math.max(1, served[index]);
    const isAmber = isRepeated && chosen !== null;
    if (ways[index]) arrows.push({ link, ways: ways[index], colour: isAmber ? REPEATED_ARROW : routeColour(owner[index]) });
    if (served[index]) districts[owner[index]]?.links.push(link);
    if (isRepeated) repeated.links.push(link);
    if (uncovered.has(index)) missed.links.push(link);
    else if (passes[index] === 0) unused.links.push(link);
    else if (!isAmber) (served[index] ? covered : passing)[owner[index]].links.push(link);
  });
  return { strokes: [...districts, unused, repeated, ...passing, ...covered, missed], arrows };
}

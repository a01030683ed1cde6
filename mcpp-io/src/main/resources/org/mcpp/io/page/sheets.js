// Cuts each route into sheets: an overview, then as many steps at a time as one map can show at a readable scale.

import { $, $control, element, factRows, turnIcon } from "./dom.js";
import { boxOf, drawingOf, lengthOf, lineOfArcs } from "./geometry.js";
import { routeColour } from "./picture.js";
import { SHEET_WIDTH, SheetMap, metresPerPixel } from "./sheet-map.js";

/** @import { Route, SavedPage } from "./data.js" */
/** @import { Box } from "./geometry.js" */

/** @typedef {{first: number, end: number, box: Box}} Section some legs of a route, and where they lie */

const MAP_HEIGHT = 140;
const OVERVIEW_HEIGHT = 205;
const MAP_MARGIN = 9;
/** Where every step is at least this long on paper, a smaller scale is still easy to follow. */
const CLEAR_STEP = 8;
/** The lines that two columns hold under a map. A long instruction takes more than one. */
const LINES = 24;
const CHARS_PER_LINE = 84;

/** @type {SavedPage} */
const plan = JSON.parse($("plan").textContent);
const { links, typicalLength } = drawingOf(plan);
/** In millimetres to a pixel: 1 to 8,000 on a map. */
const townScale = plan.geographic ? metresPerPixel(boxOf(links.map((link) => link.line))) / 8 : 12 / typicalLength;

/** @param {Box} box @param {number} height */
function scaleToFit(box, height) {
  const across = (SHEET_WIDTH - 2 * MAP_MARGIN) / (box[2] - box[0]);
  return Math.min(4 * townScale, across, (height - 2 * MAP_MARGIN) / (box[3] - box[1]));
}

/** @param {Route} route @param {number} first @param {number} end the legs from first to before end */
function lineOfLegs(route, first, end) {
  return lineOfArcs(links, route.arcs.slice(route.legs[first].first, route.legs[end - 1].end));
}

/** @param {Route} route */
function sectionsOf(route) {
  /** @type {Section[]} */
  const sections = [];
  let lines = 0;
  let shortest = Infinity;
  route.legs.forEach((leg, index) => {
    const line = lineOfLegs(route, index, index + 1);
    const needed = Math.ceil((leg.text.length + leg.detail.length) / CHARS_PER_LINE);
    const last = sections.at(-1);
    const box = boxOf(last && last.box[0] <= last.box[2] ? [last.box, line] : [line]);
    shortest = Math.min(shortest, lengthOf(line));
    const smallestScale = Math.min(townScale, Math.max(townScale / 3, CLEAR_STEP / shortest));
    if (last && lines + needed <= LINES && (box[0] > box[2] || scaleToFit(box, MAP_HEIGHT) >= smallestScale)) {
      Object.assign(last, { end: index + 1, box });
      lines += needed;
    } else {
      sections.push({ first: index, end: index + 1, box: boxOf([line]) });
      lines = needed;
      shortest = lengthOf(line);
    }
  });
  return sections;
}

/** Returns a map with the streets on it, or nothing if the box holds no known place. @param {Box} box @param {number} height */
function baseMap(box, height) {
  if (box[0] > box[2]) return undefined;
  const map = new SheetMap(box, scaleToFit(box, height), height);
  map.drawLinks(links, { class: "street", "stroke-width": Math.max(0.2, Math.min(0.9, typicalLength * map.scale / 10)) });
  if (plan.geographic) map.drawScale();
  return map;
}

/** @param {Route} route @param {Section[]} sections @param {string} colour */
function overview(route, sections, colour) {
  const map = baseMap(boxOf(route.arcs.map((arc) => links[arc >> 1].line)), OVERVIEW_HEIGHT);
  if (!map) return [];
  const width = Math.max(0.25, Math.min(0.8, typicalLength * map.scale / 8));
  map.drawLinks([...new Set(route.arcs.map((arc) => links[arc >> 1]))], { stroke: colour, "stroke-width": width });
  sections.forEach((section, i) => map.drawNumber(lineOfLegs(route, section.first, section.first + 1), i + 1, i === 0));
  map.drawNames(links, plan.names);
  return [map.root, element("p", {}, "Each number shows where that map begins.")];
}

/** @param {Route} route @param {Section} section @param {string} colour */
function stepsMap(route, section, colour) {
  const map = baseMap(section.box, MAP_HEIGHT);
  if (!map) return [];
  const legs = route.legs.slice(section.first, section.end);
  for (const leg of legs) {
    for (const { 0: run, index } of route.serves.slice(leg.first, leg.end).matchAll(/0+|1+/g)) {
      const arcs = route.arcs.slice(leg.first + index, leg.first + index + run.length);
      map.drawPass(lineOfArcs(links, arcs), colour, run[0] === "1");
    }
  }
  for (let leg = section.first; leg < section.end; leg++) {
    map.drawNumber(lineOfLegs(route, leg, leg + 1), leg + 1, leg === section.first);
  }
  map.drawNames(links, plan.names);
  return [map.root];
}

/** @param {Route} route @param {Section} section */
function directions(route, section) {
  return element("ol", {}, ...route.legs.slice(section.first, section.end).map((leg, i) => element("li", {},
    element("b", {}, String(section.first + i + 1)),
    turnIcon(leg.turn),
    element("div", {}, leg.text, " ", element("small", {}, leg.detail)))));
}

/** @param {HTMLElement} heading @param {string} place @param {Element[]} content @param {string} key */
function sheet(heading, place, content, key) {
  const header = element("header", {}, heading, element("span", {}, place));
  const footer = element("footer", {}, element("span", {}, key), element("span", {}, plan.credit));
  return element("section", { className: "sheet" }, header, ...content, footer);
}

/** @param {number} index */
function sheetsOf(index) {
  const route = plan.routes[index];
  const sections = sectionsOf(route);
  const colour = routeColour(index);
  const title = (plan.routes.length > 1 ? `Route ${index + 1} of ${plan.routes.length} · ` : "") + (plan.title || "Route");
  const facts = element("dl", {}, ...factRows({ ...route.facts, Steps: String(route.legs.length), Maps: String(sections.length) }));
  const summary = sections.length > 0 ? overview(route, sections, colour) : [element("p", {}, "Nothing to do.")];
  const left = plan.facts["Not covered"];
  return [
    sheet(element("h1", {}, title), "Overview", [facts, ...summary], left ? `No route covers ${left}.` : ""),
    ...sections.map((section, i) => sheet(
      element("h2", {}, title),
      `Map ${i + 1} of ${sections.length} · ${section.end - section.first > 1 ? `steps ${section.first + 1} to` : "step"} ${section.end}`,
      [...stepsMap(route, section, colour), directions(route, section)],
      "Begin at the dark number. Dashes are travel that covers nothing new.",
    )),
  ];
}

function showSheets() {
  const choice = $control("choice").value;
  const sheets = [...plan.routes.keys()].filter((index) => !choice || index === Number(choice)).flatMap(sheetsOf);
  $("sheets").replaceChildren(...sheets);
  $("count").textContent = `${sheets.length} ${sheets.length === 1 ? "sheet" : "sheets"} of A4 or Letter`;
}

document.title = `Route sheets: ${plan.title}`;
$("choice").append(new Option("All routes", ""), ...plan.routes.map((_, i) => new Option(`Route ${i + 1}`, String(i))));
$("choice").hidden = plan.routes.length < 2;
$("choice").onchange = showSheets;
$("print").onclick = () => window.print();
showSheets();

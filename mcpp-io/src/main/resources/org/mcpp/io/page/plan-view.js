// Shows a plan on a StreetMap, and in the elements of player.html and routes.html.

import { $, $control, element, factRows, turnIcon } from "./dom.js";
import { UNCOVERED, pictureOf, routeColour } from "./picture.js";
import { Player } from "./player.js";

/** @import { Line, NetworkData, Plan, Route, Uncovered } from "./data.js" */
/** @import { StreetMap } from "./streets.js" */

/** So many instructions make one list, which the browser lays out only when it comes into view. */
const BLOCK = 50;
/** More pins than this would hide the routes. Each route still shows its own when it is chosen. */
const MOST_PINS = 12;

/** @type {Route} */
const NO_ROUTE = { legs: [], arcs: [], serves: "", facts: {}, start: [], end: [], refills: [] };

/** @param {string} letter */
export function pinIcon(letter) {
  return L.divIcon({ className: "pin", html: element("span", {}, letter), iconSize: [24, 24] });
}

export class PlanView {
  /** @type {Plan & Pick<NetworkData, "stops">} */
  plan = { facts: {}, notes: [], routes: [], uncovered: [], stops: [] };
  /** The route in view, or null for all. @type {number | null} */
  chosen = null;
  pins = L.layerGroup();
  /** Hears that another route was chosen. */
  onChoice = () => {};

  /** @param {StreetMap} streets */
  constructor(streets) {
    this.streets = streets;
    const player = new Player(streets, () => this.showPosition());
    this.player = player;
    $("previous").onclick = () => this.stepTo(player.position - 1);
    $("next").onclick = () => this.stepTo(player.position + 1);
    $("play").onclick = () => this.togglePlay();
    $("overview").onclick = () => this.showEverything();
    $("position").oninput = () => this.stepTo($control("position").valueAsNumber - 1);
    $("speed").onchange = () => (player.speed = Number($control("speed").value));
    $("directions").onclick = (event) => {
      const item = /** @type {Element} */ (event.target).closest("li");
      if (item) this.stepTo(Number(item.dataset.position));
    };
    document.addEventListener("keydown", (event) => this.onKey(event));
  }

  get hasSeveral() {
    return this.plan.routes.length > 1;
  }

  /** @param {PlanView["plan"]} plan one of the network that the map has */
  show(plan) {
    this.plan = plan;
    $("facts").replaceChildren(...factRows(plan.facts));
    this.showRemarks();
    $("routes").hidden = !this.hasSeveral;
    $("routes").replaceChildren(...(this.hasSeveral ? [null, ...plan.routes.keys()] : []).map((index) => this.routeButton(index)));
    this.choose(plan.routes.length === 1 ? 0 : null);
    this.pins.addTo(this.streets.map);
  }

  hide() {
    this.player.stop();
    this.pins.remove();
  }

  /** @param {number | null} index */
  routeButton(index) {
    const total = Object.values((index === null ? this.plan : this.plan.routes[index]).facts)[0];
    const vehicle = index === null ? undefined : this.plan.routes[index].facts.Vehicle;
    const label = index === null ? "All routes" : `Route ${index + 1}${vehicle ? `, ${vehicle}` : ""}`;
    const button = element("button", { onclick: () => this.choose(index) }, label, element("small", {}, total));
    if (index !== null) {
      const swatch = element("i");
      swatch.style.background = routeColour(index);
      button.prepend(swatch);
    }
    return button;
  }

  /** @param {Uncovered} entry */
  lineOfUncovered(entry) {
    const { links, project } = this.streets.drawing;
    return entry.link === undefined ? project(entry.place ?? []) : links[entry.link].line;
  }

  showRemarks() {
    const { notes, uncovered } = this.plan;
    const undrawn = this.streets.drawing.links.filter((link) => link.line.length === 0).length;
    const all = undrawn > 0 ? [`Links that lack coordinates are not drawn: ${undrawn}.`, ...notes] : notes;
    $("notes").hidden = all.length === 0;
    $("notes").toggleAttribute("open", undrawn > 0);
    $("notes").children[1].replaceChildren(...all.map((note) => element("p", {}, note)));
    $("uncovered").hidden = uncovered.length === 0;
    $("uncovered").children[0].textContent = `What is not covered, and why (${uncovered.length})`;
    $("uncovered").children[1].replaceChildren();
    for (const entry of uncovered) {
      const line = this.lineOfUncovered(entry);
      const onclick = () => {
        this.player.stop();
        this.streets.fit([line]);
      };
      $("uncovered").children[1].append(element("button", { disabled: line.length === 0, onclick }, entry.text));
    }
  }

  /** Shows one route, or with null all of them. @param {number | null} index */
  choose(index) {
    this.chosen = index;
    const route = this.plan.routes[index ?? 0] ?? NO_ROUTE;
    this.showPins(index === null ? this.plan.routes : [route]);
    [...$("routes").children].forEach((button, i) => button.setAttribute("aria-pressed", String(i - 1 === (index ?? -1))));
    $("directions-title").textContent = this.hasSeveral ? `Directions for route ${(index ?? 0) + 1}` : "Directions";
    $("route-facts").hidden = !this.hasSeveral;
    $("route-facts").replaceChildren(...factRows(route.facts));
    showDirections(route);
    $control("position").max = String(route.legs.length);
    this.streets.erase();
    this.player.load(route, routeColour(index ?? 0));
    this.showEverything();
    this.streets.draw(pictureOf(this.plan, this.streets.drawing.links, index));
    this.onChoice();
  }

  showEverything() {
    const { links } = this.streets.drawing;
    this.player.stop();
    const routes = this.chosen === null ? this.plan.routes : [this.plan.routes[this.chosen]];
    const lines = routes.flatMap((route) => route.arcs.map((arc) => links[arc >> 1].line));
    if (!this.hasSeveral || this.chosen === null) {
      this.plan.uncovered.forEach((entry) => lines.push(this.lineOfUncovered(entry)));
    }
    this.streets.fit(lines.some((line) => line.length > 0) ? lines : links.map((link) => link.line));
  }

  /** @param {Route[]} routes */
  showPins(routes) {
    const locate = (/** @type {Line} */ place) => this.streets.toLatLngs(this.streets.drawing.project(place))[0];
    /** @type {Set<string>} */
    const placed = new Set();
    /** @param {Line} place @param {string} title */
    const pin = (place, title) => {
      if (place.length === 0 || placed.has(String(place))) return;
      placed.add(String(place));
      L.marker(locate(place), { icon: pinIcon(title[0]), title, keyboard: false }).addTo(this.pins);
    };
    /** @param {Line | undefined} place @param {string} color */
    const dot = (place, color) => {
      const style = { color, radius: 6, weight: 3, fillColor: "#fff", fillOpacity: 1, interactive: false };
      if (place?.length) L.circleMarker(locate(place), style).addTo(this.pins);
    };
    this.pins.clearLayers();
    this.plan.stops.forEach((place) => dot(place, "#1c2430"));
    this.plan.uncovered.forEach((entry) => dot(entry.place, UNCOVERED));
    const areFew = (/** @type {Line[]} */ places) => new Set(places.map(String)).size <= MOST_PINS;
    const [starts, ends] = [routes.map((route) => route.start), routes.map((route) => route.end)];
    if (areFew(starts)) starts.forEach((place) => pin(place, "Start"));
    if (areFew(ends)) ends.forEach((place) => pin(place, "End"));
    routes.forEach((route) => route.refills.forEach((place) => pin(place, "Refill")));
  }

  showPosition() {
    const { position, route, isPlaying } = this.player;
    const leg = route.legs[position];
    const count = route.legs.length;
    const text = leg?.text ?? (this.hasSeveral && this.chosen === null ? "All routes" : "The whole route");
    $("map").classList.toggle("stepping", Boolean(leg));
    $("now").setAttribute("aria-live", isPlaying ? "off" : "polite");
    $("now-turn").replaceChildren(turnIcon(leg?.turn ?? "start"));
    $("now-text").textContent = text;
    $("now-detail").textContent = leg ? `${leg.detail} · ${position + 1} of ${count}` : "Play it, or step through with the arrows";
    $("play").textContent = isPlaying ? "Pause" : "Play";
    $control("play").disabled = count === 0;
    $control("position").valueAsNumber = position + 1;
    $("position").setAttribute("aria-valuetext", text);
    $("directions").querySelector("[aria-current]")?.removeAttribute("aria-current");
    if (leg) {
      const item = $("directions").children[Math.floor(position / BLOCK)].children[position % BLOCK];
      item.setAttribute("aria-current", "step");
      item.scrollIntoView({ block: "nearest" });
    }
  }

  /** @param {number} position */
  stepTo(position) {
    if (position < 0) {
      this.showEverything();
      return;
    }
    if (this.chosen === null) this.choose(0);
    this.player.pause();
    this.player.goTo(position);
  }

  togglePlay() {
    if (this.chosen === null) this.choose(0);
    if (this.player.isPlaying) this.player.pause();
    else this.player.play();
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const target = /** @type {Element} */ (event.target);
    const hasOwnArrows = target.closest("#map, #position, select") && event.key !== "Escape" && event.key !== " ";
    const hasOwnSpace = target.closest("button, summary, select, a, [type=checkbox]") && event.key === " ";
    const isTyping = target.closest("textarea, [type=text], [type=number]");
    if ($("player").hidden || hasOwnArrows || hasOwnSpace || isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
    const action = {
      ArrowRight: () => this.stepTo(this.player.position + 1),
      ArrowLeft: () => this.stepTo(this.player.position - 1),
      Home: () => this.stepTo(0),
      End: () => this.stepTo(Infinity),
      Escape: () => this.showEverything(),
      " ": () => this.togglePlay(),
    }[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  }
}

/** @param {Route} route */
function showDirections(route) {
  /** @type {HTMLElement[]} */
  const blocks = [];
  /** @type {Record<string, Element>} */
  const icons = {};
  route.legs.forEach((leg, index) => {
    if (index % BLOCK === 0) {
      const block = element("ol", { start: index + 1 });
      block.style.containIntrinsicSize = `auto 1px auto ${48 * Math.min(BLOCK, route.legs.length - index)}px`;
      blocks.push(block);
    }
    const words = element("div", {}, `${index + 1}. ${leg.text}`, element("small", {}, leg.detail));
    const item = element("li", {}, (icons[leg.turn] ??= turnIcon(leg.turn)).cloneNode(true), words);
    item.dataset.position = String(index);
    blocks[blocks.length - 1].append(item);
  });
  $("directions").replaceChildren(...(blocks.length > 0 ? blocks : [element("p", {}, "Nothing to do.")]));
}

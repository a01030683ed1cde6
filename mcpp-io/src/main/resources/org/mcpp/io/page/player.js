// Steps through a route one instruction at a time. Passes overlap, so only this stretch and the next are marked.

import { along, lengthOf, lineOfArcs } from "./geometry.js";

/** @import { Line, Route } from "./data.js" */
/** @import { StreetMap } from "./streets.js" */

export class Player {
  /** @type {Pick<Route, "arcs" | "legs">} */
  route = { arcs: [], legs: [] };
  /** The leg at hand, or -1 for the overview. */
  position = -1;
  speed = 1;
  frame = 0;
  /** @type {Line} */
  line = [];
  length = 0;
  progress = 0;
  pannedUntil = 0;

  /**
   * @param {StreetMap} streets
   * @param {() => void} onChange hears of each new position, and of playing and pausing
   */
  constructor(streets, onChange) {
    this.streets = streets;
    this.map = streets.map;
    this.onChange = onChange;
    const path = (/** @type {L.PolylineOptions} */ style) => L.polyline([], { interactive: false, ...style });
    this.onward = path({ color: "#1c2430", weight: 4, dashArray: "1 8" });
    this.casing = path({ color: "#fff", weight: 12 });
    this.stretch = path({ weight: 7 });
    const html = '<svg width="26" height="26" viewBox="-13 -13 26 26">'
      + '<path d="M13 0L-10 11L-5 0L-10 -11Z" fill="#1c2430" stroke="#fff" stroke-width="2" stroke-linejoin="round"/></svg>';
    const icon = L.divIcon({ className: "arrow", html, iconSize: [26, 26] });
    this.arrow = L.marker([0, 0], { icon, interactive: false, keyboard: false, zIndexOffset: 1000 });
    this.layers = L.layerGroup([this.onward, this.casing, this.stretch, this.arrow]);
  }

  get isPlaying() {
    return this.frame !== 0;
  }

  /** @param {Route} route @param {string} colour */
  load(route, colour) {
    this.route = route;
    this.stretch.setStyle({ color: colour });
    this.stop();
  }

  /** @param {number} position */
  lineOf(position) {
    const leg = this.route.legs[position];
    return lineOfArcs(this.streets.drawing.links, leg ? this.route.arcs.slice(leg.first, leg.end) : []);
  }

  /** @param {number} position */
  goTo(position) {
    if (this.route.legs.length === 0) return;
    const entering = this.position < 0;
    this.position = Math.max(0, Math.min(this.route.legs.length - 1, position));
    this.line = this.lineOf(this.position);
    this.length = lengthOf(this.line);
    this.progress = 0;
    const points = this.streets.toLatLngs(this.line);
    this.onward.setLatLngs(this.streets.toLatLngs(this.lineOf(this.position + 1)));
    this.casing.setLatLngs(points);
    this.stretch.setLatLngs(points);
    if (points.length > 0) {
      this.layers.addTo(this.map);
      this.reveal(points, entering);
      this.placeArrow(this.isPlaying ? 0 : 0.5);
    } else {
      this.layers.remove();
    }
    this.onChange();
  }

  /**
   * Comes close on the first step, and after that leaves the zoom to the viewer where it can.
   * @param {L.LatLng[]} points
   * @param {boolean} entering
   */
  reveal(points, entering) {
    const bounds = L.latLngBounds(points);
    const zoom = entering ? Math.max(this.map.getZoom(), this.streets.closeZoom) : this.map.getZoom();
    if (zoom !== this.map.getZoom()) {
      this.map.setView(bounds.getCenter(), zoom, { animate: false });
    } else if (!this.isPlaying && !this.map.getBounds().pad(-0.05).contains(bounds)) {
      this.map.panTo(this.map.getBoundsZoom(bounds) >= zoom ? bounds.getCenter() : points[0]);
    }
  }

  /** @param {number} share how much of the leg lies behind */
  placeArrow(share) {
    if (this.line.length === 0) return;
    const { x, y, angle } = along(this.line, share * this.length);
    const place = this.map.unproject([x, y], 0);
    this.arrow.setLatLng(place);
    this.arrow.getElement()?.querySelector("svg")?.style.setProperty("transform", `rotate(${angle}rad)`);
    const now = performance.now();
    if (this.isPlaying && now > this.pannedUntil && !this.map.getBounds().pad(-0.15).contains(place)) {
      this.pannedUntil = now + 300;
      this.map.panTo(place);
    }
  }

  play() {
    if (this.route.legs.length === 0) return;
    let before = performance.now();
    const tick = (/** @type {number} */ now) => {
      this.frame = requestAnimationFrame(tick);
      const pixels = this.length * 2 ** this.streets.closeZoom;
      const millis = Math.max(700, Math.min(15000, 6 * pixels)) / this.speed;
      this.progress += Math.max(0, Math.min(100, now - before)) / millis;
      before = now;
      if (this.progress < 1) this.placeArrow(this.progress);
      else if (this.position + 1 < this.route.legs.length) this.goTo(this.position + 1);
      else this.pause();
    };
    this.frame = requestAnimationFrame(tick);
    const finished = this.position + 1 === this.route.legs.length;
    if (this.position < 0 || finished) this.goTo(0);
    else this.onChange();
  }

  pause() {
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    this.onChange();
  }

  stop() {
    this.position = -1;
    this.layers.remove();
    this.pause();
  }
}

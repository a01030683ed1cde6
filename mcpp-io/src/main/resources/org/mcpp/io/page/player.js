// Steps through a route one instruction at a time. Passes overlap, so only this stretch and the next are marked.

class Player {
  /** onChange hears of each new position, and of playing and pausing. Position -1 is the overview. */
  constructor(map, links, closeZoom, onChange) {
    Object.assign(this, { map, links, closeZoom, onChange, route: null, position: -1, speed: 1, frame: 0 });
    const path = (style) => L.polyline([], { interactive: false, ...style });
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

  load(route, colour) {
    this.route = route;
    this.stretch.setStyle({ color: colour });
    this.stop();
  }

  lineOf(position) {
    const leg = this.route.legs[position];
    const arcs = leg ? this.route.arcs.slice(leg.first, leg.end) : [];
    return arcs.flatMap((arc) => (arc & 1 ? reversed(this.links[arc >> 1].line) : this.links[arc >> 1].line));
  }

  toLatLngs(line) {
    return Array.from({ length: line.length / 2 }, (_, i) => this.map.unproject([line[2 * i], line[2 * i + 1]], 0));
  }

  goTo(position) {
    if (this.route.legs.length === 0) return;
    const entering = this.position < 0;
    this.position = Math.max(0, Math.min(this.route.legs.length - 1, position));
    this.line = this.lineOf(this.position);
    this.length = lengthOf(this.line);
    this.progress = 0;
    const points = this.toLatLngs(this.line);
    this.onward.setLatLngs(this.toLatLngs(this.lineOf(this.position + 1)));
    this.casing.setLatLngs(points);
    this.stretch.setLatLngs(points);
    if (points.length > 0) {
      this.layers.addTo(this.map);
      this.reveal(L.latLngBounds(points), entering);
      this.placeArrow(this.isPlaying ? 0 : 0.5);
    } else {
      this.layers.remove();
    }
    this.onChange();
  }

  /** Comes close on the first step, and after that leaves the zoom to the viewer where it can. */
  reveal(bounds, entering) {
    const zoom = entering ? Math.max(this.map.getZoom(), this.closeZoom) : this.map.getZoom();
    if (zoom !== this.map.getZoom()) {
      this.map.setView(bounds.getCenter(), zoom, { animate: false });
    } else if (!this.isPlaying && !this.map.getBounds().pad(-0.05).contains(bounds)) {
      const start = this.stretch.getLatLngs()[0];
      this.map.panTo(this.map.getBoundsZoom(bounds) >= zoom ? bounds.getCenter() : start);
    }
  }

  placeArrow(share) {
    if (this.line.length === 0) return;
    const { x, y, angle } = along(this.line, share * this.length);
    const place = this.map.unproject([x, y], 0);
    this.arrow.setLatLng(place);
    this.arrow.getElement().firstChild.style.transform = `rotate(${angle}rad)`;
    const now = performance.now();
    if (this.isPlaying && now > (this.pannedUntil ?? 0) && !this.map.getBounds().pad(-0.15).contains(place)) {
      this.pannedUntil = now + 300;
      this.map.panTo(place);
    }
  }

  play() {
    if (this.route.legs.length === 0) return;
    let before = performance.now();
    const tick = (now) => {
      this.frame = requestAnimationFrame(tick);
      const pixels = this.length * 2 ** this.closeZoom;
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

// Draws the network. Points are kept as pixels at zoom 0, x and y in turn, so a tile only scales and shifts them.

const REPEATED = "#f08c00";
const REPEATED_ARROW = "#c26a00";
const UNCOVERED = "#dc2626";
const UNUSED = "#c4c8ce";
const PALETTE = ["#2563eb", "#15803d", "#9333ea", "#0e9aa7", "#d6338f", "#7c4a1e", "#8a9a0b", "#1e3a6e", "#5fb0f0", "#3fc380"];

function routeColour(index) {
  return PALETTE[index] ?? `hsl(${80 + (index * 97) % 250} 65% ${32 + (index % 3) * 11}%)`;
}

function boxOf(lines) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const line of lines) {
    for (let i = 0; i < line.length; i++) {
      box[i % 2] = Math.min(box[i % 2], line[i]);
      box[2 + i % 2] = Math.max(box[2 + i % 2], line[i]);
    }
  }
  return box;
}

/** Returns the coordinate system, and a function from the input's points to pixels at zoom 0. */
function projectionOf(plan) {
  const convert = (toPoint) => (line) => {
    const pixels = [];
    for (let i = 0; i < line.length; i += 2) {
      const point = toPoint(line[i], line[i + 1]);
      pixels.push(point.x, point.y);
    }
    return pixels;
  };
  const [left, bottom, right, top] = boxOf(plan.links);
  if (plan.geographic) {
    const crs = L.CRS.EPSG3857;
    const straddlesDateLine = left < -170 && right > 170;
    const unwrap = (x) => (straddlesDateLine && x < 0 ? x + 360 : x);
    return { crs, project: convert((x, y) => crs.latLngToPoint(L.latLng(y, unwrap(x)), 0)) };
  }
  const scale = 1 / (Math.max(right - left, top - bottom) || 1);
  return { crs: L.CRS.Simple, project: convert((x, y) => L.point((x - left) * scale, (top - y) * scale)) };
}

function reversed(line) {
  return line.map((_, i) => line[line.length - 2 - i + 2 * (i % 2)]);
}

function lengthOf(line) {
  let length = 0;
  for (let i = 2; i < line.length; i += 2) {
    length += Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
  }
  return length;
}

/** Returns the place and the heading, in radians, at a distance along a line. */
function along(line, distance) {
  let place = { x: line[0], y: line[1], angle: 0 };
  for (let i = 2; i < line.length && distance >= 0; i += 2) {
    const dx = line[i] - line[i - 2];
    const dy = line[i + 1] - line[i - 1];
    const length = Math.hypot(dx, dy);
    if (length > 0) {
      const share = Math.min(1, distance / length);
      place = { x: line[i - 2] + share * dx, y: line[i - 1] + share * dy, angle: Math.atan2(dy, dx) };
      distance -= length;
    }
  }
  return place;
}

/** Bows straight links that would hide one another, and gives a loop with no shape a small one. */
function drawnApart(lines) {
  const [left, top, right, bottom] = boxOf(lines);
  const earlier = new Map();
  return lines.map((line) => {
    if (line.length !== 4) return line;
    const [x1, y1, x2, y2] = line;
    const sign = x1 < x2 || (x1 === x2 && y1 < y2) ? 1 : -1;
    const ends = String(sign > 0 ? line : reversed(line));
    const rank = earlier.get(ends) ?? 0;
    earlier.set(ends, rank + 1);
    const shares = Array.from({ length: 13 }, (_, i) => i / 12);
    if (x1 === x2 && y1 === y2) {
      const radius = 0.06 * Math.sqrt(1 + rank) * Math.max(right - left, bottom - top) / Math.sqrt(lines.length);
      return shares.flatMap((t) => [x1 + radius * Math.sin(2 * Math.PI * t), y1 + radius * (Math.cos(2 * Math.PI * t) - 1)]);
    }
    const bow = 0.6 * sign * (rank % 2 ? 1 : -1) * Math.sqrt(Math.ceil(rank / 2));
    return rank === 0 ? line : shares.flatMap((t) =>
      [x1 + (x2 - x1) * t - (y2 - y1) * bow * t * (1 - t), y1 + (y2 - y1) * t + (x2 - x1) * bow * t * (1 - t)]);
  });
}

/** Sorts the links into strokes, lowest first, for one route or (with null) for all. */
function strokesOf(plan, links, chosen) {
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
      served[link] += serves;
    });
  });
  const oneOfSeveral = chosen !== null && plan.routes.length > 1;
  const unused = { colour: UNUSED, width: 0.6, links: [], label: oneOfSeveral ? "Other streets" : "Not needed" };
  // Where colour tells the routes apart, a repeat is a halo beneath it.
  const repeated = { colour: REPEATED, width: chosen === null ? 1.8 : 1.3, links: [], label: "Repeated" };
  const missed = { colour: UNCOVERED, width: 1.1, dash: [2, 1.2], links: [], label: "Not covered" };
  const passing = plan.routes.map((_, i) => ({ colour: routeColour(i), width: 0.8, dash: [1.2, 1.2], links: [], label: "Connector" }));
  const covered = plan.routes.map((_, i) => ({ colour: routeColour(i), width: 1, links: [], label: "Covered" }));
  const uncovered = new Set(plan.uncovered.map((entry) => entry.link));
  links.forEach((link, index) => {
    if (link.line.length === 0) return;
    link.ways = ways[index];
    link.colour = routeColour(Math.max(0, owner[index]));
    const isRepeated = passes[index] > Math.max(1, served[index]);
    if (isRepeated) repeated.links.push(link);
    if (uncovered.has(index)) missed.links.push(link);
    else if (isRepeated && chosen !== null) link.colour = REPEATED_ARROW;
    else if (passes[index] === 0) unused.links.push(link);
    else (served[index] ? covered : passing)[owner[index]].links.push(link);
  });
  return [unused, repeated, ...passing, ...covered, missed].filter((stroke) => stroke.links.length > 0);
}

/** Canvas tiles, so that moving the map redraws only what comes into view. */
const StreetLayer = L.GridLayer.extend({
  options: { pane: "streets", tileSize: 512, updateWhenZooming: false, updateWhenIdle: false },

  initialize(links) {
    this.links = links;
    this.strokes = [];
    const lengths = links.map((link) => link.length).filter((length) => length > 0).sort((a, b) => a - b);
    this.typicalLength = lengths[lengths.length >> 1] ?? 1;
  },

  createTile(place) {
    const size = this.options.tileSize;
    // At a fractional zoom the tile is stretched, and would blur.
    const density = Number.isInteger(this._map.getZoom()) ? Math.min(2, window.devicePixelRatio || 1) : 2;
    const tile = document.createElement("canvas");
    tile.width = tile.height = size * density;
    const pen = tile.getContext("2d");
    pen.scale(density, density);
    const view = { scale: 2 ** place.z, left: place.x * size, top: place.y * size };
    const margin = 16;
    const isSeen = ({ box }) =>
      box[2] * view.scale > view.left - margin && box[0] * view.scale < view.left + size + margin &&
      box[3] * view.scale > view.top - margin && box[1] * view.scale < view.top + size + margin;
    const width = Math.max(0.8, Math.min(4, this.typicalLength * view.scale / 7));
    for (const stroke of this.strokes) {
      this.drawStroke(pen, view, stroke, stroke.links.filter(isSeen), width);
    }
    if (width > 2.5) {
      this.drawArrows(pen, view, this.links.filter((link) => link.ways && link.length * view.scale > 34 && isSeen(link)), width);
    }
    return tile;
  },

  drawStroke(pen, view, stroke, links, width) {
    pen.strokeStyle = stroke.colour;
    pen.lineWidth = stroke.width * width;
    pen.lineJoin = "round";
    pen.lineCap = stroke.dash ? "butt" : "round";
    pen.setLineDash((stroke.dash ?? []).map((part) => part * Math.max(2, width)));
    for (const { line } of links) {
      pen.beginPath();
      for (let i = 0; i < line.length; i += 2) {
        pen.lineTo(line[i] * view.scale - view.left, line[i + 1] * view.scale - view.top);
      }
      pen.stroke();
    }
  },

  drawArrows(pen, view, links, width) {
    const size = 1.7 * width;
    pen.setLineDash([]);
    pen.strokeStyle = "#fff";
    pen.lineWidth = 1.2;
    for (const link of links) {
      pen.fillStyle = link.colour;
      const apart = link.ways === 3 ? 1.2 * size / view.scale : 0;
      for (const sign of [[], [1], [-1], [1, -1]][link.ways]) {
        const { x, y, angle } = along(link.line, link.length / 2 + sign * apart);
        pen.save();
        pen.translate(x * view.scale - view.left, y * view.scale - view.top);
        pen.rotate(sign > 0 ? angle : angle + Math.PI);
        pen.beginPath();
        pen.moveTo(size, 0);
        pen.lineTo(-0.8 * size, 0.9 * size);
        pen.lineTo(-0.8 * size, -0.9 * size);
        pen.closePath();
        pen.fill();
        pen.stroke();
        pen.restore();
      }
    }
  },
});

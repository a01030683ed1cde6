// Fills the page from the plan. The user's text is only ever set as textContent.

const $ = (id) => document.getElementById(id);
const plan = JSON.parse($("plan").textContent);
const { crs, project } = projectionOf(plan);
const links = drawnApart(plan.links.map(project)).map((line) => ({ line, box: boxOf([line]), length: lengthOf(line) }));
const several = plan.routes.length > 1;
const BLOCK = 50;
const TURN_ICONS = {
  start: "M12 7a5 5 0 1 0 .01 0",
  unknown: "M4 12h15M13 6l6 6-6 6",
  straight: "M12 21V4M6 10l6-6 6 6",
  slight_right: "M8 21v-8l9-9M10 4h7v7",
  right: "M6 21V10h14M15 5l5 5-5 5",
  sharp_right: "M6 21V5l13 12M19 10v7h-7",
  back: "M7 21V9a5 5 0 0 1 10 0v9M13 14l4 4 4-4",
};

const map = L.map("map", { crs, zoomSnap: 1, maxZoom: 22, fadeAnimation: false });
map.createPane("streets");
const streets = new StreetLayer(links);
const pins = L.layerGroup();
const closeZoom = Math.min(plan.geographic ? 17 : 22, Math.floor(Math.log2(80 / streets.typicalLength)));
const player = new Player(map, links, closeZoom, showPosition);
let chosen = null;

function element(tag, text = "") {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function turnIcon(turn) {
  const holder = element("span");
  const mirror = turn.endsWith("left") ? ' transform="matrix(-1 0 0 1 24 0)"' : "";
  holder.innerHTML = `<svg class="turn" viewBox="0 0 24 24" aria-hidden="true"><path d="${TURN_ICONS[turn.replace("left", "right")]}"${mirror}/></svg>`;
  return holder.firstChild;
}

function fit(lines) {
  const box = boxOf(lines);
  if (box[0] > box[2]) {
    map.setView([0, 0], 0);
    return;
  }
  // Only this view has a fractional zoom, to fill the window. Any other is sharper at a whole one.
  map.options.zoomSnap = 0.05;
  const corners = [map.unproject(box.slice(0, 2), 0), map.unproject(box.slice(2), 0)];
  map.fitBounds(corners, { padding: [24, 24], maxZoom: closeZoom + 3, animate: false });
  map.options.zoomSnap = 1;
}

function showEverything() {
  player.stop();
  const routes = chosen === null ? plan.routes : [plan.routes[chosen]];
  const lines = routes.flatMap((route) => route.arcs.map((arc) => links[arc >> 1].line));
  if (!several || chosen === null) {
    plan.uncovered.forEach((entry) => lines.push(links[entry.link]?.line ?? project(entry.place)));
  }
  fit(lines.some((line) => line.length > 0) ? lines : links.map((link) => link.line));
}

function showFacts(list, facts) {
  list.replaceChildren(...Object.entries(facts).flatMap(([label, value]) => [element("dt", label), element("dd", value)]));
}

function showLegend(strokes) {
  const firstByLabel = new Map();
  strokes.forEach((stroke) => firstByLabel.has(stroke.label) || firstByLabel.set(stroke.label, stroke));
  const order = ["Covered", "Repeated", "Connector", "Not covered", "Not needed", "Other streets"];
  $("legend").replaceChildren(...order.filter((label) => firstByLabel.has(label)).map((label) => {
    const stroke = firstByLabel.get(label);
    const item = element("li", label);
    const sample = element("i");
    sample.style.borderTop = `${Math.round(3.5 * stroke.width)}px ${stroke.dash ? "dashed" : "solid"} ${stroke.colour}`;
    item.prepend(sample);
    return item;
  }));
}

function showPins(routes) {
  pins.clearLayers();
  const placed = new Set();
  const pin = (place, letter, title) => {
    if (place.length === 0 || placed.has(String(place))) return;
    placed.add(String(place));
    const icon = L.divIcon({ className: "pin", html: letter, iconSize: [24, 24] });
    L.marker(map.unproject(project(place), 0), { icon, title, keyboard: false }).addTo(pins);
  };
  const dot = (place, color) => {
    const style = { color, radius: 6, weight: 3, fillColor: "#fff", fillOpacity: 1, interactive: false };
    if (place?.length) L.circleMarker(map.unproject(project(place), 0), style).addTo(pins);
  };
  plan.stops.forEach((place) => dot(place, "#1c2430"));
  plan.uncovered.forEach((entry) => dot(entry.place, UNCOVERED));
  routes.forEach((route) => pin(route.start, "S", "Start"));
  routes.forEach((route) => pin(route.end, "E", "End"));
}

function showDirections(route) {
  const blocks = [];
  const icons = {};
  route.legs.forEach((leg, index) => {
    if (index % BLOCK === 0) {
      blocks.push(Object.assign(element("ol"), { start: index + 1 }));
      blocks.at(-1).style.containIntrinsicSize = `auto 1px auto ${48 * Math.min(BLOCK, route.legs.length - index)}px`;
    }
    const words = element("div", `${index + 1}. ${leg.text}`);
    words.append(element("small", leg.detail));
    const item = element("li");
    item.append((icons[leg.turn] ??= turnIcon(leg.turn)).cloneNode(true), words);
    item.dataset.position = index;
    blocks.at(-1).append(item);
  });
  $("directions").replaceChildren(...(blocks.length > 0 ? blocks : [element("p", "Nothing to do.")]));
}

/** Shows one route, or with null all of them. */
function choose(index) {
  chosen = index;
  const route = plan.routes[index ?? 0] ?? { legs: [], arcs: [], facts: {} };
  const strokes = strokesOf(plan, links, index);
  showLegend(strokes);
  showPins(index === null ? plan.routes : [route]);
  [...$("routes").children].forEach((button, i) => button.setAttribute("aria-pressed", i - 1 === (index ?? -1)));
  $("directions-title").textContent = several ? `Directions for route ${(index ?? 0) + 1}` : "Directions";
  $("route-facts").hidden = !several;
  showFacts($("route-facts"), route.facts);
  showDirections(route);
  $("position").max = route.legs.length;
  streets.remove();
  player.load(route, routeColour(index ?? 0));
  showEverything();
  streets.strokes = strokes;
  streets.addTo(map);
}

function showPosition() {
  const { position, route, isPlaying } = player;
  const leg = route.legs[position];
  const count = route.legs.length;
  $("map").classList.toggle("stepping", Boolean(leg));
  $("now").setAttribute("aria-live", isPlaying ? "off" : "polite");
  $("now-turn").replaceChildren(turnIcon(leg?.turn ?? "start"));
  $("now-text").textContent = leg?.text ?? (several && chosen === null ? "All routes" : "The whole route");
  $("now-detail").textContent = leg ? `${leg.detail} · ${position + 1} of ${count}` : "Play it, or step through with the arrows";
  $("play").textContent = isPlaying ? "Pause" : "Play";
  $("play").disabled = count === 0;
  $("position").value = position + 1;
  $("position").setAttribute("aria-valuetext", $("now-text").textContent);
  $("directions").querySelector("[aria-current]")?.removeAttribute("aria-current");
  if (leg) {
    const item = $("directions").children[Math.floor(position / BLOCK)].children[position % BLOCK];
    item.setAttribute("aria-current", "step");
    item.scrollIntoView({ block: "nearest" });
  }
}

function stepTo(position) {
  if (position < 0) {
    showEverything();
    return;
  }
  if (chosen === null) choose(0);
  player.pause();
  player.goTo(position);
}

function togglePlay() {
  if (chosen === null) choose(0);
  if (player.isPlaying) player.pause();
  else player.play();
}

function addRouteButtons() {
  $("routes").hidden = false;
  [null, ...plan.routes.keys()].forEach((index) => {
    const button = element("button", index === null ? "All routes" : `Route ${index + 1}`);
    if (index !== null) {
      const swatch = element("i");
      swatch.style.background = routeColour(index);
      button.prepend(swatch);
    }
    button.append(element("small", Object.values((plan.routes[index] ?? plan).facts)[0]));
    button.onclick = () => choose(index);
    $("routes").append(button);
  });
}

function addRemarks() {
  const undrawn = links.filter((link) => link.line.length === 0).length;
  const notes = undrawn > 0 ? [`Links that lack coordinates are not drawn: ${undrawn}.`, ...plan.notes] : plan.notes;
  $("notes").hidden = notes.length === 0;
  $("notes").open = undrawn > 0;
  $("notes").lastChild.append(...notes.map((note) => element("p", note)));
  $("uncovered").hidden = plan.uncovered.length === 0;
  $("uncovered").firstChild.textContent = `What is not covered, and why (${plan.uncovered.length})`;
  for (const entry of plan.uncovered) {
    const button = element("button", entry.text);
    const line = links[entry.link]?.line ?? project(entry.place);
    button.disabled = line.length === 0;
    button.onclick = () => {
      player.stop();
      fit([line]);
    };
    $("uncovered").lastChild.append(button);
  }
}

function addBackgroundChoice() {
  const tiles = L.tileLayer("https://tile.openstreetmap.org/{z}/{x}/{y}.png", {
    maxNativeZoom: 19,
    maxZoom: 22,
    opacity: 0.6,
    attribution: 'Background © <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
  });
  $("background-choice").hidden = false;
  $("background").checked = false;
  $("background").onchange = (event) => (event.target.checked ? tiles.addTo(map) : tiles.remove());
  L.control.scale().addTo(map);
}

function onKey(event) {
  const hasOwnArrows = event.target.closest("#map, #position, select") && event.key !== "Escape" && event.key !== " ";
  const hasOwnSpace = event.target.closest("button, summary, select, a, #background") && event.key === " ";
  if (hasOwnArrows || hasOwnSpace || event.altKey || event.ctrlKey || event.metaKey) return;
  const action = {
    ArrowRight: () => stepTo(player.position + 1),
    ArrowLeft: () => stepTo(player.position - 1),
    Home: () => stepTo(0),
    End: () => stepTo(Infinity),
    Escape: showEverything,
    " ": togglePlay,
  }[event.key];
  if (action) {
    event.preventDefault();
    action();
  }
}

document.title = $("title").textContent = plan.title || "Route";
showFacts($("facts"), plan.facts);
addRemarks();
if (several) addRouteButtons();
choose(plan.routes.length === 1 ? 0 : null);
pins.addTo(map);
// Leaflet takes an attribution as markup, so the credit is escaped first.
map.attributionControl.addAttribution(element("span", plan.credit).innerHTML);
if (plan.geographic) addBackgroundChoice();
$("previous").onclick = () => stepTo(player.position - 1);
$("next").onclick = () => stepTo(player.position + 1);
$("play").onclick = togglePlay;
$("overview").onclick = showEverything;
$("position").oninput = (event) => stepTo(event.target.valueAsNumber - 1);
$("speed").onchange = (event) => (player.speed = Number(event.target.value));
$("directions").onclick = (event) => {
  const item = event.target.closest("li");
  if (item) stepTo(Number(item.dataset.position));
};
document.addEventListener("keydown", onKey);
performance.mark("ready");

// Fills the saved map page from the plan inside it.

import { $, $control } from "./dom.js";
import { drawingOf } from "./geometry.js";
import { PlanView } from "./plan-view.js";
import { StreetMap, backgroundLayer, isOpenStreetMap } from "./streets.js";

/** @import { SavedPage } from "./data.js" */

/** @param {L.Map} map @param {string} template */
function offerBackground(map, template) {
  const isFile = location.protocol === "file:";
  const tiles = backgroundLayer(template);
  const explain = (/** @type {string} */ cause) => {
    const advice = "Plan with “mcpp serve” to see the route on a map, or write this page with --tiles and another server.";
    $("background-fault").textContent = isFile ? `${cause} A page that is opened from a file sends no Referer. ${advice}` : cause;
    $("background-fault").hidden = false;
  };
  tiles.on("tileerror", () => explain("The background map could not be loaded."));
  $("background-choice").hidden = false;
  $control("background").checked = false;
  $("background").onchange = () => {
    $("background-fault").hidden = true;
    if (!$control("background").checked) tiles.remove();
    // Its refusal comes as a picture, so a failure would not even show as one.
    else if (isFile && isOpenStreetMap(template)) explain("OpenStreetMap allows its tiles only with a Referer.");
    else tiles.addTo(map);
  };
}

/** @type {SavedPage} */
const plan = JSON.parse($("plan").textContent);
const streets = new StreetMap();
document.title = $("title").textContent = plan.title || "Route";
streets.setNetwork(plan, drawingOf(plan));
new PlanView(streets).show(plan);
if (plan.geographic && plan.tiles) offerBackground(streets.map, plan.tiles);
performance.mark("ready");

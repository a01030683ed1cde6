// Builds the form from the table in form.json. Each kind of control shows an option's values and asks for new ones.

import { element } from "../page/dom.js";

/** @import { Job } from "./job.js" */
/** @import { Entry } from "./types.js" */

/**
 * @typedef {object} Actions
 * @property {(entry: Entry, values: string[]) => void} change
 * @property {(entry: Entry, files: File[]) => void} attach
 * @property {(entry: Entry) => void} useTool starts or ends the option's tool on the map
 * @property {string} tool the name of the option whose tool is in use
 *
 * @typedef {(entry: Entry, job: Job, actions: Actions) => HTMLElement[]} Control
 */

/** @param {string} label @param {HTMLElement} input @param {HTMLElement[]} buttons */
function row(label, input, ...buttons) {
  return element("div", { className: "row" }, element("label", { htmlFor: input.id }, label), input, ...buttons);
}

/** @param {string} id @param {string} label @param {() => void} onclick */
export function smallButton(id, label, onclick) {
  return element("button", { id, className: "small", onclick }, label);
}

/** @param {Entry} entry @param {string} label @param {Actions} actions */
function toolButton(entry, label, actions) {
  return Object.assign(smallButton(`tool-${entry.name}`, label, () => actions.useTool(entry)), { ariaPressed: String(actions.tool === entry.name) });
}

/** @param {Entry} entry @param {Job} job @param {Actions} actions */
function clearButton(entry, job, actions) {
  const button = smallButton(`clear-${entry.name}`, "✕", () => actions.change(entry, []));
  return Object.assign(button, { ariaLabel: `Clear: ${job.labelOf(entry)}`, title: "Clear", hidden: job.get(entry.name).length === 0 });
}

/** @param {string} id @param {string[][]} choices values and labels @param {string} value @param {(value: string) => void} onChange */
function select(id, choices, value, onChange) {
  const all = choices.some(([known]) => known === value) ? choices : [...choices, [value, value]];
  const list = element("select", { id }, ...all.map(([each, label]) => new Option(label, each, false, each === value)));
  list.onchange = () => onChange(list.value);
  return list;
}

/** @param {string} id @param {string} value @param {string} placeholder @param {(value: string) => void} onChange */
function textBox(id, value, placeholder, onChange) {
  const box = element("input", { id, type: "text", value, placeholder, autocomplete: "off", spellcheck: false });
  box.onchange = () => onChange(box.value.trim());
  return box;
}

/** @param {string} id @param {string} label @param {boolean} checked @param {(checked: boolean) => void} onChange */
function checkBox(id, label, checked, onChange) {
  return element("label", { className: "check" }, element("input", { id, type: "checkbox", checked, onchange: () => onChange(!checked) }), " ", label);
}

/** @param {string} name @param {string} ariaLabel @param {string[][]} choices @param {string} value @param {(value: string) => void} onChange */
export function radioRow(name, ariaLabel, choices, value, onChange) {
  return element("div", { className: "choice", role: "radiogroup", ariaLabel }, ...choices.map(([each, label]) => element("label", {},
    element("input", { id: `${name}-${each}`, name, type: "radio", checked: each === value, onchange: () => onChange(each) }), label)));
}

/** @param {Entry} entry @param {Job} job @param {Actions} actions */
function valueBox(entry, job, actions) {
  return textBox(`option-${entry.name}`, job.get(entry.name).join("; "), entry.example ?? "",
    (value) => actions.change(entry, entry.many ? value.split(/\s*;\s*/) : [value]));
}

/** @param {Entry} entry @param {Job} job @param {Actions} actions @param {HTMLElement[]} buttons */
function fileRow(entry, job, actions, ...buttons) {
  const names = job.get(entry.name);
  const picker = element("input", { id: `files-${entry.name}`, type: "file", multiple: true, hidden: true });
  picker.onchange = () => actions.attach(entry, [...picker.files ?? []]);
  const text = names.length > 1 ? `${names.length} files` : names[0] ?? entry.example ?? "";
  const value = element("span", { className: names.length > 0 ? "value" : "value empty", title: names.join(", ") }, text);
  const choose = Object.assign(smallButton(`choose-${entry.name}`, "File…", () => picker.click()), { ariaLabel: `${entry.label}: choose files` });
  return [element("div", { className: "row" }, element("span", {}, entry.label), value, ...buttons, choose, clearButton(entry, job, actions), picker)];
}

/** @type {Record<string, Control>} */
const CONTROLS = {
  text: (entry, job, actions) => [row(entry.label, valueBox(entry, job, actions))],

  number: (entry, job, actions) => [row(entry.label, Object.assign(valueBox(entry, job, actions), { type: "number", min: "1" }))],

  flag: (entry, job, actions) =>
    [checkBox(`option-${entry.name}`, entry.label, job.get(entry.name).length > 0, (isOn) => actions.change(entry, isOn ? ["true"] : []))],

  select: (entry, job, actions) => [row(entry.label,
    select(`option-${entry.name}`, Object.entries(entry.choices ?? {}), job.get(entry.name)[0] ?? "", (value) => actions.change(entry, [value])))],

  choice: (entry, job, actions) => [radioRow(entry.name, entry.label, Object.entries(entry.choices ?? {}),
    job.get(entry.name)[0] ?? entry.otherwise, (value) => actions.change(entry, [value]))],

  place: (entry, job, actions) => {
    const box = valueBox(entry, job, actions);
    box.title = `A latitude and longitude, or a junction's id. ${entry.many ? "Put ; between several" : "“any” leaves it free"}`;
    if (box.value === "any") Object.assign(box, { value: "", placeholder: "Anywhere" });
    return [row(job.labelOf(entry), box, ...(job.hasMap ? [toolButton(entry, "On map", actions)] : []), clearButton(entry, job, actions))];
  },

  mark: (entry, job, actions) => {
    const count = job.marked(entry).size;
    const button = toolButton(entry, count > 0 ? `${entry.label} (${count})` : entry.label, actions);
    const dot = element("i");
    dot.style.background = entry.colour ?? "";
    button.prepend(dot);
    return [button];
  },

  files: fileRow,

  area: (entry, job, actions) => fileRow(entry, job, actions, toolButton(entry, "Draw", actions)),

  depots: (entry, job, actions) => fileRow(entry, job, actions, ...(job.hasMap && job.get(entry.name).length === 0 ? [toolButton(entry, "On map", actions)] : [])),

  filter: (entry, job, actions) => {
    const box = valueBox(entry, job, actions);
    const examples = Object.entries(job.streets?.fields ?? {}).flatMap(([field, values]) => values.map((value) => new Option(`${field}=${value}`)));
    box.setAttribute("list", `examples-${entry.name}`);
    return [row(entry.label, box), element("datalist", { id: `examples-${entry.name}` }, ...examples)];
  },

  roads: (entry, job, actions) => {
    const changes = job.get(entry.name).flatMap((list) => list.split(","));
    const present = Object.entries(entry.choices ?? {}).filter(([road]) => road in (job.streets?.roads ?? {}));
    return [element("div", { className: "checks", role: "group", ariaLabel: entry.label }, ...present.map(([road, label]) => checkBox(
      `road-${road}`, label, changes.includes(`+${road}`) || (!changes.includes(`-${road}`) && Boolean(job.streets?.roads[road])),
      (isOn) => actions.change(entry, [[...changes.filter((change) => change.slice(1) !== road), (isOn ? "+" : "-") + road].join(",")]))))];
  },

  fields: (entry, job, actions) => Object.entries(entry.choices ?? {}).map(([role, label]) => {
    const given = job.get(entry.name);
    const value = given.find((pair) => pair.startsWith(`${role}=`))?.slice(role.length + 1) ?? "";
    const choose = (/** @type {string} */ field) =>
      actions.change(entry, [...given.filter((pair) => !pair.startsWith(`${role}=`)), field && `${role}=${field}`]);
    const fields = Object.entries(job.streets?.fields ?? {}).map(([field, values]) => [field, `${field}: ${values.slice(0, 3).join(", ").slice(0, 40)}`]);
    // A file that could not be read has shown no fields, but the message names them.
    return row(label, job.streets
      ? select(`field-${role}`, [["", "As detected"], ["none", "None"], ...fields], value, choose)
      : textBox(`field-${role}`, value, "A field, or none", choose));
  }),
};

/** What each section's controls were last built from. @type {WeakMap<Element, unknown[]>} */
const shown = new WeakMap();

/**
 * Fills every section of the form, and hides those that have nothing for this job. The focus stays where it was.
 * @param {Job} job
 * @param {Actions} actions
 */
export function showForm(job, actions) {
  const focus = document.activeElement?.id;
  for (const section of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-section]"))) {
    const entries = job.form.options.filter((entry) => entry.section === section.dataset.section && job.offers(entry));
    const basis = [job.streets, job.mode, JSON.stringify(entries.map((entry) => [job.get(entry.name), actions.tool === entry.name]))];
    // A text is committed as the user presses the next control, which must still be there when the button comes up.
    if (basis.every((part, i) => part === shown.get(section)?.[i])) continue;
    shown.set(section, basis);
    section.replaceChildren(...entries.flatMap((entry) => CONTROLS[entry.control](entry, job, actions)));
    const isAlone = section.parentElement?.children.length === 2 && section.previousElementSibling?.tagName === "SUMMARY";
    (isAlone ? section.parentElement : section).toggleAttribute("hidden", entries.length === 0);
  }
  if (focus) document.getElementById(focus)?.focus({ preventScroll: true });
}

// Runs the page's requests one after the other, and shows how each goes and how it fails.

import { $ } from "../page/dom.js";

/** @import { Entry } from "./types.js" */

/** @param {string} message the engine's begin in lower case, to follow "mcpp:" */
export function asSentence(message) {
  return message.replace(/^\p{Ll}(?![^ ]*\.\w)/u, (first) => first.toUpperCase()).replace(/[^.)\n]$/, "$&.");
}

/** Shows a message at the top of the panel, or with the empty string none. @param {string} message @param {boolean} isMild */
export function notify(message, isMild = false) {
  $("notice").hidden = message === "";
  $("notice").classList.toggle("mild", isMild);
  $("notice-text").textContent = asSentence(message);
  if (message) $("panel").scrollTop = 0;
}

export class Activity {
  queue = Promise.resolve();
  isBusy = false;

  /** @param {Entry[]} options @param {() => void} onChange hears that work began or ended */
  constructor(options, onChange) {
    this.labels = new Map(options.map((entry) => [entry.name, entry.label]));
    this.onChange = onChange;
  }

  /** @param {string} status @param {() => Promise<void>} work */
  run(status, work) {
    this.queue = this.queue.then(async () => {
      notify("");
      this.report(status);
      this.setBusy(true);
      try {
        await work();
      } catch (fault) {
        notify(this.inFormsWords(fault instanceof Error ? fault.message : String(fault)));
      }
      $("stop").hidden = true;
      this.setBusy(false);
    });
  }

  /** Names a bad value by its label, where the engine begins with its option. @param {string} message */
  inFormsWords(message) {
    const [start, name, value] = /^(?:[^:]+: )?--([a-z-]+) ([^:]+):/.exec(message) ?? [""];
    if (!this.labels.has(name)) return message;
    const cause = message.slice(start.length).replace(/--([a-z-]+)/g, (flag, other) => (this.labels.has(other) ? `“${this.labels.get(other)}”` : flag));
    return `${this.labels.get(name)} “${value}”:${cause}`;
  }

  /** @param {boolean} isBusy */
  setBusy(isBusy) {
    this.isBusy = isBusy;
    $("busy").hidden = !isBusy;
    this.onChange();
  }

  /** @param {string} status */
  report(status) {
    if ($("status").textContent !== status) $("status").textContent = status;
  }

  /** Offers a way to end the work at hand. @param {string} label @param {() => Promise<unknown>} stop */
  offerStop(label, stop) {
    $("stop").hidden = false;
    $("stop").textContent = label;
    $("stop").onclick = () => {
      $("stop").textContent = "Stopping…";
      // If the server is gone, the work itself says so.
      stop().catch(() => {});
    };
    $("stop").focus();
  }
}

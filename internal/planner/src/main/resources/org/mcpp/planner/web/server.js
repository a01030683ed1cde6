// Talks to the planner's server. Addresses are relative, so each carries the secret of the page's own.

import { element } from "../page/dom.js";

/** @import { News } from "./types.js" */

const GONE = "The planner does not answer. If it was stopped, start it again with “mcpp serve”.";

/** @param {string} action @param {object} body a file, or what to send as JSON */
function post(action, body) {
  return fetch(`api/${action}`, { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) })
    .catch(() => Promise.reject(new Error(GONE)));
}

/**
 * Returns the last message of the reply, or throws the error that it gives.
 * @template T
 * @param {string} action
 * @param {object} body
 * @param {(news: News) => void} onNews hears the messages before it
 * @returns {Promise<T>}
 */
export async function ask(action, body = {}, onNews = () => {}) {
  const stream = /** @type {ReadableStream<BufferSource>} */ ((await post(action, body)).body);
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let line = "";
  for (;;) {
    const { value } = await reader.read().catch(() => ({ value: undefined }));
    if (value === undefined) throw new Error(GONE);
    const parts = value.split("\n");
    for (const part of parts.slice(0, -1)) {
      const message = JSON.parse(line + part);
      line = "";
      if (message.error !== undefined) throw new Error(message.error);
      if (message.status === undefined) return message;
      onNews(message);
    }
    line += parts.at(-1);
  }
}

/** Has the browser save the reply. @param {string} action @param {object} body */
export async function download(action, body) {
  const response = await post(action, body);
  if (!response.ok) throw new Error((await response.json()).error);
  const name = decodeURIComponent(response.headers.get("Content-Disposition")?.split("''")[1] ?? "route");
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// Requests to the server, and what to tell the user when one fails.

import { say } from "./words.js";

const RETRIES = 5;
const RETRY_MILLISECONDS = 1000;

export class Problem extends Error {
  // `key` names the page's words for it; `detail` is the server's, which are in English.
  constructor(key, { detail = "", values = [] } = {}) {
    super(key);
    Object.assign(this, { key, detail, values });
  }

  showIn(element) {
    const detail = Object.assign(document.createElement("span"), { lang: "en", textContent: this.detail });
    element.replaceChildren(say(this.key, ...this.values), " ", detail);
  }
}

export async function ask(route, fields, signal) {
  for (let attempt = 0; ; attempt++) {
    const body = fields && JSON.stringify({ ...fields, api_key: document.getElementById("key").value }, wellFormed);
    const options = fields && { method: "POST", headers: { "Content-Type": "application/json" }, body };
    const response = await fetch(`page/${route}`, { ...options, signal }).catch(() => {
      throw new Problem("error.network");
    });
    if (response.ok) return response;
    if (response.status !== 429 || attempt === RETRIES) throw await problemOf(response);
    await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
  }
}

export async function askJson(route, fields, signal) {
  return (await ask(route, fields, signal)).json().catch(() => {
    throw new Problem("error.network");
  });
}

export function base64Of(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(new Problem("error.unreadable"));
    reader.readAsDataURL(blob.slice());
  });
}

function wellFormed(_, value) {
  return typeof value === "string" ? (value.toWellFormed?.() ?? value) : value;
}

async function problemOf(response) {
  const { error } = await response.json().catch(() => ({ error: `${response.status} ${response.statusText}` }));
  if ([403, 429].includes(response.status)) return new Problem(`error.${response.status}`);
  return new Problem(response.status === 400 ? "error.400" : "error.other", { detail: error });
}

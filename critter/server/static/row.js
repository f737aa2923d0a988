// One sentence beside its translation. The user's text reaches the page only as text nodes and values.

import { Inspector } from "./inspector.js";
import { fromTemplate, say, sayReason } from "./words.js";

// Code or a placeholder stands in a sentence as a character that fonts leave blank, so another is shown.
const OBJECT = "\ufffc";
const OBJECT_SIGN = "▣";

export class Row {
  segment = null;
  #inspector = null;

  constructor(source, number, languages, onEdit) {
    Object.assign(this, { source, number, languages, onEdit });
    this.element = fromTemplate("segment");
    this.button = this.element.querySelector(".source");
    this.target = this.element.querySelector(".target");
    this.button.textContent = this.shown(source);
    this.button.lang = languages.source;
    this.target.lang = languages.locale ?? languages.target;
    this.element.querySelector(".verdict").id = `verdict-${number}`;
    this.target.setAttribute("aria-describedby", `verdict-${number}`);
    this.button.addEventListener("click", () => this.#toggle());
    this.target.addEventListener("input", () => this.#changed());
    // A sentence is never dropped, so an emptied translation comes back.
    this.target.addEventListener("blur", () => this.segment && !this.text && this.choose(this.segment.target));
    this.element.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !this.#inspector) return;
      this.#toggle();
      this.button.focus();
    });
    this.refresh();
  }

  get status() {
    return this.segment?.status ?? "waiting";
  }

  get text() {
    const text = this.target.value.trim();
    return this.source.includes(OBJECT) ? text.replaceAll(OBJECT_SIGN, OBJECT) : text;
  }

  get isEdited() {
    return Boolean(this.segment) && this.shown(this.text) !== this.shown(this.segment.target.trim());
  }

  shown(text) {
    return text.replaceAll(OBJECT, OBJECT_SIGN);
  }

  finish(segment) {
    this.segment = segment;
    this.button.replaceChildren(...marked(this.shown(this.source), segment.unknown));
    this.target.readOnly = false;
    this.target.value = this.shown(segment.target);
    this.refresh();
  }

  choose(text) {
    this.target.value = this.shown(text);
    this.#changed();
  }

  refresh() {
    this.element.dataset.status = this.status;
    this.button.ariaDisabled = String(!this.segment);
    this.target.ariaLabel = say("translationOf", this.number);
    this.target.parentElement.dataset.text = this.target.value;
    this.element.querySelector(".status").textContent = say(this.status);
    this.element.querySelector(".edited").hidden = !this.isEdited;
    sayReason(this.element.querySelector(".reason"), this.segment?.reason ?? "");
    this.#inspector?.markChosen();
  }

  #changed() {
    this.refresh();
    this.onEdit();
  }

  #toggle() {
    if (!this.segment) return;
    this.#inspector?.close();
    this.#inspector = this.#inspector ? null : new Inspector(this);
    if (this.#inspector) this.element.append(this.#inspector.element);
    this.button.ariaExpanded = String(Boolean(this.#inspector));
  }
}

// The text, with each of the words in a <mark>.
function marked(text, words) {
  if (!words.length) return [text];
  const choices = [...words]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replace(/['’]/g, "['’]"));
  return text
    .split(new RegExp(`(?<!\\p{L})(${choices.join("|")})(?!\\p{L})`, "u"))
    .map((part, place) => (place % 2 ? Object.assign(document.createElement("mark"), { textContent: part }) : part));
}

// What opens under a sentence: its other wordings, why it failed, its tree and its meanings.

import { askJson, Problem } from "./server.js";
import { fill, fromTemplate, sayIn } from "./words.js";

// A wide figure shrinks to fit, but scrolls rather than become smaller than this.
const SMALLEST_SCALE = 0.7;

export class Inspector {
  #requests = new AbortController();

  constructor(row) {
    this.row = row;
    this.element = fromTemplate("inspector");
    this.#showWordings([]);
    this.#load("wordings", ".wordings .hint", (others, note) => {
      this.#showWordings(others);
      if (others.length) note.remove();
      else sayIn(note, "noWordings");
    });
    this.#load("inspect", ".pictures .hint", (inspection, note) => this.#showAnalysis(inspection, note));
  }

  close() {
    this.#requests.abort();
    this.element.remove();
  }

  markChosen() {
    for (const button of this.element.querySelectorAll(".wordings button")) {
      button.ariaPressed = String(button.textContent === this.row.shown(this.row.text));
    }
  }

  async #load(route, selector, show) {
    const note = this.element.querySelector(selector);
    try {
      show(await askJson(route, { ...this.row.languages, text: this.row.source }, this.#requests.signal), note);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      delete note.dataset.say;
      note.role = "alert";
      error.showIn(note);
    }
  }

  // The first is the machine's own, so that an edit can be undone.
  #showWordings(others) {
    const list = this.element.querySelector(".wordings ul");
    for (const text of list.children.length ? others : [this.row.segment.target]) {
      const button = Object.assign(document.createElement("button"), { type: "button", lang: this.row.target.lang });
      button.textContent = this.row.shown(text);
      button.addEventListener("click", () => this.row.choose(text));
      list.appendChild(document.createElement("li")).append(button);
    }
    this.markChosen();
  }

  #showAnalysis({ pictures, explanation }, note) {
    this.element.querySelector(".explanation").hidden = !explanation.length;
    this.element.querySelector(".explanation pre").textContent = explanation.join("\n");
    const sections = Object.entries(pictures).map(([name, picture]) => drawn(name, picture));
    if (sections.length) note.replaceWith(...sections);
    else sayIn(note, "noPictures");
  }
}

function drawn(name, { svg, text }) {
  const section = fromTemplate("picture");
  const frame = section.querySelector(".frame");
  const image = section.querySelector("img");
  section.querySelector("h3").dataset.say = `picture.${name}`;
  frame.dataset.label = image.dataset.alt = `picture.${name}`;
  // As an image, SVG can run nothing and load nothing.
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  image.addEventListener("load", () => {
    image.style.minWidth = `${SMALLEST_SCALE * image.naturalWidth}px`;
    // The root of a figure is in its middle.
    frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) / 2;
  });
  section.querySelector("pre").textContent = text;
  fill(section);
  return section;
}

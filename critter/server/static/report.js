// A document being translated: its rows, the work that is left, and the file that comes of it.

import { Row } from "./row.js";
import { ask, askJson } from "./server.js";

// Few enough that the first rows show at once, and that other users get their turn.
const BATCH = 8;

export class Report {
  #work = null;
  #saved = "{}";

  static async read(upload, pasted, onChange) {
    return new Report(upload, pasted, await askJson("read", upload), onChange);
  }

  constructor(upload, pasted, { languages, confidences, texts }, onChange) {
    Object.assign(this, { upload, pasted, languages, onChange });
    this.rows = texts.map((text, place) => new Row(text, place + 1, languages, onChange));
    const [likeliest, confidence] = Object.entries(confidences)[0];
    this.suspectedLanguage = confidence > 2 * confidences[languages.source] ? likeliest : null;
  }

  get waiting() {
    return this.rows.filter((row) => !row.segment);
  }

  get isRunning() {
    return this.#work !== null;
  }

  get edits() {
    return Object.fromEntries(this.rows.filter((row) => row.isEdited).map((row) => [row.source, row.text]));
  }

  get hasUnsavedEdits() {
    return !["{}", this.#saved].includes(JSON.stringify(this.edits));
  }

  async resume() {
    const work = (this.#work = new AbortController());
    try {
      while (this.waiting.length) {
        this.onChange();
        const rows = this.waiting.slice(0, BATCH);
        const texts = rows.map((row) => row.source);
        const segments = await askJson("translate", { ...this.languages, texts }, work.signal);
        rows.forEach((row, place) => row.finish(segments[place]));
      }
    } catch (error) {
      if (!work.signal.aborted) throw error;
    } finally {
      if (this.#work === work) this.pause();
    }
  }

  pause() {
    this.#work?.abort();
    this.#work = null;
    this.onChange();
  }

  // Hands the translated file to `keep`. Its edits count as saved once that has succeeded.
  async save(keep) {
    const { edits } = this;
    const segments = this.rows.map((row) => row.segment);
    const response = await ask("write", { ...this.upload, ...this.languages, segments, edits });
    await keep(await response.blob());
    this.#saved = JSON.stringify(edits);
  }
}

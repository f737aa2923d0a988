// The form, and the bar above the sentences.

import { Report } from "./report.js";
import { askJson, base64Of, Problem } from "./server.js";
import { fill, languageName, otherLanguage, say, sayIn, switchLanguage } from "./words.js";

const STATUSES = ["full", "partial", "untranslated", "waiting"];
const PASTED_NAME = "text.txt";

const byId = (id) => document.getElementById(id);
let settings = null;
let report = null;
let problem = null;
// Counts the documents opened, so that a slow one cannot replace a later one.
let opened = 0;

// Wraps a handler, so that its failure is shown.
function reporting(action) {
  return async (...given) => {
    showProblem(null);
    try {
      await action(...given);
    } catch (error) {
      showProblem(error instanceof Problem ? error : new Problem("error.other", { detail: String(error) }));
      byId("problem").scrollIntoView({ block: "nearest" });
      if (error.key === "error.403") byId("key").focus();
    }
  };
}

function showProblem(latest) {
  problem = latest;
  if (problem) problem.showIn(byId("problem"));
  else byId("problem").replaceChildren();
}

function pairName(source, target) {
  const name = `${languageName(source)} → ${languageName(target)}`;
  return name[0].toUpperCase() + name.slice(1);
}

function showWords() {
  fill(document);
  byId("other-language").lang = otherLanguage();
  for (const option of [...byId("direction").options].slice(1)) option.text = pairName(...option.value.split("|"));
  for (const option of [...byId("locale").options].slice(1)) option.text = languageName(option.value);
  report?.rows.forEach((row) => row.refresh());
  showProblem(problem);
  showProgress();
}

function showProgress() {
  if (!report) return;
  const { rows, languages, suspectedLanguage } = report;
  const left = report.waiting.length;
  const title = report.pasted ? say("pasted") : report.upload.name;
  byId("heading").textContent = `${title} · ${pairName(languages.source, languages.locale ?? languages.target)}`;
  const counts = STATUSES.map((status) => [say(status), rows.filter((row) => row.status === status).length]);
  const summary = counts.filter(([, count]) => count).map((pair) => say("count", ...pair));
  const line = summary.join(" · ") || say("noSegments");
  // A screen reader announces each change, so the same words are not set again.
  if (byId("summary").textContent !== line) byId("summary").textContent = line;
  byId("summary").ariaBusy = String(report.isRunning);
  Object.assign(byId("progress"), { hidden: !left, max: rows.length || 1, value: rows.length - left });
  byId("pause").hidden = !left;
  sayIn(byId("pause"), report.isRunning ? "pause" : "resume");
  sayIn(byId("copy"), "copy");
  byId("copy").hidden = !(report.pasted && navigator.clipboard);
  byId("copy").disabled = byId("download").disabled = left > 0;
  byId("warning").hidden = !suspectedLanguage;
  if (suspectedLanguage) byId("warning").textContent = say("wrongLanguage", languageName(suspectedLanguage));
}

async function open(blob, name) {
  if (blob.size > settings.maxBytes) throw new Problem("error.tooLarge", { values: [settings.maxBytes / 1e6] });
  if (report?.hasUnsavedEdits && !confirm(say("discard"))) return;
  const turn = ++opened;
  const [source, target] = byId("direction").value.split("|");
  const choices = { source: source || null, target, locale: byId("locale").value || null };
  const upload = { name: name ?? PASTED_NAME, data: await base64Of(blob), ...choices };
  const latest = await Report.read(upload, !name, showProgress);
  if (turn !== opened) return;
  report?.pause();
  report = latest;
  byId("segments").replaceChildren(byId("segments").tHead, ...report.rows.map((row) => row.element));
  byId("result").hidden = false;
  showProgress();
  byId("heading").focus();
  await report.resume();
}

async function openText() {
  if (!byId("text").value.trim()) throw new Problem("error.empty");
  await open(new Blob([byId("text").value]));
}

async function openFiles(files) {
  if (files.length > 1) throw new Problem("error.oneFile");
  if (files.length) await open(files[0], files[0].name);
}

function download(blob, { pasted, upload, languages }) {
  const name = pasted ? `${say("pastedFile")}.txt` : upload.name;
  const link = document.createElement("a");
  link.download = name.replace(new RegExp(`(\\.${languages.source})?(\\.[^.]*)?$`), `.${languages.target}$2`);
  link.href = URL.createObjectURL(blob);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function copy(blob) {
  await navigator.clipboard.writeText(await blob.text()).catch(() => {
    throw new Problem("error.clipboard");
  });
  sayIn(byId("copy"), "copied");
}

function moveBetweenTranslations(event) {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches(".target")) return;
  event.preventDefault();
  const shown = report.rows.map((row) => row.target).filter((target) => target.offsetParent);
  const next = shown[shown.indexOf(event.target) + (event.shiftKey ? -1 : 1)];
  (next ?? byId("download")).focus();
}

function acceptDrops() {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  const highlight = (on) => document.body.classList.toggle("dropping", on);
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    highlight(true);
  });
  addEventListener("dragleave", () => highlight(false));
  addEventListener("drop", (event) => {
    highlight(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    reporting(openFiles)([...event.dataTransfer.files]);
  });
}

async function start() {
  settings = await askJson("settings");
  for (const [source, targets] of Object.entries(settings.targets)) {
    for (const target of targets) byId("direction").add(new Option("", `${source}|${target}`));
  }
  for (const locale of settings.locales) byId("locale").add(new Option("", locale));
  byId("locale-field").hidden = settings.locales.length < 2;
  byId("key-field").hidden = !settings.needsKey;
  byId("file").accept = settings.extensions.join(",");
  byId("form").hidden = false;
  acceptDrops();
  showWords();
}

const on = (id, kind, handler) => byId(id).addEventListener(kind, handler);
on("other-language", "click", () => {
  switchLanguage();
  showWords();
});
on("form", "submit", (event) => {
  event.preventDefault();
  reporting(openText)();
});
on("text", "keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) byId("form").requestSubmit();
});
on("choose", "click", () => byId("file").click());
on("file", "change", ({ target }) => {
  reporting(openFiles)([...target.files]);
  // So that the same file can be opened again.
  target.value = "";
});
on("pause", "click", reporting(() => (report.isRunning ? report.pause() : report.resume())));
on("filter", "change", ({ target }) => byId("segments").classList.toggle("filtered", target.checked));
on("download", "click", reporting((_, saved = report) => saved.save((blob) => download(blob, saved))));
on("copy", "click", reporting(() => report.save(copy)));
on("segments", "keydown", moveBetweenTranslations);
addEventListener("beforeunload", (event) => report?.hasUnsavedEdits && event.preventDefault());

showWords();
await reporting(start)();

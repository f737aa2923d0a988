// The page's own words. An element with `data-say` or `data-label` follows a change of language.

const LANGUAGES = ["en", "fr"];
const STORED = "critter.language";

const catalogues = Object.fromEntries(
  await Promise.all(
    LANGUAGES.map(async (code) => [code, await (await fetch(new URL(`${code}.json`, import.meta.url))).json()]),
  ),
);
let language = [stored(), ...navigator.languages.map((tag) => tag.split("-")[0]), LANGUAGES[0]].find((code) =>
  LANGUAGES.includes(code),
);

// A browser may be set to refuse storage; the choice then lasts until the page is closed.
function stored(code) {
  try {
    return code ? localStorage.setItem(STORED, code) : localStorage.getItem(STORED);
  } catch {
    return null;
  }
}

export function say(key, ...values) {
  return catalogues[language][key].replace(/\{(\d)\}/g, (_, place) => values[place]);
}

export function sayIn(element, key) {
  element.dataset.say = key;
  element.textContent = say(key);
}

// The engine gives its reasons in English. One that the catalogue lacks stays so.
export function sayReason(element, reason) {
  const found = Object.entries(catalogues[language].reasons)
    .map(([pattern, wording]) => [new RegExp(`^${pattern}$`, "s"), wording])
    .find(([pattern]) => pattern.test(reason));
  element.textContent = found ? reason.replace(...found) : reason;
  element.lang = found ? language : "en";
}

export function languageName(tag) {
  try {
    return new Intl.DisplayNames([language], { type: "language", languageDisplay: "standard" }).of(tag);
  } catch {
    return tag;
  }
}

export function otherLanguage() {
  return LANGUAGES.find((code) => code !== language);
}

export function switchLanguage() {
  language = otherLanguage();
  stored(language);
}

export function fill(root) {
  document.documentElement.lang = language;
  for (const element of root.querySelectorAll("[data-say]")) element.textContent = say(element.dataset.say);
  for (const element of root.querySelectorAll("[data-label]")) element.ariaLabel = say(element.dataset.label);
  for (const element of root.querySelectorAll("img[data-alt]")) element.alt = say(element.dataset.alt);
}

export function fromTemplate(id) {
  const copy = document.getElementById(id).content.firstElementChild.cloneNode(true);
  fill(copy);
  return copy;
}

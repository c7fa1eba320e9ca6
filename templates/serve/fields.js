// @ts-check
// The form of an answer: a control for each field, tables of them, and the buttons for signs.
import { ask } from "./api.js";
import { byId, make } from "./dom.js";

/** @typedef {import("./api.js").Field} Field */
/** @typedef {Record<string, string>} Words */

const SIGNS = ["ε", "→", "⇒", "|", "•", "∅", "$", "{", "}"];
const TYPING = { spellcheck: false, autocapitalize: "off", autocomplete: "off" };
/** Milliseconds without a key before an automaton is drawn. */
const PAUSE = 250;

/** @type {Map<string, HTMLElement>} */
const controls = new Map();
/** @type {HTMLInputElement | undefined} */
let lastTyped;

/**
 * @param {Field} field
 * @param {Words} words
 * @returns {HTMLElement}
 */
function control(field, words) {
  const id = `field-${controls.size}`;
  const radios = field.options?.map(({ value, text }) =>
    make("label", {}, make("input", { type: "radio", name: id, value }), ` ${text}`));
  const placeholder = field.spot ? "" : words[`type_${field.entry}`] ?? "";
  const element = radios ? make("div", { id, role: "radiogroup" }, ...radios)
    : field.entry === "block" ? make("textarea", { id, rows: field.notation === "regex" ? 2 : 8, ...TYPING })
    : make("input", { id, type: "text", placeholder, ...TYPING });
  element.dataset.key = field.key;
  element.ariaLabel = make("span", { innerHTML: field.label }).textContent;
  element.addEventListener("input", () => delete element.dataset.outcome);
  controls.set(field.key, element);
  return element;
}

/**
 * A place under a text area where its automaton is drawn.
 * @param {HTMLTextAreaElement} area
 * @returns {HTMLElement}
 */
function preview(area) {
  const place = make("div", { className: "preview" });
  let timer = 0;
  const draw = async () => {
    const [text, lang] = [area.value, document.documentElement.lang];
    const drawn = await ask("automaton", { text, lang }).then(
      ({ figure }) => make("div", { innerHTML: figure }),
      (error) => make("pre", {}, text.trim() ? error.message : ""));
    if (text === area.value) place.replaceChildren(drawn);
  };
  area.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(draw, PAUSE);
  });
  return place;
}

/**
 * @param {Field} field
 * @param {Words} words
 * @returns {HTMLElement}
 */
function labelled(field, words) {
  const element = control(field, words);
  const label = make("label", { htmlFor: element.id, innerHTML: field.label });
  const help = field.help ? [make("p", { className: "help", innerHTML: field.help })] : [];
  const figure = field.notation === "automaton" ? [preview(/** @type {HTMLTextAreaElement} */ (element))] : [];
  return make("div", { className: `field ${field.entry}` }, label, ...help, element, ...figure);
}

/**
 * @param {Field[]} fields Those of one table.
 * @param {Words} words
 * @returns {HTMLElement}
 */
function grid(fields, words) {
  /** @type {(side: "row" | "column") => string[]} */
  const titles = (side) => [...new Set(fields.map((field) => field.spot?.[side] ?? ""))];
  /** @type {(row: string, column: string) => HTMLElement} */
  const cell = (row, column) => {
    const field = fields.find(({ spot }) => spot?.row === row && spot.column === column);
    return make("td", {}, ...(field ? [control(field, words)] : []));
  };
  const columns = titles("column");
  const head = make("tr", {}, make("th"), ...columns.map((innerHTML) => make("th", { scope: "col", innerHTML })));
  const rows = titles("row").map((row) =>
    make("tr", {}, make("th", { scope: "row", innerHTML: row }), ...columns.map((column) => cell(row, column))));
  const table = make("table", {}, make("thead", {}, head), make("tbody", {}, ...rows));
  const help = words[`cells_${fields[0].entry}`];
  return make("div", { className: "grid" }, table, ...(help ? [make("p", { className: "help" }, help)] : []));
}

/**
 * @param {Field[]} fields
 * @param {Words} words
 * @returns {HTMLElement[]}
 */
function arrange(fields, words) {
  return fields.flatMap((field) => {
    const table = fields.filter(({ spot }) => spot && spot.table === field.spot?.table);
    return table.length === 0 ? [labelled(field, words)] : table[0] === field ? [grid(table, words)] : [];
  });
}

/**
 * @param {Field[]} fields
 * @param {Words} words
 */
export function showFields(fields, words) {
  controls.clear();
  lastTyped = undefined;
  const main = arrange(fields.filter((field) => !field.supplementary), words);
  const extra = arrange(fields.filter((field) => field.supplementary), words);
  const working = make("details", { open: main.length === 0 }, make("summary", {}, words.working), ...extra);
  byId("fields").replaceChildren(...main, ...(extra.length > 0 ? [working] : []));
  byId("signs").ariaLabel = words.signs;
  byId("signs").hidden = fields.every((field) => field.entry === "choice" || field.entry === "number");
}

/** @returns {Record<string, string>} */
export function readAnswers() {
  /** @type {(element: HTMLElement) => string} */
  const value = (element) => /** @type {HTMLInputElement} */ (element.querySelector(":checked") ?? element).value ?? "";
  return Object.fromEntries([...controls].map(([key, element]) => [key, value(element)]));
}

/** @param {Record<string, string>} answers */
export function fillAnswers(answers) {
  for (const [key, element] of controls) {
    element.querySelectorAll("input").forEach((radio) => (radio.checked = radio.value === answers[key]));
    if (!("value" in element) || !answers[key]) continue;
    element.value = answers[key];
    element.dispatchEvent(new Event("input"));
  }
}

/**
 * To mark all that is missing would tell which cells of a table the key fills.
 * @param {Record<string, string>} outcomes
 * @param {string | null} [hinted] The one field that is marked even if it is missing.
 */
export function markFields(outcomes, hinted) {
  for (const [key, element] of controls) {
    element.dataset.outcome = outcomes[key] === "missing" && key !== hinted ? "" : outcomes[key] ?? "";
    element.ariaInvalid = String(outcomes[key] === "wrong");
  }
}

byId("fields").addEventListener("focusin", ({ target }) => {
  if (target instanceof Element && target.matches("textarea, [type=text]")) lastTyped = /** @type {HTMLInputElement} */ (target);
});

byId("signs").append(...SIGNS.map((sign) => make("button", {
  type: "button",
  onclick: () => {
    const target = lastTyped ?? /** @type {HTMLInputElement | null} */ (byId("fields").querySelector("textarea, [type=text]"));
    target?.setRangeText(sign, target.selectionStart ?? 0, target.selectionEnd ?? 0, "end");
    target?.focus();
    target?.dispatchEvent(new Event("input"));
  },
}, sign)));

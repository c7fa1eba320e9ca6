// @ts-check
// The address names the exercise: every action changes the address, and `load` shows what it names.
import { ask } from "./api.js";
import { byId, make } from "./dom.js";
import { fillAnswers, markFields, readAnswers, showFields } from "./fields.js";
import { forget, record, showProgress } from "./progress.js";
import { fold } from "./unfold.js";

/** @type {import("./api.js").Catalogue} */
let catalogue;
/**
 * The exercise on the page.
 * @type { { name: string, query: { kind: string, input: string, lang: string, style: string },
 *   steps?: ReturnType<typeof fold> } | undefined }
 */
let shown;
/** Counts loads, so that a slow one does not overwrite a later one. */
let loads = 0;

/** A new seed, in the newest edition. A seed in an address with no edition is of edition 1. */
const freshDraw = () => ({ seed: freshSeed(), edition: String(catalogue.edition) });
const freshSeed = () => [...crypto.getRandomValues(new Uint8Array(4))].map((byte) => byte.toString(16).padStart(2, "0")).join("");

/**
 * A student's own instance stands after `#`, where it may be long.
 * @returns {Record<string, string>}
 */
const address = () => Object.fromEntries([...new URLSearchParams(location.search), ...new URLSearchParams(location.hash.slice(1))]);

/**
 * @param {Record<string, string | undefined>} changes
 * @returns {string}
 */
function addressWith(changes) {
  const { input, ...rest } = { ...address(), ...changes };
  const query = new URLSearchParams(/** @type {string[][]} */ (Object.entries(rest).filter(([, value]) => value)));
  return `/?${query}${input ? `#${new URLSearchParams({ input })}` : ""}`;
}

/** @param {Record<string, string | undefined>} changes */
async function go(changes) {
  history.pushState(null, "", addressWith(changes));
  await load();
}

/**
 * @param {string} lang
 * @param {Record<string, string>} named
 */
function showChoices(lang, { kind, difficulty, style, ask }) {
  const { words, kinds, styles } = catalogue;
  document.documentElement.lang = byId("lang").value = lang;
  for (const element of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-word]"))) {
    element.textContent = words[element.dataset.word ?? ""];
  }
  const groups = [...new Set(kinds.map(({ topic }) => topic))].map((topic) =>
    make("optgroup", { label: words[`topic_${topic}`] }, ...kinds.filter((one) => one.topic === topic).map((one) => new Option(one.title, one.kind))));
  byId("kind").replaceChildren(...groups);
  byId("style").replaceChildren(...styles.map((name) => new Option(name[0].toUpperCase() + name.slice(1), name)));
  byId("kind").value = kinds.some((one) => one.kind === kind) ? kind : kinds[0].kind;
  [byId("style").value, byId("difficulty").value] = [style, difficulty ?? "medium"];
  const chosen = kinds.find((one) => one.kind === byId("kind").value);
  Object.assign(byId("probe"), { checked: ask === "probe", disabled: !chosen?.probe });
  byId("pasted").placeholder = chosen?.example ?? "";
  showProgress(kinds);
}

async function load() {
  const turn = ++loads;
  catalogue ??= await ask("catalogue", {});
  const { lang: usual, style: course } = catalogue.defaults;
  const first = { lang: usual ?? (navigator.language.startsWith("it") ? "it" : "en"), style: course, kind: "subset" };
  const drawn = address().input ? {} : { difficulty: "medium", ...(address().seed ? {} : freshDraw()) };
  history.replaceState(null, "", addressWith({ ...first, ...drawn, ...address() }));
  const named = address();
  const { lang, style, kind } = named;
  // The choices must show even under an address that names nothing known.
  catalogue = await ask("catalogue", { lang, style }).catch(() => catalogue);
  if (turn !== loads) return;
  showChoices(lang, named);
  if (named.input) byId("pasted").value = named.input;
  /** @type {import("./api.js").Exercise} */
  const exercise = await ask("exercise", named).catch((error) => {
    byId("exercise").hidden = true;
    throw error;
  });
  if (turn !== loads) return;
  const kept = shown?.query.input === exercise.input ? readAnswers() : {};
  shown = { name: named.input ? exercise.input : [named.difficulty, named.seed, named.ask].join(" "), query: { kind, input: exercise.input, lang, style } };
  document.title = `${exercise.title} – compito`;
  byId("title").textContent = exercise.title;
  byId("notes").replaceChildren(...exercise.notes.map((note) => make("li", {}, note)));
  byId("statement").innerHTML = exercise.statement;
  showFields(exercise.fields, catalogue.words);
  fillAnswers(kept);
  ["report", "solution"].forEach((id) => byId(id).replaceChildren());
  byId("step").disabled = byId("whole").disabled = byId("exercise").hidden = false;
}

function draw() {
  const kind = catalogue.kinds.find((one) => one.kind === byId("kind").value);
  const ask = kind?.probe && byId("probe").checked ? "probe" : undefined;
  return go({ kind: kind?.kind, difficulty: byId("difficulty").value, ...freshDraw(), ask, input: undefined });
}

/** @param {boolean} withHint */
async function check(withHint) {
  const asked = shown;
  /** @type {import("./api.js").Report} */
  const report = await ask("check", { ...asked?.query, answers: readAnswers() });
  if (!asked || asked !== shown) return;
  byId("report").className = report.correct ? "right" : "";
  if (report.unreadable) {
    markFields({ [report.unreadable]: "wrong" });
    byId("report").replaceChildren(make("p", {}, catalogue.words.unreadable), make("pre", { lang: "en" }, report.error ?? ""));
    return;
  }
  markFields(report.fields, withHint ? report.field : null);
  const hint = withHint && report.hint ? [make("p", { className: "hint", innerHTML: report.hint })] : [];
  const notes = report.notes.map((innerHTML) => make("p", { className: "help", innerHTML }));
  byId("report").replaceChildren(make("p", {}, make("b", { innerHTML: report.headline })), ...hint, ...notes);
  // What is copied from the solution does not count as solved.
  record(asked.query.kind, asked.name, report.correct && !asked.steps);
  showProgress(catalogue.kinds);
}

/** @param {boolean} isWhole */
async function reveal(isWhole) {
  const asked = shown;
  const solution = asked?.steps ? "" : (await ask("solution", { ...asked?.query })).solution;
  if (!asked || asked !== shown) return;
  if (!asked.steps) byId("solution").innerHTML = solution;
  asked.steps ??= fold(byId("solution"));
  const first = asked.steps.next();
  if (isWhole) asked.steps.all();
  const isOver = asked.steps.left() === 0;
  byId("step").disabled = byId("whole").disabled = isOver;
  if (isOver) byId("next").focus({ preventScroll: true });
  (isWhole ? first : byId("step"))?.scrollIntoView({ block: "nearest" });
}

/**
 * Runs an action and shows its failure. The page is marked busy meanwhile.
 * @param {() => unknown} action
 */
async function attempt(action) {
  document.body.ariaBusy = "true";
  byId("trouble").hidden = true;
  try {
    await action();
  } catch (error) {
    const message = error instanceof TypeError ? catalogue?.words.offline : undefined;
    byId("trouble").textContent = message ?? /** @type {Error} */ (error).message;
    byId("trouble").hidden = false;
    byId("trouble").scrollIntoView({ block: "nearest" });
  }
  document.body.ariaBusy = "false";
}

/** @type {[string, string, () => unknown][]} */
const ACTIONS = [
  ["choice", "submit", draw],
  ["choice", "change", draw],
  ["lang", "change", () => go({ lang: byId("lang").value })],
  ["style", "change", () => go({ style: byId("style").value })],
  ["pasting", "submit", () => go({ kind: byId("kind").value, input: byId("pasted").value || byId("pasted").placeholder, seed: undefined, edition: undefined, difficulty: undefined, ask: undefined })],
  ["answer", "submit", () => check(false)],
  ["hint", "click", () => check(true)],
  ["step", "click", () => reveal(false)],
  ["whole", "click", () => reveal(true)],
  ["next", "click", () => draw().then(() => byId("title").focus())],
  ["forget", "click", () => { forget(); showProgress(catalogue.kinds); }],
];
for (const [id, type, action] of ACTIONS) {
  byId(id).addEventListener(type, (event) => {
    event.preventDefault();
    attempt(action);
  });
}
byId("answer").addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) byId("check").click();
});
addEventListener("popstate", () => attempt(load));
attempt(load);

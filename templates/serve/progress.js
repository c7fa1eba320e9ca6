// @ts-check
// What a student has tried and solved, by kind. It never leaves the browser.
import { byId, make } from "./dom.js";

const KEY = "compito.progress";

/** @returns {Record<string, { tried: string[], solved: string[] }>} */
function load() {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? "{}") ?? {};
  } catch {
    return {};
  }
}

/**
 * @param {string} kind
 * @param {string} exercise Its name, so that it counts once.
 * @param {boolean} isSolved
 */
export function record(kind, exercise, isSolved) {
  const all = load();
  const { tried = [], solved = [] } = all[kind] ?? {};
  all[kind] = { tried: [...new Set([...tried, exercise])], solved: [...new Set(isSolved ? [...solved, exercise] : solved)] };
  try {
    localStorage.setItem(KEY, JSON.stringify(all));
  } catch {
    // A browser may refuse to store anything, and the exercises work all the same.
  }
}

export function forget() {
  localStorage.removeItem(KEY);
}

/** @param {import("./api.js").Kind[]} kinds */
export function showProgress(kinds) {
  const all = load();
  const rows = kinds.filter(({ kind }) => all[kind]).map(({ kind, title }) =>
    make("tr", {}, ...[title, all[kind].tried.length, all[kind].solved.length].map((cell) => make("td", {}, String(cell)))));
  byId("progress").replaceChildren(...rows);
}

// @ts-check
/**
 * @typedef { { kind: string, topic: string, title: string, example: string, probe: boolean } } Kind
 * @typedef { { words: Record<string, string>, kinds: Kind[], styles: string[],
 *   edition: number, defaults: { style: string, lang: string | null } } } Catalogue
 * @typedef { { key: string, label: string, entry: string, supplementary: boolean, notation?: string,
 *   help?: string, options?: { value: string, text: string }[],
 *   spot?: { table: string, row: string, column: string } } } Field
 * @typedef { { input: string, title: string, statement: string, notes: string[], fields: Field[] } } Exercise
 * @typedef { { correct: boolean, headline: string, hint: string | null, notes: string[],
 *   field: string | null, fields: Record<string, string>, unreadable?: string, error?: string } } Report
 */

/**
 * Throws the server's own message if it refuses.
 * @param {string} route
 * @param {object} query
 * @returns {Promise<any>}
 */
export async function ask(route, query) {
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(`/api/${route}`, { method: "POST", headers, body: JSON.stringify(query) });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

// The panels beside the editor. All that comes from the source is added as text, never as markup.

import { kindNames } from "lexer-es4";

/** @typedef {{ start: number, end: number, text: string, note: string }} Entry */

const MOST_ENTRIES = 100;
const MOST_CHARACTERS = 120;

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @param {string} tag
 * @param {(string | Node)[]} children
 */
function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** @param {string} text */
const clipped = (text) => (text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text);

/** @param {import("lexer-es4").Token | undefined} token */
export function showToken(token) {
  const rows = Object.entries(token?.toJSON() ?? {}).flatMap(([key, value]) => [
    element("dt", key),
    element("dd", JSON.stringify(typeof value === "string" ? clipped(value) : value)),
  ]);
  byId("token").replaceChildren(...rows);
}

/**
 * @param {import("./analysis.js").Analysis} analysis
 * @param {(start: number, end: number) => void} select Is called when an entry is chosen.
 */
export function showAnalysis({ tokens, module, summary }, select) {
  /** @type {<Item>(title: string, items: Item[] | undefined, describe: (item: Item) => Entry) => void} */
  const list = (title, items, describe) => {
    const section = byId(title.toLowerCase());
    section.hidden = items === undefined;
    const { length } = (items ??= []);
    const rows = items.slice(0, MOST_ENTRIES).map(describe).map(({ start, end, text, note }) => {
      const button = element("button", clipped(text), " ", element("small", note));
      button.addEventListener("click", () => select(start, end));
      return element("li", button);
    });
    const count = `${length > MOST_ENTRIES ? `the first ${MOST_ENTRIES} of ` : ""}${length.toLocaleString("en")}`;
    section.replaceChildren(element("h2", `${title} (${count})`), element("ul", ...rows));
  };

  byId("time").textContent = summary;
  list("Errors", tokens && errorsOf(tokens), (index) => {
    const { start = 0, end = 0, message = "" } = tokens?.at(index) ?? {};
    return { start, end, text: message, note: `at ${start}` };
  });
  list("Imports", module?.imports, ({ start, end, specifier, kind, typeOnly, phase }) => {
    const note = [kind, phase, typeOnly && "typeOnly"].filter(Boolean).join(", ");
    return { start, end, text: specifier ?? "(not a literal)", note };
  });
  list("Exports", module?.exports, ({ start, end, name, typeOnly }) => {
    return { start, end, text: name, note: typeOnly ? "typeOnly" : "" };
  });
}

/**
 * The indices of the error tokens.
 * @param {import("lexer-es4").Tokens} tokens
 */
function errorsOf({ kinds }) {
  const [error, indices] = [kindNames.indexOf("error"), /** @type {number[]} */ ([])];
  for (let index = kinds.indexOf(error); index >= 0; index = kinds.indexOf(error, index + 1)) {
    indices.push(index);
  }
  return indices;
}

// Colours the tokens that are in view, so that the work does not grow with the text.

import { Decoration, WidgetType } from "@codemirror/view";

import { indexAt } from "./analysis.js";

/** Stands for an error that has no length: something is missing there. */
class Missing extends WidgetType {
  toDOM() {
    return Object.assign(document.createElement("span"), { className: "error" });
  }
}

const MISSING = Decoration.widget({ widget: new Missing() });
const PLAIN = new Set(["whiteSpace", "lineBreak", "punctuator", "endOfInput"]);

/**
 * @param {import("lexer-es4").Tokens} tokens
 * @param {readonly { from: number, to: number }[]} ranges
 */
export function colours(tokens, ranges) {
  const marks = [];
  let index = 0;
  for (const { from, to } of ranges) {
    index = Math.max(index, indexAt(tokens, from - 1));
    for (let token; (token = tokens.at(index)) && token.start <= to; index++) {
      const { kind, role = kind, start, end } = token;
      if (!PLAIN.has(role)) {
        marks.push(start === end ? MISSING.range(start) : Decoration.mark({ class: role }).range(start, end));
      }
    }
  }
  return Decoration.set(marks, true);
}

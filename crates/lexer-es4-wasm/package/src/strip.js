// A text with its literals blanked, from the bytes that `strip.rs` writes.

import { bitsOf } from "./options.js";
import { fromUtf8 } from "./text.js";
import { call } from "./wasm.js";

/**
 * `source` with spaces in place of its comments, its JSX text, and the insides of its strings, templates and regular
 * expressions. Its length and its lines stay, so what a search finds in it is code, at the same offset in `source`.
 *
 * @example
 * stripLiterals("f('a', `b${c}`) // d");
 * // => "f(' ', ` ${c}`)     "
 *
 * @param {string} source
 * @param {import("./options.js").Options} [options]
 * @returns {string}
 */
export function stripLiterals(source, options) {
  const [bytes] = call("strip_literals", source, bitsOf(source, options));
  // A lone surrogate has crossed as U+FFFD.
  return fromUtf8(bytes).replaceAll("\uFFFD", (_, /** @type {number} */ offset) => source[offset]);
}

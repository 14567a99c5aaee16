// A text's tokens, from the arrays that `tokens.rs` writes.

import { bitsOf } from "./options.js";
import { fromUtf8, problems } from "./text.js";
import * as token from "./token.js";
import { call, words } from "./wasm.js";

// V8 takes an import for a variable. Only of a constant class can a loop leave out the objects.
const { Token } = token;

/**
 * The tokens of `source`, ending with `endOfInput`. Broken code gives tokens of the kind `error`, and lexing goes on.
 *
 * @example
 * [...tokenize("a = /b/ / 2")].map((token) => token.kind);
 * // => ["identifier", "punctuator", "regexp", "punctuator", "number", "endOfInput"]
 *
 * @param {string} source
 * @param {import("./options.js").Options} [options]
 * @returns {Tokens}
 */
export function tokenize(source, options) {
  const bits = bitsOf(source, options);
  const [starts, ends, kinds, roles, details, messages] = call("tokenize", source, bits);
  return new Tokens({
    source,
    bits,
    kinds,
    starts: words(starts),
    ends: words(ends),
    roles,
    details,
    problems: messages.length > 0 ? problems(fromUtf8(messages)) : [],
  });
}

/** Tokens, to iterate over as often as you like, or to read from the typed arrays. */
export class Tokens {
  #columns;

  /**
   * @param {token.Columns} columns
   */
  constructor(columns) {
    /** How many tokens there are. */
    this.length = columns.kinds.length;
    /** Each token's kind, as an index of `kindNames`. */
    this.kinds = columns.kinds;
    /** Each token's start. */
    this.starts = columns.starts;
    /** Each token's end. */
    this.ends = columns.ends;
    /** Each token's role, as an index of `roleNames`. All are 0 unless `roles` were asked for. */
    this.roles = columns.roles;
    this.#columns = columns;
  }

  /**
   * The token at `index`, which counts from the end if it is negative.
   * @param {number} index
   * @returns {token.Token | undefined}
   */
  at(index) {
    if (!Number.isInteger(index)) {
      throw new TypeError("index must be an integer");
    }
    const place = index < 0 ? index + this.length : index;
    return 0 <= place && place < this.length ? new Token(this.#columns, place) : undefined;
  }

  /** @returns {IterableIterator<token.Token>} */
  [Symbol.iterator]() {
    return new Cursor(this.#columns);
  }
}

/** A generator would be several times slower. */
class Cursor {
  index = 0;

  /** @param {token.Columns} columns */
  constructor(columns) {
    this.columns = columns;
  }

  /** Even when it is done it gives a token, the first. With no choice between values, V8 allocates neither object. */
  next() {
    const index = this.index++;
    const done = index >= this.columns.kinds.length;
    return { done, value: new Token(this.columns, done ? 0 : index) };
  }

  [Symbol.iterator]() {
    return this;
  }
}

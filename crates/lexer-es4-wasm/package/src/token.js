// One token, and what its text means.

import { bigInteger, number } from "./numbers.js";
import { decoded } from "./text.js";

const KINDS = /** @type {const} */ ([
  "keyword",
  "identifier",
  "punctuator",
  "number",
  "negatedMinLong",
  "string",
  "regexp",
  "bigint",
  "privateName",
  "template",
  "lineBreak",
  "whiteSpace",
  "comment",
  "error",
  "endOfInput",
  "jsxText",
]);
const ROLES = /** @type {const} */ ([undefined, "keyword", "variable", "property", "type", "tag", "attribute"]);

// These are copies, since V8 is slow to read a frozen array.

/** What each number in `Tokens.kinds` stands for. */
export const kindNames = Object.freeze([...KINDS]);

/** What each number in `Tokens.roles` stands for. */
export const roleNames = Object.freeze([...ROLES]);

/** @typedef {(typeof kindNames)[number]} Kind */
/** @typedef {NonNullable<(typeof roleNames)[number]>} Role */

/**
 * One call's arguments and its answer, which `tokens.rs` describes.
 * @typedef {object} Columns
 * @property {string} source
 * @property {number} bits
 * @property {Uint8Array} kinds
 * @property {Uint32Array} starts
 * @property {Uint32Array} ends
 * @property {Uint8Array} roles
 * @property {Uint8Array} details
 * @property {import("./text.js").Problem[]} problems
 */

/**
 * The keys that depend on a token's kind.
 * @typedef {object} Meaning
 * @property {string | null} [value]
 * @property {string} [raw]
 * @property {string} [body]
 * @property {string} [flags]
 * @property {import("./numbers.js").Numeric["type"]} [type]
 * @property {string} [bits]
 * @property {import("./text.js").Problem["error"]} [error]
 * @property {string} [message]
 */

/** A token. Its keys after `role` are worked out when they are read, and are `undefined` for other kinds. */
export class Token {
  #columns;
  #index;

  /**
   * @param {Columns} columns
   * @param {number} index
   */
  constructor(columns, index) {
    /** How it is written. */
    this.kind = KINDS[columns.kinds[index]];
    /** Its offset in UTF-16 units: `source.slice(start, end)` is the token. */
    this.start = columns.starts[index];
    /** The offset just after it. */
    this.end = columns.ends[index];
    /** What it is in its place, if `roles` were asked for and it has one. */
    this.role = ROLES[columns.roles[index]];
    this.#columns = columns;
    this.#index = index;
  }

  /**
   * The decoded text of a word, a punctuator, a string, a template or JSX text, or a number's value as text.
   * It is `null` for a template with an escape that only a tag allows.
   */
  get value() {
    return this.#meaning().value;
  }

  /** A template's text, with its escapes as written. */
  get raw() {
    return this.#meaning().raw;
  }

  /** A regular expression's pattern. */
  get body() {
    return this.#meaning().body;
  }

  /** A regular expression's flags. */
  get flags() {
    return this.#meaning().flags;
  }

  /** A number's type, which is `f64` except in ES4. */
  get type() {
    return this.#meaning().type;
  }

  /** A number's bits, in hex. */
  get bits() {
    return this.#meaning().bits;
  }

  /** The exception that an error would raise. */
  get error() {
    return this.#meaning().error;
  }

  /** What is wrong with an error. */
  get message() {
    return this.#meaning().message;
  }

  /**
   * A plain object with all the keys that this token has, as `lexkit js --json` prints it.
   * @returns {{ kind: Kind, start: number, end: number, role?: Role } & Meaning}
   */
  toJSON() {
    const { kind, start, end, role } = this;
    return { kind, start, end, ...(role && { role }), ...this.#meaning() };
  }

  /** @returns {Meaning} */
  #meaning() {
    const { source, bits, details, problems } = this.#columns;
    const written = source.slice(this.start, this.end);
    switch (this.kind) {
      case "punctuator":
      case "jsxText":
        return { value: written };
      case "keyword":
      case "identifier":
        return { value: decoded(written, bits) };
      case "privateName":
        return { value: decoded(written.slice(1), bits) };
      case "string":
        // A JSX attribute's value has no escapes.
        return { value: details[this.#index] ? written.slice(1, -1) : decoded(written, bits) };
      case "template": {
        const inside = written.slice(1, written.endsWith("`") ? -1 : -2);
        return { value: decoded(`\`${inside}\``, bits), raw: inside.replace(/\r\n?/g, "\n") };
      }
      case "regexp": {
        const slash = written.lastIndexOf("/");
        // In ES4 the flags may have escapes, as a string may.
        return { body: written.slice(1, slash), flags: decoded(`"${written.slice(slash + 1)}"`, bits) ?? "" };
      }
      case "number":
        return number(written, bits);
      case "bigint":
        return { value: bigInteger(written) };
      case "error":
        return problems[details[this.#index]];
      default:
        return {};
    }
  }
}

// Node.js would print only the first four keys.
Object.defineProperty(Token.prototype, Symbol.for("nodejs.util.inspect.custom"), { value: Token.prototype.toJSON });

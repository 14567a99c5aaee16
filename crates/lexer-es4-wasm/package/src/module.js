// A text's imports and exports, from the numbers that `module.rs` writes.

import { bitsOf, isEs4 } from "./options.js";
import { decoded, fromUnits, problems } from "./text.js";
import { call, words } from "./wasm.js";

/**
 * A mention of another module.
 * @typedef {object} Import
 * @property {"import" | "dynamicImport" | "require"} kind `import` is any declaration, `export … from` included.
 * @property {string | null} specifier Decoded, or `null` if `import(…)` is given something else than a literal.
 * @property {number} start The start of the literal with its quotes, or else of all between the parentheses.
 * @property {number} end The end of that.
 * @property {number} statementStart The start of the declaration, or of the call.
 * @property {number} statementEnd The end of that, after any `;` of a declaration.
 * @property {boolean} typeOnly Whether it is `import type`, `export type`, or an `import(…)` in a type.
 * @property {"defer" | "source"} [phase] What `import defer` or `import source` asks for.
 * @property {Record<string, string>} [attributes] Those in a declaration's `with { … }`, if there are any.
 */

/**
 * An exported name.
 * @typedef {object} Export
 * @property {string} name Decoded; or `default`; or `*` for `export * from`.
 * @property {number} start The start of the name.
 * @property {number} end The end of the name.
 * @property {number} statementStart The start of `export`.
 * @property {number} statementEnd The end of the declaration, after any `;`.
 * @property {boolean} typeOnly Whether it is marked with `type`, or is declared by `type` or `interface`.
 */

/** @typedef {{ kind: "error", start: number, end: number } & import("./text.js").Problem} LexicalError */

/**
 * @typedef {object} Module
 * @property {Import[]} imports In the order of the text.
 * @property {Export[]} exports In the order of the text.
 * @property {LexicalError[]} errors One for each error token, with the span of its cause. Other syntax errors are not seen.
 */

/** @type {Import["kind"][]} */
const KINDS = ["import", "dynamicImport", "require"];

/**
 * What `source` imports and exports. Broken code gives what was found, and its errors.
 *
 * @example
 * scanModule("import a from 'b'").imports[0].specifier; // => "b"
 *
 * @param {string} source
 * @param {import("./options.js").Options} [options]
 * @returns {Module}
 */
export function scanModule(source, options) {
  const bits = bitsOf(source, options);
  if (isEs4(bits)) {
    throw new TypeError("options.dialect must not be es4, which has no modules");
  }
  const records = new Records(source, bits);
  const imports = records.list(records.import);
  const exports = records.list(records.export);
  const known = problems(records.text());
  const errors = records.list(() => {
    const { error, message } = known[records.word()];
    return { kind: /** @type {const} */ ("error"), start: records.word(), end: records.word(), error, message };
  });
  return { imports, exports, errors };
}

/** Each method reads what its namesake in `module.rs` writes. */
class Records {
  index = 0;

  /**
   * @param {string} source
   * @param {number} bits
   */
  constructor(source, bits) {
    this.source = source;
    this.bits = bits;
    this.words = words(call("scan_module", source, bits)[0]);
  }

  import() {
    const kind = KINDS[this.word()];
    const isLiteral = this.word();
    const start = this.word();
    const end = this.word();
    /** @type {Import} */
    const found = {
      kind,
      specifier: isLiteral ? decoded(this.source.slice(start, end), this.bits) : null,
      start,
      end,
      statementStart: this.word(),
      statementEnd: this.word(),
      typeOnly: this.word() === 1,
    };
    const phase = this.word();
    if (phase) {
      found.phase = phase === 1 ? "defer" : "source";
    }
    const attributes = this.list(this.attribute);
    if (attributes.length > 0) {
      found.attributes = Object.fromEntries(attributes);
    }
    return found;
  }

  attribute() {
    return [this.text(), this.text()];
  }

  /** @returns {Export} */
  export() {
    const start = this.word();
    const end = this.word();
    const name = decoded(this.source.slice(start, end), this.bits) ?? "";
    return { name, start, end, statementStart: this.word(), statementEnd: this.word(), typeOnly: this.word() === 1 };
  }

  /**
   * @template Item
   * @param {(this: Records) => Item} read
   */
  list(read) {
    const items = [];
    for (let left = this.word(); left > 0; left--) {
      items.push(read.call(this));
    }
    return items;
  }

  text() {
    const length = this.word();
    return fromUnits(this.words.subarray(this.index, (this.index += length)));
  }

  word() {
    return this.words[this.index++];
  }
}

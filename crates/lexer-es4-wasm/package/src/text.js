// Strings from the module's answers.

import { call } from "./wasm.js";

/** It keeps a byte-order mark, which is a character of the source like any other. */
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

const MOST_ARGUMENTS = 1024;

/** @param {Uint8Array} bytes */
export function fromUtf8(bytes) {
  return decoder.decode(bytes);
}

/**
 * A `TextDecoder` would replace lone surrogates.
 * @param {Uint16Array | Uint32Array} units
 */
export function fromUnits(units) {
  let text = "";
  for (let start = 0; start < units.length; start += MOST_ARGUMENTS) {
    text += String.fromCharCode(...units.subarray(start, start + MOST_ARGUMENTS));
  }
  return text;
}

/**
 * What a name, a string or a whole template means. It is `null` for a template with an escape that only a tag allows.
 * @param {string} written
 * @param {number} bits
 * @returns {string | null}
 */
export function decoded(written, bits) {
  if (!written.includes("\\") && !written.includes("\r")) {
    return /^["'`]/.test(written) ? written.slice(1, -1) : written;
  }
  const [units] = call("decode", withSurrogatesEscaped(written), bits);
  return units ? fromUnits(new Uint16Array(units.buffer)) : null;
}

/**
 * UTF-8 cannot carry a lone surrogate, but can carry its escape. A backslash before one means nothing, and is dropped.
 * @param {string} written
 */
function withSurrogatesEscaped(written) {
  return written.replace(/\\?(\p{Cs})|\\./gsu, (match, /** @type {string | undefined} */ lone) =>
    lone ? `\\u${lone.charCodeAt(0).toString(16)}` : match,
  );
}

/**
 * @typedef {object} Problem
 * @property {"syntaxError" | "rangeError"} error
 * @property {string} message
 */

/**
 * Reads the lines that `errors.rs` writes.
 * @param {string} lines
 * @returns {Problem[]}
 */
export function problems(lines) {
  return lines.split("\n").slice(0, -1).map((line) => {
    const [error, message] = line.split("\t");
    return { error: /** @type {Problem["error"]} */ (error), message };
  });
}

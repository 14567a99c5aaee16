// All that the page asks of the package.

import { scanModule, tokenize } from "lexer-es4";

/**
 * @typedef {object} Language
 * @property {import("lexer-es4").Dialect} dialect
 * @property {boolean} module
 */

/**
 * @typedef {object} Analysis
 * @property {import("lexer-es4").Tokens} [tokens]
 * @property {import("lexer-es4").Module} [module] ES4 has none.
 * @property {string} summary How long it took, or why there are no tokens.
 */

/**
 * @param {string} source
 * @param {Language} language
 * @returns {Analysis}
 */
export function analyse(source, { dialect, module: isModule }) {
  const isEs4 = dialect === "es4";
  const options = { dialect, module: isModule && !isEs4, roles: !isEs4, trivia: true };
  try {
    const [tokens, lexing] = timed(() => tokenize(source, options));
    const summary = `${tokens.length.toLocaleString("en")} tokens in ${lexing}`;
    if (isEs4) {
      return { tokens, summary };
    }
    const [module, scanning] = timed(() => scanModule(source, options));
    return { tokens, module, summary: `${summary}; imports and exports in ${scanning}` };
  } catch (error) {
    if (error instanceof RangeError) {
      return { summary: error.message };
    }
    throw error;
  }
}

/**
 * The index of the first token that ends after `offset`, or else of the last.
 * @param {import("lexer-es4").Tokens} tokens
 * @param {number} offset
 */
export function indexAt({ ends }, offset) {
  let [low, high] = [0, ends.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = ends[middle] > offset ? [low, middle] : [middle + 1, high];
  }
  return low;
}

/** @type {<Result>(work: () => Result) => [Result, string]} */
function timed(work) {
  const start = performance.now();
  const result = work();
  // A browser's clock has no finer steps.
  const time = performance.now() - start;
  return [result, time < 0.1 ? "under 0.1 ms" : `${time.toFixed(1)} ms`];
}

// Checks a call's arguments, and packs its options into the bits that `host.rs` reads.

/**
 * `jsx` reads any valid JavaScript as `js` does. `es4` is Netscape's ECMAScript 4 proposal of 2003.
 * @typedef {"js" | "jsx" | "ts" | "tsx" | "es4"} Dialect
 */

/**
 * @typedef {object} Options
 * @property {Dialect} [dialect] The language. The default is the `filename`'s, or else `jsx`.
 * @property {string} [filename] Its extension chooses `dialect` and `module`, unless they are given.
 * @property {boolean} [module] Read a module, where `await` is always an operator and `<!--` starts no comment.
 * @property {boolean} [trivia] `tokenize` also gives white space and comments, so the tokens cover the whole text.
 * @property {boolean} [roles] `tokenize` also says what each word is.
 */

/** With this many UTF-16 units, the worst text still fits in WebAssembly's memory. */
const MAX_LENGTH = 2 ** 25;

const DIALECTS = ["es4", "js", "jsx", "ts", "tsx"];
const [ES4, JSX, TS, TSX] = [0, 2, 3, 4];
const [DIALECT, MODULE, TRIVIA, ROLES] = [7, 8, 16, 32];

/** Many a `.js` file has JSX. */
const EXTENSIONS = new Map([
  ["js", JSX],
  ["cjs", JSX],
  ["mjs", JSX | MODULE],
  ["jsx", JSX | MODULE],
  ["cts", TS],
  ["ts", TS | MODULE],
  ["mts", TS | MODULE],
  ["tsx", TSX | MODULE],
  ["es4", ES4],
]);

const TYPES = new Map([
  ["dialect", "string"],
  ["filename", "string"],
  ["module", "boolean"],
  ["trivia", "boolean"],
  ["roles", "boolean"],
]);

/**
 * @param {string} source
 * @param {Options} [options]
 * @returns {number}
 */
export function bitsOf(source, options = {}) {
  checkTypes(source, options);
  if (source.length > MAX_LENGTH) {
    throw new RangeError(`source has ${source.length} UTF-16 units, and the limit is ${MAX_LENGTH}`);
  }
  const { dialect, filename, module, trivia, roles } = options;
  const ofFile = filename === undefined ? JSX : EXTENSIONS.get(extension(filename));
  if (ofFile === undefined && dialect === undefined) {
    throw wrong("options.filename", `end in .${[...EXTENSIONS.keys()].join(", .")}, unless a dialect is given`, filename);
  }
  const language = dialect === undefined ? Number(ofFile) & DIALECT : DIALECTS.indexOf(dialect);
  if (language < 0) {
    throw wrong("options.dialect", `be one of ${DIALECTS.join(", ")}`, dialect);
  }
  if (language === ES4 && (module || roles)) {
    throw wrong(module ? "options.module" : "options.roles", "be false in the dialect es4", true);
  }
  const isModule = module ?? Boolean(ofFile && ofFile & MODULE);
  return language | (isModule ? MODULE : 0) | (trivia ? TRIVIA : 0) | (roles ? ROLES : 0);
}

/** @param {number} bits */
export function isEs4(bits) {
  return (bits & DIALECT) === ES4;
}

/**
 * @param {unknown} source
 * @param {unknown} options
 */
function checkTypes(source, options) {
  if (typeof source !== "string") {
    throw wrong("source", "be a string", source);
  }
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw wrong("options", "be an object", options);
  }
  for (const key in options) {
    const type = TYPES.get(key);
    const value = /** @type {Record<string, unknown>} */ (options)[key];
    if (type === undefined) {
      throw new TypeError(`options.${key} is unknown; the options are ${[...TYPES.keys()].join(", ")}`);
    }
    if (value !== undefined && typeof value !== type) {
      throw wrong(`options.${key}`, `be a ${type}`, value);
    }
  }
}

/** @param {string} filename */
function extension(filename) {
  const dot = filename.lastIndexOf(".");
  return dot < 0 ? "" : filename.slice(dot + 1).toLowerCase();
}

/**
 * @param {string} argument
 * @param {string} demand
 * @param {unknown} value
 */
function wrong(argument, demand, value) {
  const found =
    typeof value === "string" ? JSON.stringify(value)
    : Object(value) === value ? Object.prototype.toString.call(value)
    : String(value);
  return new TypeError(`${argument} must ${demand}, but is ${found}`);
}

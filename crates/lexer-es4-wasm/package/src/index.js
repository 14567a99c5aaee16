export { scanModule } from "./module.js";
export { stripLiterals } from "./strip.js";
export { kindNames, roleNames } from "./token.js";
export { tokenize } from "./tokens.js";

/** @typedef {import("./options.js").Dialect} Dialect */
/** @typedef {import("./options.js").Options} Options */
/** @typedef {import("./token.js").Kind} Kind */
/** @typedef {import("./token.js").Role} Role */
/** @typedef {import("./token.js").Token} Token */
/** @typedef {import("./tokens.js").Tokens} Tokens */
/** @typedef {import("./module.js").Module} Module */
/** @typedef {import("./module.js").Import} Import */
/** @typedef {import("./module.js").Export} Export */
/** @typedef {import("./module.js").LexicalError} LexicalError */

// Real code, for the tests and the benchmark. `LEXKIT_NPM` names the folder where xtask has unpacked it.

import assert from "node:assert/strict";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** @type {[name: string, path: string, dialect: import("lexer-es4").Dialect][]} */
const INPUTS = [
  ["jquery", "jquery@1.12.4/dist/jquery.js", "js"],
  ["typescript", "typescript@5.6.3/lib/typescript.js", "js"],
  ["vue", "vue@3.5.13/dist/vue.esm-browser.js", "js"],
  ["vue min", "vue@3.5.13/dist/vue.global.prod.js", "js"],
  ["three min", "three@0.170.0/build/three.module.min.js", "js"],
  ["lodash, mostly comments", "lodash@4.17.21/lodash.js", "js"],
  ["moment's locales", "moment@2.30.1/min/locales.js", "js"],
  ["svelte, file by file", "svelte@5.16.0/src", "js"],
  ["zod", "zod@3.25.76/src/v3", "ts"],
  ["rxjs", "rxjs@7.8.1/src", "ts"],
  ["tldraw", "tldraw@3.6.1/src", "tsx"],
  ["blueprint", "blueprintjs-core@5.16.2/src", "tsx"],
];

/** Each input's name, its dialect, and the paths of its files. */
export const inputs = INPUTS.map(([name, path, dialect]) => {
  const files = filesUnder(join(String(process.env.LEXKIT_NPM), path)).filter((file) => file.endsWith(`.${dialect}`));
  assert(files.length > 0, `${path} has no source`);
  return { name, dialect, files };
});

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesUnder(path) {
  return statSync(path).isDirectory() ? readdirSync(path).sort().flatMap((name) => filesUnder(join(path, name))) : [path];
}

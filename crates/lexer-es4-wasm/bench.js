// `cargo xtask bench --npm`: the installed package beside its peers, from a string to what the caller reads.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { init, parse } from "es-module-lexer";
import jsTokens from "js-tokens";
import { scanModule, stripLiterals, tokenize } from "lexer-es4";

import { inputs } from "./test/inputs.js";

/** @typedef {import("lexer-es4").Dialect} Dialect */
/** @typedef {(source: string, dialect: Dialect) => number} Work It sums what it reads, so that none can be left out. */

const TURNS = 15;

/** @type {Work} */
function withJsTokens(source, dialect) {
  let sum = 0;
  for (const { type, value } of jsTokens(source, { jsx: dialect === "tsx" })) {
    sum += type.length + value.length;
  }
  return sum;
}

/**
 * js-tokens always gives trivia, so we are asked for it too.
 * @type {(roles: boolean) => Work}
 */
const loop = (roles) => (source, dialect) => {
  let sum = 0;
  for (const { kind, start, end, role } of tokenize(source, { dialect, trivia: true, roles })) {
    sum += kind.length + end - start + (role ? 1 : 0);
  }
  return sum;
};

/** @type {Work} */
function arrays(source, dialect) {
  const { kinds, starts, ends } = tokenize(source, { dialect, trivia: true });
  let sum = 0;
  for (let index = 0; index < kinds.length; index++) {
    sum += kinds[index] + ends[index] - starts[index];
  }
  return sum;
}

/** @type {Work} */
function values(source, dialect) {
  let sum = 0;
  for (const { kind, value } of tokenize(source, { dialect, trivia: true })) {
    sum += kind.length + (value?.length ?? 0);
  }
  return sum;
}

/** @type {Work} */
function withScanModule(source, dialect) {
  const { imports, exports } = scanModule(source, { dialect });
  return lengths(imports, (it) => it.specifier) + lengths(exports, (it) => it.name);
}

/** @type {Work} */
function withEsModuleLexer(source) {
  const [imports, exports] = parse(source);
  return lengths(imports, (it) => it.specifier) + lengths(exports, (it) => ("name" in it ? it.name : null));
}

/** @type {<Item>(items: readonly Item[], text: (item: Item) => string | null | undefined) => number} */
const lengths = (items, text) => items.reduce((sum, item) => sum + (text(item)?.length ?? 0), 0);

/** @type {[name: string, ours: Work, peerName: string, peer: Work][]} */
const CONTESTS = [
  ["A loop over `tokenize`", loop(false), "js-tokens", withJsTokens],
  ["The same, with roles", loop(true), "js-tokens", withJsTokens],
  ["The same, reading each `value`", values, "js-tokens", withJsTokens],
  ["A loop over the typed arrays", arrays, "js-tokens", withJsTokens],
  ["`stripLiterals`", (source, dialect) => stripLiterals(source, { dialect }).length, "js-tokens", withJsTokens],
  ["`scanModule`", withScanModule, "es-module-lexer", withEsModuleLexer],
];

/**
 * Each work's best time over all the sources, in turns. A short input is read several times in a turn.
 * @param {Work[]} works
 * @param {string[]} sources
 * @param {Dialect} dialect
 */
function race(works, sources, dialect) {
  const repeats = Math.ceil(1e6 / lengths(sources, (source) => source));
  const best = new Map(works.map((work) => [work, Infinity]));
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [work, time] of best) {
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) {
        sources.forEach((source) => assert(work(source, dialect) >= 0));
      }
      best.set(work, Math.min(time, (performance.now() - start) / repeats));
    }
  }
  return (/** @type {Work} */ work) => Number(best.get(work));
}

/** @param {string} source */
function suitsEsModuleLexer(source) {
  try {
    return Boolean(parse(source));
  } catch {
    return false;
  }
}

/**
 * The median of the milliseconds that `script` takes in a new process.
 * @param {string} script
 */
function firstCall(script) {
  const timed = `const start = performance.now(); ${script}; console.log(performance.now() - start)`;
  const run = () => Number(execFileSync(process.execPath, ["--input-type=module", "--eval", timed]));
  return Array.from({ length: TURNS }, run).sort((a, b) => a - b)[TURNS >> 1].toFixed(1);
}

await init();
/** @type {number[][]} */
const ratios = CONTESTS.map(() => []);
for (const { name: input, dialect, files } of inputs) {
  const all = files.map((file) => readFileSync(file, "utf8"));
  // It throws on most files with JSX.
  const modules = all.filter(suitsEsModuleLexer);
  for (const [peer, sources] of /** @type {const} */ ([[withJsTokens, all], [withEsModuleLexer, modules]])) {
    const contests = CONTESTS.filter((contest) => contest[3] === peer);
    const time = race([peer, ...contests.map(([, ours]) => ours)], sources, dialect);
    const speed = (/** @type {Work} */ work) => Math.round(lengths(sources, (source) => source) / time(work) / 1e3);
    for (const contest of contests) {
      const [name, ours, peerName] = contest;
      const ratio = time(peer) / time(ours);
      ratios[CONTESTS.indexOf(contest)].push(ratio);
      console.error(`${name}, ${input} (${sources.length} of ${all.length} files): ${ratio.toFixed(2)}; ${speed(ours)} units/µs, ${peerName} ${speed(peer)}`);
    }
  }
}

console.log("| Work | Peer | Geometric mean | Worst input |\n|---|---|--:|--:|");
CONTESTS.forEach(([name, , peerName], index) => {
  const mean = Math.exp(ratios[index].reduce((sum, ratio) => sum + Math.log(ratio), 0) / inputs.length);
  console.log(`| ${name} | ${peerName} | ${mean.toFixed(2)} | ${Math.min(...ratios[index]).toFixed(2)} |`);
});

console.log("\n| In a new process | Import and first call, ms |\n|---|--:|");
const line = JSON.stringify("import a from 'b'; export const c = a / 2;");
for (const [name, script] of [
  ["`tokenize`", `[...(await import("lexer-es4")).tokenize(${line})]`],
  ["js-tokens", `[...(await import("js-tokens")).default(${line})]`],
  ["`scanModule`", `(await import("lexer-es4")).scanModule(${line})`],
  ["es-module-lexer", `(await import("es-module-lexer")).parse(${line})`],
]) {
  console.log(`| ${name} | ${firstCall(script)} |`);
}

console.log("\n| Size | kB | Gzipped |\n|---|--:|--:|");
const shipped = new URL("binary.js", import.meta.resolve("lexer-es4"));
for (const [name, bytes] of /** @type {const} */ ([
  ["The WebAssembly module", Buffer.from((await import(shipped.href)).binary, "latin1")],
  ["As it is shipped, in a string", readFileSync(shipped)],
])) {
  console.log(`| ${name} | ${Math.round(bytes.length / 1e3)} | ${Math.round(gzipSync(bytes, { level: 9 }).length / 1e3)} |`);
}

// The package gives what `lexkit --json --offsets utf16` prints. `LEXKIT` names that command.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { test } from "node:test";

import { scanModule, tokenize } from "lexer-es4";

import { inputs } from "./inputs.js";

/** @typedef {import("lexer-es4").Dialect} Dialect */

/**
 * @param {string[]} args
 * @param {string} [input]
 * @returns {Record<string, unknown>[]}
 */
function lexkit(args, input) {
  const options = { input, encoding: /** @type {const} */ ("utf8"), maxBuffer: Infinity };
  const { stdout, stderr, status } = spawnSync(String(process.env.LEXKIT), [...args, "--json", "--offsets=utf16"], options);
  assert(status === 0 || status === 1, stderr);
  return stdout.split("\n").slice(0, -1).map((line) => JSON.parse(line));
}

/**
 * @param {import("lexer-es4").Tokens} tokens
 * @param {Record<string, unknown>[]} expected
 * @param {string} name
 */
function assertSameTokens(tokens, expected, name) {
  expected.forEach((token, index) => {
    // After a semicolon, the command may advise one of its flags.
    const message = typeof token.message === "string" && { message: token.message.split("; ")[0] };
    const [found, wanted] = [tokens.at(index)?.toJSON(), { ...token, ...message }];
    if (JSON.stringify(found) !== JSON.stringify(wanted)) {
      assert.deepEqual({ name, token: found }, { name, token: wanted });
    }
  });
  assert.equal(tokens.length, expected.length, name);
}

for (const { name, files } of inputs.filter(({ files }) => statSync(files[0]).size < 1e6)) {
  test(`the tokens and roles of ${name}`, () => {
    for (const filename of files) {
      const tokens = tokenize(readFileSync(filename, "utf8"), { filename, trivia: true, roles: true });
      assertSameTokens(tokens, lexkit(["js", "--trivia", "--roles", filename]), filename);
    }
  });
}

for (const side of /** @type {const} */ (["imports", "exports"])) {
  test(`the ${side} of real files`, () => {
    const files = inputs.flatMap(({ files }) => files);
    const found = files.flatMap((file) => {
      const module = scanModule(readFileSync(file, "utf8"), { filename: file });
      assert.deepEqual(module.errors, [], file);
      return module[side].map((item) => ({ ...item, file }));
    });
    assert(found.length > 3000);
    assert.deepEqual(found, lexkit([side, ...files]));
  });
}

/** What real files seldom have. */
const PIECES = String.raw`
  a é 😀 𐐀 \u0061 \u{10400} \x69f \u0069f #p #\u0070 if await of type
  0 1.5 1e15 1e16 1e-5 1e-6 5e-324 1e999 017 0x1F 1_0 1n 0b1_1n 0XFFn 3in
  7L 7UL 0.1F 1e12F 1e13F 1e-6F 1e-7F 16777217F 1e39F -9223372036854775808L 18446744073709551616UL
  "a" 'é\n\uD800\u{1F600}' "\x" "\101" ' " ${"`a` `\\u` `\r\n\\\r\n${ }` } ${ ` '\\\n'"}
  /a/g /[/]/\u0067 / /= /*é*/ /* //é <!-- --> #! @ \ ( ) { ; = => . <a> <a~b="\n"> </a> <T,> >>= < >
  import("m") import(a) require("\x6D") import~a~from"é"with{"t":"\n"} import~type~A~from"a" import~defer*as~d~from"d"
  import.source("s") export*from"a" export{a~as"é\t",\u0062} export~default~1 export~type~T=1
`.trim().split(/ |\n {2}/).map((piece) => piece.replaceAll("~", " "));

/**
 * Seeded texts of those pieces.
 * @param {number} count
 */
function* soups(count) {
  let state = 1;
  /** @param {string[]} choices */
  const pick = (choices) => choices[(state = (state * 48271) % 0x7fffffff) % choices.length];
  yield PIECES.join(";\n");
  while (count-- > 0) {
    yield Array.from({ length: 40 }, () => pick(PIECES) + pick(["", " ", ";\n", "\r\n", "\u2028"])).join("");
  }
}

for (const dialect of /** @type {Dialect[]} */ (["es4", "js", "jsx", "ts", "tsx"])) {
  test(`rare and broken code in ${dialect}`, () => {
    [...soups(60)].forEach((source, index) => {
      const [trivia, module] = [index % 2 === 1, index % 3 === 1 && dialect !== "es4"];
      const flags = [`--dialect=${dialect}`, ...(module ? ["--module"] : [])];
      const tokens = tokenize(source, { dialect, module, trivia });
      assertSameTokens(tokens, lexkit(["js", ...flags, ...(trivia ? ["--trivia"] : [])], source), source);
      if (dialect !== "es4") {
        const [imports, exports] = ["imports", "exports"].map((side) => lexkit([side, ...flags], source));
        const { errors, ...found } = scanModule(source, { dialect, module });
        assert.deepEqual({ source, ...found }, { source, imports, exports });
        const broken = [...tokens].filter(({ kind }) => kind === "error");
        assert.deepEqual(errors.map(({ message }) => message), broken.map(({ message }) => message), source);
        assert(errors.every(({ start, end }, at) => broken[at].start <= start && start <= end && end <= broken[at].end), source);
      }
    });
  });
}

test("a huge BigInt stays in hex", () => {
  const source = `0x${"F".repeat(4096)}n 0x1${"0".repeat(4096)}n 0o${"7".repeat(6000)}n`;
  assertSameTokens(tokenize(source), lexkit(["js"], source), "BigInts");
});

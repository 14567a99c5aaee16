// What the package promises beyond the command's answers.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { inspect } from "node:util";

import { kindNames, roleNames, scanModule, stripLiterals, tokenize } from "lexer-es4";

import { inputs } from "./inputs.js";

/** @typedef {import("lexer-es4").Options} Options */

/** @type {(source: string, options?: Options) => string[]} */
const pieces = (source, options) => [...tokenize(source, options)].map(({ start, end }) => source.slice(start, end));

test("offsets count UTF-16 units, after a byte-order mark and lone surrogates too", () => {
  const expected = ["\uFEFF", "é", "=", "'\uD800😀'", "/*\uDC00*/", "\uD83D", ";", "𐐀", ""];
  assert.deepEqual(pieces(expected.join(""), { trivia: true }), expected);

  const source = "\uFEFF/*\uD800😀*/export * from '\uDC00'";
  const [{ start, end, statementStart, specifier }] = scanModule(source).imports;
  assert.deepEqual([source.slice(start, end), specifier, statementStart], ["'\uDC00'", "\uDC00", 8]);
});

test("a lone surrogate stays in a value", () => {
  const values = [...tokenize("'\uD800' '\\n\uD800\\\uDC00\uFFFD' `\\\\\uDBFF`")].map(({ value }) => value);
  assert.deepEqual(values, ["\uD800", "\n\uD800\uDC00\uFFFD", "\\\uDBFF", undefined]);
});

test("a long value is decoded whole", () => {
  assert.equal(tokenize(`"${"é\\n".repeat(1e5)}"`).at(0)?.value, "é\n".repeat(1e5));
});

test("an attribute called __proto__ is an ordinary key", () => {
  const [{ attributes }] = scanModule("import 'a' with { __proto__: 'b' }").imports;
  assert.deepEqual(Object.entries(attributes ?? {}), [["__proto__", "b"]]);
});

test("a token has its keys as properties, and prints them", () => {
  for (const token of tokenize("a = /b/g + 1.5 + `c\\n` + 'd", { roles: true })) {
    for (const [key, value] of Object.entries(token.toJSON())) {
      assert.equal(Reflect.get(token, key), value);
    }
    assert.equal(inspect(token), inspect(token.toJSON()));
  }
});

test("the arrays, `at` and the iterator agree, also after later calls", () => {
  const tokens = tokenize("let a = <b c='\\n'>{d.e}</b>; '", { roles: true });
  const before = JSON.stringify([...tokens]);
  tokenize("/x/; ".repeat(1e6));
  assert.equal(JSON.stringify([...tokens]), before);
  [...tokens].forEach(({ kind, start, end, role }, index) => {
    const { kinds, starts, ends, roles } = tokens;
    assert.deepEqual([kindNames[kinds[index]], starts[index], ends[index], roleNames[roles[index]]], [kind, start, end, role]);
    assert.deepEqual(tokens.at(index - tokens.length), tokens.at(index));
  });
  assert.deepEqual([tokens.at(tokens.length), tokens.at(-tokens.length - 1)], [undefined, undefined]);
  assert.deepEqual([...tokenize("if").roles], [0, 0]);
});

test("a filename chooses the dialect and whether it is a module, unless they are given", () => {
  /** @param {Options} options */
  const reading = (options) => [
    tokenize("x = <a>b</a>", options).kinds.includes(kindNames.indexOf("jsxText")),
    tokenize("a! /b/ c", options).at(2)?.kind === "punctuator",
    tokenize("await /b/ c", options).at(1)?.kind === "regexp",
  ].map(Number).join("");
  // The digits say: JSX, types, a module.
  const expected = { js: "100", cjs: "100", mjs: "101", jsx: "101", cts: "010", ts: "011", mts: "011", TSX: "111", es4: "000" };
  for (const [extension, digits] of Object.entries(expected)) {
    assert.equal(reading({ filename: `a.b/c.d.${extension}` }), digits, extension);
  }
  assert.equal(reading({}), "100");
  assert.equal(reading({ filename: "a.ts", dialect: "js" }), "001");
  assert.equal(reading({ filename: "a.ts", module: false }), "010");
  assert.equal(reading({ filename: "a.vue", dialect: "ts", module: undefined }), "010");
});

test("stripLiterals blanks what is not code", () => {
  for (const [source, expected] of [
    ["a('b\\'c', \"\") // d", "a('    ', \"\")     "],
    ["`a${b + `c`}d${e}f`", "` ${b + ` `} ${e} `"],
    ["a / b / c, /[/]'/gu", "a / b / c, /    /gu"],
    ["<a b='c'>it's {d}</a>", "<a b=' '>     {d}</a>"],
    ["#!a\n/* b\r\nc\u2028*/ 'd\\\ne'", "   \n    \r\n \u2028   ' \\\n '"],
    ["\uFEFFé = '😀é\uD800' \uDC00 \uFFFD 𐐀", "\uFEFFé = '    ' \uDC00 \uFFFD 𐐀"],
    ["'a\n=/b\n'\\x' `c", "' \n=/ \n'  ' ` "],
    ["a /* b", "a     "],
    ["", ""],
  ]) {
    assert.equal(stripLiterals(source), expected);
  }
});

test("stripLiterals leaves the tokens of real code in their places", () => {
  for (const { dialect, files } of inputs) {
    for (const file of files) {
      const source = readFileSync(file, "utf8");
      const stripped = stripLiterals(source, { dialect });
      assert.equal(stripped.length, source.length, file);
      const [before, after] = [source, stripped].map((text) => {
        const { kinds, ends } = tokenize(text, { dialect });
        return ends.filter((_, index) => kindNames[kinds[index]] !== "lineBreak");
      });
      assert.deepEqual(after, before, file);
    }
  }
});

test("a wrong argument is named", () => {
  /** @type {[unknown[], string][]} */
  const calls = [
    [[], "source must be a string, but is undefined"],
    [[Buffer.from("a")], "source must be a string, but is [object Uint8Array]"],
    [["", "ts"], 'options must be an object, but is "ts"'],
    [["", null], "options must be an object, but is null"],
    [["", { dialect: "flow" }], 'options.dialect must be one of es4, js, jsx, ts, tsx, but is "flow"'],
    [["", { trivia: 1 }], "options.trivia must be a boolean, but is 1"],
    [["", { filename: Symbol("a") }], "options.filename must be a string, but is Symbol(a)"],
    [["", { filename: "ts" }], "options.filename must end in .js, .cjs, .mjs, .jsx, .cts, .ts, .mts, .tsx, .es4, unless a dialect is given, but is \"ts\""],
    [["", { role: true }], "options.role is unknown; the options are dialect, filename, module, trivia, roles"],
    [["", { dialect: "es4", roles: true }], "options.roles must be false in the dialect es4, but is true"],
    [["", { dialect: "es4", module: true }], "options.module must be false in the dialect es4, but is true"],
  ];
  for (const entry of [tokenize, scanModule, stripLiterals]) {
    for (const [args, message] of calls) {
      assert.throws(() => Reflect.apply(entry, undefined, args), new TypeError(message));
    }
  }
  assert.throws(() => scanModule("", { dialect: "es4" }), /^TypeError: options.dialect/);
  assert.throws(() => tokenize("").at(0.5), /^TypeError: index/);
});

const LIMIT = 2 ** 25;

test("a text past the limit is refused, and the next call works", () => {
  for (const entry of [tokenize, scanModule, stripLiterals]) {
    const message = `source has ${LIMIT + 1} UTF-16 units, and the limit is ${LIMIT}`;
    assert.throws(() => entry(" ".repeat(LIMIT + 1)), new RangeError(message));
    assert.deepEqual(pieces("a b"), ["a", "b", ""]);
  }
});

test("the texts that take the most memory fit at the limit", () => {
  for (const unit of ["(", "\uD800"]) {
    const { length, ends } = tokenize(unit.repeat(LIMIT), { dialect: "tsx", roles: true });
    assert.deepEqual([length, ends.at(-1)], [LIMIT + 1, LIMIT]);
  }
});

test("memory does not grow over many calls, and that of a huge one is given back", () => {
  const source = "import a from 'é\\n'; export const b = <c d={`${1.5}`} />; '".repeat(200);
  /** @param {number} calls */
  const memoryAfter = (calls) => {
    while (calls-- > 0) {
      assert.equal(tokenize(source, { roles: true }).at(3)?.value, "é\n");
      scanModule(source);
      stripLiterals(source);
    }
    // `external` counts WebAssembly's memory. The second collection waits for the first one's sweep.
    globalThis.gc?.();
    globalThis.gc?.();
    const { external, heapUsed } = process.memoryUsage();
    return external + heapUsed;
  };
  tokenize("a ".repeat(LIMIT / 2));
  const [before, after] = [memoryAfter(100), memoryAfter(2000)];
  assert(before < 100e6 && after < before + 1e6, `${before} bytes, and then ${after}`);
});

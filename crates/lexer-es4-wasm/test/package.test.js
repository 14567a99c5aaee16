// The package as it is installed: its manifest, its size, its types, and the examples in its docs.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

const FOLDER = "node_modules/lexer-es4";

/** @param {string} path */
const read = (path) => readFileSync(`${FOLDER}/${path}`, "utf8");

/** @param {string[]} args */
function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  assert.equal(status, 0, stdout + stderr);
}

test("it has its licences, and no dependencies or scripts", () => {
  const keys = Object.keys(JSON.parse(read("package.json")));
  assert.deepEqual(keys.filter((key) => /dependencies|scripts/i.test(key)), []);
  const files = ["LICENSE-APACHE", "LICENSE-MIT", "LICENSE-UNICODE", "README.md", "package.json", "src", "types"];
  assert.deepEqual(readdirSync(FOLDER).sort(), files);
});

test("it is about as large as its front page says", () => {
  const stated = Number(/(\d+) kB gzipped/.exec(read("README.md"))?.[1]);
  const size = gzipSync(read("src/binary.js"), { level: 9 }).length / 1000;
  assert(Math.abs(size / stated - 1) < 0.05, `${size} kB`);
});

test("its types allow what it does, and no more", () => {
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "es2022", "--types", "lexer-es4"];
  node("node_modules/typescript/bin/tsc", ...flags, "test/types.ts");
});

test("the examples give what they say", () => {
  const sources = readdirSync(`${FOLDER}/src`).map((name) => read(`src/${name}`).replace(/^ \* ?/gm, ""));
  const examples = [
    ...[...read("README.md").matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code),
    ...[...sources.join("").matchAll(/@example\n(.*?)\n\n/gs)].map(
      ([, code]) => `import { scanModule, stripLiterals, tokenize } from "lexer-es4";\n${code}`,
    ),
  ];
  assert.equal(examples.length, 5);
  for (const example of examples) {
    // `a; // => b` becomes an assertion.
    const checked = example.replace(/^(.*);\s+\/\/ => (.*)$/gm, "assert.deepEqual($1, $2);");
    assert.notEqual(checked, example);
    node("--input-type=module", "--eval", `import assert from "node:assert/strict";\n${checked}`);
  }
});

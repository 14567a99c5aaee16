// Bundles the page and the installed package into one file: the first argument. With `--serve`, serves that too.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { build, preview } from "vite";

const [path, flag] = process.argv.slice(2);
const here = import.meta.dirname;

const bundle = await build({
  logLevel: "error",
  build: { write: false, modulePreload: false, license: true, rolldownOptions: { input: join(here, "main.js") } },
});
assert("output" in bundle);
const [{ code }, licences] = bundle.output;
assert(licences.type === "asset");

// HTML would take either for its own syntax. They can stand only in literals, where the escape means the same.
const script = `${code}/*\n${licences.source}*/`.replace(/<(?=\/script|!--)/gi, "\\x3C");
const hash = `sha256-${createHash("sha256").update(script).digest("base64")}`;
const template = readFileSync(join(here, "index.html"), "utf8");
writeFileSync(path, template.replace("{{hash}}", hash).replace("{{script}}", () => script));

if (flag === "--serve") {
  const server = await preview({ build: { outDir: dirname(path) }, preview: { host: "127.0.0.1" } });
  console.log(`The page is at ${server.resolvedUrls?.local[0]}. Press Ctrl+C to stop.`);
}

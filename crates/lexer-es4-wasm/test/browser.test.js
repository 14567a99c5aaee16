// The package and the page in Chromium. `LEXKIT_CHROMIUM` names the browser, and `LEXKIT_PAGE` the built page.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";
import { createServer, preview } from "vite";

import { inputs } from "./inputs.js";

/** @typedef {import("playwright-core").Page} Page */

const browser = await chromium.launch({ executablePath: process.env.LEXKIT_CHROMIUM, args: ["--disable-quic"] });
after(() => browser.close());

/**
 * Runs `body` on the page at `url`, which must log no error, and ask for nothing that is not under `allowed`.
 * @param {string} url
 * @param {(page: Page) => Promise<void>} body
 */
async function visit(url, body, allowed = url) {
  const page = await browser.newPage();
  /** @type {string[]} */
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith(allowed) || faults.push(request.url()));
  await page.goto(url);
  await body(page);
  await page.close();
  assert.deepEqual(faults, []);
}

for (const [how, serve, importMap] of /** @type {const} */ ([
  ["as it is", () => preview({ logLevel: "error", build: { outDir: "." }, preview: { host: "127.0.0.1" } }), true],
  ["through Vite's development server", async () => (await createServer({ server: { host: "127.0.0.1" } })).listen(), false],
])) {
  test(`the package works ${how}`, async (context) => {
    const map = '<script type="importmap">{ "imports": { "lexer-es4": "/node_modules/lexer-es4/src/index.js" } }</script>';
    const script = `import { scanModule } from "lexer-es4"; document.body.append(scanModule("import 'é'").imports[0].specifier)`;
    writeFileSync("index.html", `<meta charset="utf-8"><link rel="icon" href="data:,">${importMap ? map : ""}<body><script type="module">${script}</script>`);
    const server = await serve();
    context.after(() => server.close());
    await visit(String(server.resolvedUrls?.local[0]), async (page) => assert.equal(await page.innerText("body"), "é"));
  });
}

/** @type {(name: string, body: (page: Page) => Promise<void>) => Promise<void>} */
const testPage = (name, body) => test(name, () => visit(pathToFileURL(String(process.env.LEXKIT_PAGE)).href, body));

/** @type {(page: Page, selector: string) => Promise<string[]>} */
const texts = async (page, selector) => (await page.locator(selector).allTextContents()).map((text) => text.trim());

/** @type {(page: Page) => Promise<Record<string, unknown>>} */
async function details(page) {
  const [keys, values] = [await texts(page, "#token dt"), await texts(page, "#token dd")];
  return Object.fromEntries(keys.map((key, index) => [key, JSON.parse(values[index])]));
}

/** @type {(page: Page, text: string) => Promise<void>} */
async function paste(page, text) {
  const editor = page.getByRole("textbox");
  await editor.press("ControlOrMeta+a");
  await editor.evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

testPage("the page opens on its sample", async (page) => {
  assert.deepEqual(await texts(page, "main .regexp"), ['/import "nothing"/']);
  assert.deepEqual(await texts(page, "main .error"), ['"no closing quote;']);
  assert.deepEqual(await texts(page, "main .attribute"), ["href", "data-sale"]);
  assert.deepEqual(await texts(page, "#imports li"), ["./props import, typeOnly", "./prices.json import", "./lazy dynamicImport"]);
  assert.deepEqual(await texts(page, "#exports li"), ["from", "of", "default", "head"]);
  assert.match(await page.innerText("#time"), /^\d+ tokens in .* ms; imports and exports in .* ms$/);
});

testPage("it describes the token under the pointer, and else the one at the caret", async (page) => {
  await paste(page, "a.if + 0x10");
  const number = { kind: "number", start: 7, end: 11, type: "f64", bits: "4030000000000000", value: "16" };
  assert.deepEqual(await details(page), number);
  const word = page.locator("main .property");
  for (const x of [2, Number((await word.boundingBox())?.width) - 2]) {
    await word.hover({ position: { x, y: 5 } });
    assert.deepEqual(await details(page), { kind: "keyword", start: 2, end: 4, role: "property", value: "if" });
  }
  await page.hover("h1");
  assert.deepEqual(await details(page), number);
});

testPage("it works by keyboard", async (page) => {
  /** @param {string[]} keys */
  const press = async (...keys) => {
    for (const key of keys) {
      await page.keyboard.press(key);
    }
  };
  // Past the dialect and the check box to the editor, and on to the first error.
  await press("Tab", "Tab", "Tab", "ControlOrMeta+a");
  await page.keyboard.type("x = <a>7L");
  assert.deepEqual(await texts(page, "main .error"), [""]);
  await press("Home", "ArrowRight", "ArrowRight");
  assert.equal((await details(page)).value, "=");
  await press("Tab", "Enter");
  assert.equal((await details(page)).end, 9);
  // Back to the dialect, whose last is ES4.
  await press("Shift+Tab", "Shift+Tab", "End");
  assert.deepEqual([await texts(page, "main .number"), await page.isVisible("#imports")], [["7L"], false]);
});

testPage("pasted text stays text", async (page) => {
  const markup = "</script><img src=x onerror=document.title=1>";
  const source = `import "${markup}"; export { a as "${markup}" }; ${markup}`;
  await paste(page, source);
  await page.locator("main .string").first().hover();
  assert.equal((await details(page)).value, markup);
  assert.deepEqual(await texts(page, "#exports li, .cm-line"), [source, markup]);
  assert.deepEqual([await page.locator("img[src]").count(), await page.title()], [0, "Try lexer-es4"]);
});

testPage("it fits a narrow screen", async (page) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await paste(page, `import "${"a".repeat(500)}"`);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
});

testPage("for a megabyte, it draws only what is in view", async (page) => {
  const [formatted, minified] = ["vue", "three min"].map((name) =>
    readFileSync(String(inputs.find((input) => input.name === name)?.files[0]), "utf8").repeat(2),
  );
  for (const source of [formatted, minified, "# ".repeat(5e5)]) {
    assert(source.length >= 1e6);
    await paste(page, source);
    await page.keyboard.type("\n/end/");
    await page.locator("main").getByText("end", { exact: false }).last().waitFor();
    assert.match(await page.innerText("#time"), /^[\d,]{7,} tokens/);
    assert((await page.locator("*").count()) < 30_000);
  }
});

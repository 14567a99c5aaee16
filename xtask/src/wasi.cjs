// Runs a WASI program with this process's arguments, environment and files.
const { readFileSync } = require("node:fs");
const { setFlagsFromString } = require("node:v8");

// Node.js 20 crashes in WASI calls without this.
setFlagsFromString("--no-turbo-fast-api-calls");

const { WASI } = require("node:wasi");
const args = process.argv.slice(2);
const preopens = { "/": "/" };
const wasi = new WASI({ version: "preview1", args, env: process.env, preopens, returnOnExit: true });
const program = new WebAssembly.Module(readFileSync(args[0]));
const imports = { wasi_snapshot_preview1: wasi.wasiImport };
process.exitCode = wasi.start(new WebAssembly.Instance(program, imports));

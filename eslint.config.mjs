import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "crates/lexkit/samples/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["crates/lexer-es4-wasm/{page,test}/*.js"], languageOptions: { globals: globals.browser } },
];

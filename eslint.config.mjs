// @ts-check
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "crates/lexkit/samples/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
];

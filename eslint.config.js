import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";
import { oneWay } from "./ci/layers.mjs";

export default tseslint.config(
  { ignores: ["dist/", ".cache/", "bindcheck-report/", "harness/test/released/dc2b6b4/"] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }] } },
  {
    files: ["harness/src/**/*.ts"],
    plugins: { bindcheck: { rules: { "one-way": oneWay } } },
    rules: {
      "bindcheck/one-way": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["harness/test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
);

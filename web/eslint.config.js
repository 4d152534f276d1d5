import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist", "src/shared/api/schema.ts"] },
  js.configs.recommended,
  { files: ["scripts/*.js"], languageOptions: { globals: { fetch: "readonly" } } },
  {
    files: ["**/*.{ts,tsx}"],
    extends: [
      typescript.configs.recommendedTypeChecked,
      typescript.configs.stylistic,
      reactHooks.configs.flat.recommended,
    ],
    languageOptions: {
      parserOptions: { project: ["tsconfig.json", "tsconfig.node.json"], tsconfigRootDir: import.meta.dirname },
    },
    rules: { eqeqeq: "error" },
  },
);

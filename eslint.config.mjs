import js from "@eslint/js"
import reactHooks from "eslint-plugin-react-hooks"
import globals from "globals"
import typescript from "typescript-eslint"

const DEFINE_REFUSAL = "Define the refusal with defineRefusals, in its owner's refusals.ts."

export default typescript.config(
  { ignores: ["**/dist", "**/build", "**/.cache", "**/.markethall"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["examples/*/src/**/*.{ts,tsx}", "src/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Modules add to some interfaces by declaration merging.
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "always" }],
      "no-restricted-properties": [
        "error",
        { object: "process", property: "env", message: "Read settings() instead." },
      ],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["src/index.ts", "src/platform/{refusals,plain-refusals}.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ group: ["**/plain-refusals"], message: DEFINE_REFUSAL }] },
      ],
      "no-restricted-syntax": [
        "error",
        {
          selector: "NewExpression[callee.name=/^(MedusaError|Refusal)$/]",
          message: DEFINE_REFUSAL,
        },
      ],
    },
  },
  { files: ["src/platform/settings/settings.ts"], rules: { "no-restricted-properties": "off" } },
  {
    files: ["src/admin/**", "src/modules/*/admin/**", "examples/*/src/admin/**"],
    plugins: { "react-hooks": reactHooks },
    rules: reactHooks.configs.recommended.rules,
  },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
)

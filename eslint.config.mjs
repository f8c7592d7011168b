import js from "@eslint/js"
import reactHooks from "eslint-plugin-react-hooks"
import globals from "globals"
import typescript from "typescript-eslint"

const TEXT_PROPS =
  "/^(alt|aria-description|aria-label|description|empty|hint|label|missing|none|placeholder|submit|title)$/"
const WORDS =
  ":matches(Literal[raw=/^[\"']/][value=/[A-Za-z]/], TemplateLiteral:has(> TemplateElement[value.cooked=/[A-Za-z]/]))"
const BRANCH = ":matches(ConditionalExpression, LogicalExpression) > "

/** Selects a string with words that is the value of `parent`, also behind `?:`, `&&`, `||` or `??`. */
const wordsIn = (parent) =>
  [0, 1, 2, 3].map((depth) => `${parent} > ${BRANCH.repeat(depth)}${WORDS}`)

/** The places in which a dashboard page could show words that are not in the message catalogue. */
const UNTRANSLATED_TEXT = [
  "JSXText[value=/[A-Za-z]/]",
  ...wordsIn(":matches(JSXElement, JSXFragment) > JSXExpressionContainer"),
  `JSXAttribute[name.name=${TEXT_PROPS}] > ${WORDS}`,
  ...wordsIn(`JSXAttribute[name.name=${TEXT_PROPS}] > JSXExpressionContainer`),
  ...wordsIn(`Property[key.name=${TEXT_PROPS}]`),
  // The label of a `[value, label]` option.
  `JSXAttribute[name.name="options"] ArrayExpression > ArrayExpression > ${WORDS}:nth-child(2)`,
  // The keys of a table's columns and of `Facts` are headings, except for the reserved `Actions`.
  `JSXAttribute[name.name=/^(columns|of)$/] > JSXExpressionContainer > ObjectExpression > Property[computed=false][key.name!="Actions"]`,
]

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
  {
    files: ["src/admin/**/*.{ts,tsx}", "src/modules/*/admin/**/*.{ts,tsx}"],
    rules: {
      "no-restricted-syntax": [
        "error",
        ...UNTRANSLATED_TEXT.map((selector) => ({
          selector,
          message: "Put this text in the folder's messages.ts, and write it with t().",
        })),
      ],
    },
  },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
)

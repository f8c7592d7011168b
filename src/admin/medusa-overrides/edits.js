// Small changes to Medusa's dashboard pages that no extension point reaches. They are applied during the
// build. Each edit is a file, a text that the file must contain exactly once, and the replacement.
// `Markethall` is the module additions.tsx. A page that would need several edits is in replacements.js.

const BY_ROLE = [
  [
    "components/organisms/custom-table-header/index.tsx",
    "{views.map(",
    "{views.filter(Markethall.mayOpenTab).map(",
  ],
]

/** The language is set before any file that has texts is loaded, and Medusa's own pages follow it. */
const LANGUAGE = [
  [
    "main.tsx",
    "async function run() {",
    `import { loadLanguage } from "./extensions/markethall/admin/shell/language"
    async function run() {
      await loadLanguage()
      await import(/* webpackMode: "eager" */ "./i18n")`,
  ],
  ["i18n/index.ts", "debug: true,", `lng: document.documentElement.lang.split("-")[0],`],
  ["pages/login.tsx", `title="Login"`, "title={Markethall.LOGIN_TITLE}"],
]

const OTHERS = [
  [
    "main.tsx",
    `import "./i18n"`,
    `import "./extensions/markethall/admin/medusa-overrides/missed-updates"\nimport "./extensions/markethall/admin/medusa-overrides/request-headers"`,
  ],
  // With the `svg` prop, the browser would fetch each flag from a third-party site.
  ["components/templates/order-table/use-order-column.tsx", `\n                  svg\n`, "\n"],
  // When there is no region to load, Medusa's page would show its spinner for ever.
  [
    "domain/settings/regions/edit/index.tsx",
    "if (isLoading) {",
    "if (!id) return <Markethall.NoRegion />\n if (isLoading) {",
  ],
]

module.exports = [...BY_ROLE, ...LANGUAGE, ...OTHERS, ...require("./delete-confirmations")]

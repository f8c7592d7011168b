// Changes to Medusa's own dashboard pages, which no extension point reaches. They are made while it
// is built: each is a file, a text that it must hold exactly once, and what takes that text's place.
const UPLOAD = "components/organisms/upload-modal/index.tsx"

module.exports = [
  // As a picture, each flag would be fetched from another site.
  ["components/templates/order-table/use-order-column.tsx", `\n                  svg\n`, "\n"],
  [UPLOAD, `accept="text/csv"`, `accept=".csv,.tsv,.txt,.xlsx,text/csv"`],
  [UPLOAD, `"upload-modal-only-csv-files-are-supported"`, `"upload-modal-csv-or-xlsx"`],
  [UPLOAD, "Only .csv files are supported.", "Use a .csv or an .xlsx file."],
]

import { defineMessages } from "../language/catalogue"

/** A `cell.` message completes a sentence that starts with the cell's value. */
export const t = defineMessages("import", {
  "cell.notDate": "is not a date such as 2026-12-31",
  "cell.ambiguousNumber":
    "could have thousands or decimals: write it without a thousands separator",
  "cell.tooManyDecimals": "has more than {decimals} decimals",
  "cell.notWhole": "must be a whole number",
  "cell.otherCurrency":
    "has the sign of another currency than its column's: choose the file's currency",
  "cell.notBoolean": "must be true or false",
  "cell.ambiguousDay": "could have its day or its month first: write it as {year}-MM-DD",
  "cell.exponent": "has an exponent, and may have lost digits: format its column as a number",
  "cell.notNumber": "is not a number",
  "notice.hiddenCells": "Hidden rows and columns are read like the others.",
  "notice.guessedEncoding":
    "The file is read as Windows-1252. If its accents look wrong, choose its encoding.",
  "notice.sheetNotRead": 'The sheet "{name}" is not read.',
  "notice.hiddenSheetNotRead": 'The hidden sheet "{name}" is not read.',
})

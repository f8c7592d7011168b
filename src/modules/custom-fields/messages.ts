import { defineMessages } from "../../platform/language/catalogue"

/** What a value of each `type` of field has to be. */
export const EXPECTED_VALUE = `{type, select, string {text of up to 255 characters} text {text of up to 65,535 characters} integer {a whole number} float {a number} boolean {true or false} date {a date such as 2026-12-31} time {a time such as 14:30:00} datetime {a time with its zone, such as 2026-12-31T14:30:00Z} array {a list of texts, numbers or booleans} other {JSON}}`

/** A `cell.` message completes a sentence that starts with the cell's value. */
export const t = defineMessages("import", {
  "cell.notStorable": "holds a character that cannot be stored",
  "cell.notJson": "is not valid JSON",
  "cell.null": "must not be null",
  "cell.notInList": "must be one of {allowed}",
  "cell.wrongType": `must be ${EXPECTED_VALUE}`,
})

import { defineRefusals, type Refusal } from "../refusals"
import { LIMITS } from "../settings/limits"

export const refusal = defineRefusals({
  import_encoding_unclear: [
    "invalid",
    'Line {line} is in neither UTF-8 nor Windows-1252: choose its encoding, or save the file as "CSV UTF-8"',
  ],
  import_file_has_nul_byte: [
    "invalid",
    "The file is neither CSV nor .xlsx: line {line} has a NUL byte",
  ],
  import_header_missing: ["invalid", "No header row was found: start from the template"],
  import_has_no_rows: ["invalid", "The file has no rows below its header"],
  import_sheet_missing: ["invalid", 'The workbook has no sheet "{sheet}"'],
  import_workbook_old_or_protected: [
    "invalid",
    "The file is an old .xls workbook, or has a password: save it as .xlsx without one",
  ],
  import_quote_not_closed: ["invalid", "Row {row}: a quote is never closed"],
  import_row_unreadable: ["invalid", "Row {row}: {detail}"],
  import_workbook_unreadable: ["invalid", "The file cannot be read as an .xlsx workbook: {detail}"],
  import_workbook_has_no_sheet: [
    "invalid",
    "The file cannot be read as an .xlsx workbook: it has no sheet",
  ],
  import_workbook_cell_misplaced: [
    "invalid",
    "The file cannot be read as an .xlsx workbook: a cell has no valid place",
  ],
  import_workbook_too_large: ["tooLarge", "The workbook is too large: save its sheet as CSV"],
  import_has_too_many_cells: ["tooLarge", "The workbook has too many cells: split it into several"],
  import_has_too_many_columns: ["tooLarge", "Row {row} has more than {limit} columns"],
  import_has_too_many_rows: [
    "tooLarge",
    "The file has more than {limit} rows: split it into several",
  ],
})

export const tooManyRows = (): Refusal =>
  refusal("import_has_too_many_rows", { limit: LIMITS.importRows })

/** The reason and the values of the refusal for a workbook that cannot be read. */
export type Fault =
  | [
      reason:
        | "import_workbook_too_large"
        | "import_workbook_has_no_sheet"
        | "import_workbook_cell_misplaced"
        | "import_has_too_many_cells",
    ]
  | [reason: "import_has_too_many_rows", values: { limit: number }]
  | [reason: "import_has_too_many_columns", values: { row: number; limit: number }]
  | [reason: "import_workbook_unreadable", values: { detail: string }]

/**
 * An error in the worker thread that reads a workbook. That thread does not load the message
 * catalogue, so the main thread turns `fault` into a refusal.
 */
export class WorkbookError extends Error {
  readonly fault: Fault

  constructor(...fault: Fault) {
    super(fault[0])
    this.fault = fault
  }
}

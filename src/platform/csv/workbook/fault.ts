/** The reason and the values of a refusal of a workbook. */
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

/** The thread that reads a workbook loads no catalogue. It hands a fault to the main thread, which words it. */
export class WorkbookError extends Error {
  readonly fault: Fault

  constructor(...fault: Fault) {
    super(fault[0])
    this.fault = fault
  }
}

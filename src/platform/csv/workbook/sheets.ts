import path from "node:path"
import { LIMITS } from "../../settings/limits"
import { MAX_LINES, type Entry, type Line } from "../table"
import { Archive } from "./archive"
import { entryOf, formatsIn, stringsIn, type Book, type RawCell } from "./cells"
import { WorkbookError } from "./fault"

export interface WorkbookSheet {
  name: string
  isHidden: boolean
  hasHiddenCells?: boolean
  lines: Line[]
}

const WORKBOOK = "xl/workbook.xml"

const isSet = (flag?: string): boolean => flag === "1" || flag === "true"

/** Parses a cell reference. Columns count from 0, so "B3" is column 1 of row 3. */
function parseReference(reference: string): { column: number; row: number } {
  const [, letters = "", row] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? []
  if (!letters) throw new WorkbookError("import_workbook_cell_misplaced")
  return {
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
    row: Number(row),
  }
}

/** The filled cells of one sheet. All sheets of a workbook share one `budget` of cells. */
class Grid {
  readonly rows = new Map<number, Entry[]>()

  constructor(private readonly budget: { cells: number }) {}

  put(row: number, column: number, entry: Entry = ""): void {
    if (entry === "") return
    if (column >= LIMITS.importColumns)
      throw new WorkbookError("import_has_too_many_columns", { row, limit: LIMITS.importColumns })
    const values = this.rows.get(row) ?? []
    this.rows.set(row, values)
    if (this.rows.size > MAX_LINES)
      throw new WorkbookError("import_has_too_many_rows", { limit: LIMITS.importRows })
    for (; values.length <= column; values.push("")) {
      if (--this.budget.cells < 0) throw new WorkbookError("import_has_too_many_cells")
    }
    values[column] = entry
  }

  /** Copies the value of a vertically merged cell into each row that the merge covers. */
  merge(range: string): void {
    const [from, to = from] = range.split(":").map(parseReference)
    const entry = this.rows.get(from.row)?.[from.column]
    for (let row = from.row + 1; entry && row <= Math.min(to.row, from.row + MAX_LINES); row++) {
      if (this.rows.has(row)) this.put(row, from.column, entry)
    }
  }
}

function readSheet(
  archive: Archive,
  file: string,
  book: Book,
  grid: Grid,
): Pick<WorkbookSheet, "lines" | "hasHiddenCells"> {
  let row = 0
  let column = -1
  let hasHiddenCells = false
  let isPhonetic = false
  let cell: RawCell = { style: 0 }
  archive.walk(file, {
    open(tag, { r, s, t, ref, hidden }) {
      if (tag === "row") {
        row = Number(r) || row + 1
        column = -1
      }
      if (tag === "c") {
        column = r ? parseReference(r).column : column + 1
        cell = { type: t, style: Number(s ?? 0) }
      }
      if (tag === "f") cell.hasFormula = true
      if (tag === "rPh") isPhonetic = true
      if (tag === "mergeCell" && ref) grid.merge(ref)
      if ((tag === "row" || tag === "col") && isSet(hidden)) hasHiddenCells = true
    },
    close(tag, text) {
      if (tag === "v" || (tag === "t" && !isPhonetic)) cell.stored = (cell.stored ?? "") + text
      if (tag === "rPh") isPhonetic = false
      if (tag === "c") grid.put(row, column, entryOf(cell, book))
    },
  })
  const lines = [...grid.rows].map(([number, values]) => ({ number, values }))
  return { lines: lines.sort((a, b) => a.number - b.number), hasHiddenCells }
}

/**
 * Lists every sheet. Rows are read for the `wanted` sheet, or for all visible sheets if none is
 * named.
 */
export function sheetsIn(bytes: Uint8Array, wanted?: string): WorkbookSheet[] {
  const archive = new Archive(bytes)
  const sheets = archive.all(WORKBOOK, "sheet")
  if (!sheets.length) throw new WorkbookError("import_workbook_has_no_sheet")
  const links = archive.all("xl/_rels/workbook.xml.rels", "Relationship")
  const fileOf = (idOrType?: string): string => {
    const { Target = "" } =
      links.find(({ Id, Type }) => Id === idOrType || Type?.endsWith(`/${idOrType}`)) ?? {}
    return path.posix.resolve("/xl", Target).slice(1)
  }
  const book: Book = {
    strings: stringsIn(archive, fileOf("sharedStrings")),
    formats: formatsIn(archive, fileOf("styles")),
    isFrom1904: isSet(archive.all(WORKBOOK, "workbookPr")[0]?.date1904),
    isUncalculated: isSet(archive.all(WORKBOOK, "calcPr")[0]?.fullCalcOnLoad),
  }

  const budget = { cells: LIMITS.workbookCells }
  return sheets.map(({ name = "", state = "visible", ...others }) => {
    const isHidden = state !== "visible"
    if (wanted ? name !== wanted : isHidden) return { name, isHidden, lines: [] }
    const id = Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1]
    return { name, isHidden, ...readSheet(archive, fileOf(id), book, new Grid(budget)) }
  })
}

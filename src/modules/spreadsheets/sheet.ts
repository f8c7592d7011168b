import { setImmediate as yieldToEventLoop } from "node:timers/promises"
import { decimalMarkOf, type DecimalMark } from "../../platform/csv/numbers"
import { tooManyRows } from "../../platform/csv/refusals"
import { shownOf, type Line, type Table } from "../../platform/csv/table"
import { LIMITS } from "../../platform/settings/limits"
import { keyOf } from "./columns"
import { Findings } from "./findings"
import { t } from "./messages"
import { SheetRow, type Cell, type Columns } from "./sheet-row"

const NUMERIC = /price|(weight|length|width|height|quantity)$/

const ROWS_AT_ONCE = 200

const numberIn = (key: string): number => Number(/\d+/.exec(key)?.[0] ?? 0)

/**
 * A table whose columns are found by key. It collects every fault instead of stopping at the first.
 */
export class Sheet implements Columns {
  readonly findings = new Findings()
  rows: SheetRow[]
  decimalMark?: DecimalMark
  isForeign = false
  /** Whether the format made the handles from the titles, because the file has none. */
  hasMadeHandles = false
  private headings = new Map<string, string>()
  readonly reportedMissing = new Set<string>()

  /** `keys` has each column's key, or undefined for a column that is ignored. */
  constructor({ header, rows: all, sheet, notices }: Table, keys: (string | undefined)[]) {
    for (const notice of notices) this.findings.notice(notice)
    // Sheets that were pasted below each other repeat their header.
    const rows = all.filter(({ values }) =>
      header.some((heading, i) => keyOf(heading) !== keyOf(shownOf(values[i]))),
    )

    const passedOver = header.filter(
      (heading, i) => heading && !keys[i] && rows.some(({ values }) => values[i]),
    )
    if (passedOver.length)
      this.findings.notice(t("column.passedOver", { columns: passedOver.join(", ") }))
    for (const [index, key] of keys.entries()) {
      if (!key) continue
      if (this.headings.has(key))
        this.findings.fault(0, t("column.twice", { column: header[index] }))
      this.headings.set(key, header[index])
    }
    this.checkStrays(header, rows, sheet !== undefined)

    this.rows = rows.flatMap(({ number: row, values }) => {
      const cells = new Map<string, Cell>()
      for (const [i, key] of keys.entries())
        if (key && values[i]) cells.set(key, { entry: values[i], row, heading: header[i] })
      return cells.size ? new SheetRow(this, row, cells) : []
    })
    const numeric = keys.flatMap((key, index) => (key && NUMERIC.test(key) ? index : []))
    const numbers = rows.flatMap(({ values }) => numeric.map((index) => values[index]))
    this.decimalMark = decimalMarkOf(numbers.filter((entry) => typeof entry === "string"))
  }

  has = (heading: string): boolean => this.headings.has(keyOf(heading))

  headingOf = (key: string): string => this.headings.get(keyOf(key)) ?? key

  /** The keys that match a pattern. Numbered keys are sorted by their numbers. */
  keysLike = (form: RegExp): string[] =>
    [...this.headings.keys()]
      .filter((key) => form.test(key))
      .sort((a, b) => numberIn(a) - numberIn(b))

  /** Replaces the rows and headings with the ones that a format has converted them to. */
  async replaceRows(adapted: Iterable<SheetRow>): Promise<void> {
    const rows: SheetRow[] = []
    const headings = new Map<string, string>()
    for (const row of adapted) {
      for (const [key, cell] of row.cells)
        if (cell || !headings.has(key)) headings.set(key, cell?.heading ?? this.headingOf(key))
      rows.push(row)
      if (rows.length > LIMITS.importRows) throw tooManyRows()
      if (rows.length % ROWS_AT_ONCE === 0) await yieldToEventLoop()
    }
    this.rows = rows
    this.headings = headings
  }

  private checkStrays(header: string[], rows: Line[], isWorkbook: boolean): void {
    const isEven = rows.every(({ values }) => values.length === rows[0].values.length)
    for (const { number, values } of rows) {
      const isStray = values.some((value, index) => value !== "" && !header[index])
      if (
        !isWorkbook &&
        values.length > header.length &&
        (!isEven || values.slice(header.length).some(Boolean))
      ) {
        this.findings.fault(number, t("row.tooManyCells", { row: number }))
      } else if (isStray)
        this.findings.notice(t("notice.strayCells"), t("subject.row", { row: number }))
    }
  }
}

import { toBoolean } from "../../platform/csv/booleans"
import {
  BadValue,
  toMinorUnits,
  toPlainNumber,
  withoutCurrency,
  type DecimalMark,
} from "../../platform/csv/numbers"
import { shownOf, type Entry, type Value } from "../../platform/csv/table"
import { LIMITS } from "../../platform/settings/limits"
import { isVariantKey, keyOf, type FieldKind } from "./columns"
import type { Findings } from "./findings"
import { t } from "./messages"

/** What a row needs of its sheet. */
export interface Columns {
  findings: Findings
  decimalMark?: DecimalMark
  /**
   * The file was not written for this marketplace, so an unknown category or the like is skipped
   * and is not a fault.
   */
  isForeign: boolean
  /** The missing columns that have already been reported. */
  reportedMissing: Set<string>
  has(heading: string): boolean
  headingOf(key: string): string
  keysLike(form: RegExp): string[]
}

/**
 * A cell with its position in the file, so that a fault can name the row and column that the vendor
 * sees.
 */
export interface Cell {
  entry: Entry
  row: number
  heading: string
}

/** Cells of the file, or values derived from them, by the template's headings. */
export type Cells = Record<string, Cell | Value | boolean | undefined>

/**
 * The faults that a foreign file is forgiven. Each has a `cell.` message and a `passedOver.`
 * message.
 */
type MildFault =
  "ambiguousName" | "differs" | "notCount" | "notStatus" | "notWebAddress" | "unknownName"

const ERROR = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|NV|BEZUG!|WERT!)$/

/**
 * The cells of a row. Each reading method returns undefined for a blank cell, and also for an
 * invalid one, whose fault it records.
 */
export class SheetRow {
  constructor(
    readonly sheet: Columns,
    readonly number: number,
    readonly cells: Map<string, Cell | undefined>,
  ) {}

  /**
   * Merges the product-level cells of several rows. They may repeat or be blank, but must not
   * differ.
   */
  static productOf(rows: SheetRow[]): SheetRow {
    const merged = new SheetRow(rows[0].sheet, rows[0].number, new Map())
    for (const row of rows) {
      for (const [key, cell] of row.cells) {
        if (!cell || isVariantKey(key)) continue
        const first = merged.cells.get(key)
        if (!first) merged.cells.set(key, cell)
        else if (shownOf(first.entry) !== shownOf(cell.entry)) {
          const isOther =
            key === "product title" &&
            shownOf(first.entry).toLowerCase() !== shownOf(cell.entry).toLowerCase()
          if (isOther) row.fault(key, t("cell.differs", { row: first.row }))
          else row.faultOrSkip(key, "differs", first.row)
        }
      }
    }
    return merged
  }

  cell = (heading: string): Cell | undefined => this.cells.get(keyOf(heading))

  /** A row with the same number and other cells. */
  withCells(given: Cells): SheetRow {
    const cells = new Map<string, Cell | undefined>()
    for (const [heading, value] of Object.entries(given)) {
      if (value === undefined || value === "" || typeof value === "object")
        cells.set(keyOf(heading), value || undefined)
      else
        cells.set(keyOf(heading), {
          entry: typeof value === "number" ? { value, shown: String(value) } : String(value),
          row: this.number,
          heading,
        })
    }
    return new SheetRow(this.sheet, this.number, cells)
  }

  hasVariant = (): boolean => [...this.cells].some(([key, cell]) => cell && isVariantKey(key))

  fault(heading: string, cause: string): undefined {
    const {
      entry,
      row = this.number,
      heading: column = this.sheet.headingOf(heading),
    } = this.cell(heading) ?? {}
    const value = shownOf(entry).slice(0, 60)
    this.sheet.findings.fault(
      row,
      t(value ? "row.fault" : "row.faultInBlank", { row, column, value, cause }),
    )
  }

  /**
   * Reports a required cell that is blank. If the whole column is missing, only the first row is
   * reported.
   */
  faultIfRequired(heading: string, cause: string): undefined {
    if (this.sheet.reportedMissing.has(heading)) return
    if (!this.sheet.has(heading)) this.sheet.reportedMissing.add(heading)
    this.fault(heading, cause)
  }

  /** Reports a fault, or in a foreign file only a notice that the cell is skipped. */
  faultOrSkip(heading: string, cause: MildFault, otherRow?: number): undefined {
    if (!this.sheet.isForeign) return this.fault(heading, t(`cell.${cause}`, { row: otherRow }))
    const { entry, heading: column } = this.cell(heading) ?? {}
    this.sheet.findings.notice(t(`passedOver.${cause}`, { column }), shownOf(entry))
  }

  read<T>(heading: string, convert: (value: Value, shown: string) => T): T | undefined {
    const entry = this.cell(heading)?.entry
    if (entry === undefined) return undefined
    if (typeof entry === "object" && "fault" in entry)
      return this.fault(heading, t(`cell.${entry.fault}`))
    if (typeof entry === "string" && ERROR.test(entry))
      return this.fault(heading, t("cell.formulaError"))
    try {
      return typeof entry === "string" ? convert(entry, entry) : convert(entry.value, entry.shown)
    } catch (error) {
      if (error instanceof BadValue) return this.fault(heading, error.message)
      throw error
    }
  }

  /** Reads a cell as a spreadsheet displays it. */
  text = (heading: string): string | undefined => this.read(heading, (_, shown) => shown)

  /** Reads a cell in lower case, to compare it with a keyword. */
  word = (heading: string): string | undefined => this.text(heading)?.toLowerCase()

  /**
   * Reads an amount in minor units. If the sheet's decimal mark is unknown, a point is taken as the
   * decimal mark in a currency with three decimals.
   */
  amount(
    heading: string,
    decimals: number,
    { least = 0, symbols = undefined as string[] | undefined } = {},
  ): number | undefined {
    return this.read(heading, (value, shown) => {
      const text = symbols ? withoutCurrency(shown, symbols) : shown
      const bare = typeof value === "number" || value !== shown ? value : text
      const mark =
        this.sheet.decimalMark ?? (decimals === 3 && String(bare).includes(".") ? "." : undefined)
      const plain = toPlainNumber(bare, mark)
      if (typeof bare === "number" && plain.split(".")[1]?.length > decimals && shown !== plain)
        throw new BadValue(t("cell.notRounded", { value: plain, decimals }))
      const amount = toMinorUnits(plain, decimals)
      if (amount < least) throw new BadValue(t("cell.negative"))
      if (Math.abs(amount) > LIMITS.integer) throw new BadValue(t("cell.tooLarge"))
      return amount
    })
  }

  field(heading: string, kind: FieldKind): Value | boolean | undefined {
    if (kind === "text") return this.text(heading)
    if (kind === "boolean") return this.read(heading, toBoolean)
    return this.amount(heading, 0, { least: kind === "stock" ? -LIMITS.integer : 0 })
  }
}

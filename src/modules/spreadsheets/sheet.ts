import { toBoolean } from "../../platform/csv/booleans"
import {
  BadValue,
  type DecimalMark,
  decimalMarkOf,
  toMinorUnits,
  toPlainNumber,
} from "../../platform/csv/numbers"
import type { Table, Value } from "../../platform/csv/read"
import { LIMITS } from "../../platform/settings/limits"
import { type FieldKind, isVariantKey, keyOf, looksMeant, PRICE } from "./columns"

interface Cell {
  value: Value
  row: number
}

/** A table whose columns are found by heading, and which gathers every fault instead of stopping. */
export class Sheet {
  readonly rows: SheetRow[]
  readonly decimalMark?: DecimalMark
  private readonly headings = new Map<string, string>()
  private readonly faults = new Map<string, number>()

  constructor({ header, rows: all }: Table, isKnown: (heading: string) => boolean) {
    const keys = header.map(keyOf)
    // Sheets that were pasted below each other repeat their header.
    const rows = all.filter(({ values }) =>
      keys.some((key, i) => key !== keyOf(String(values[i] ?? ""))),
    )
    const known = header.map(isKnown)
    for (const [index, heading] of header.entries()) {
      if (!isKnown(heading) && looksMeant(heading))
        this.fault(0, `Column "${heading}" is not one that can be imported`)
      if (isKnown(heading) && this.headings.has(keys[index]))
        this.fault(0, `Column "${heading}" appears twice`)
      this.headings.set(keys[index], heading)
    }

    const isEven = rows.every(({ values }) => values.length === rows[0].values.length)
    this.rows = rows.map(({ number: row, values }) => {
      const stray = values.some((value, index) => value !== "" && !keys[index])
      if (stray || (values.length > keys.length && !isEven)) {
        this.fault(row, `Row ${row} has more cells than the header: is a separator not in quotes?`)
      }
      const filled = values.flatMap((value, i) =>
        value !== "" && known[i] ? [[keys[i], { value, row }] as const] : [],
      )
      return new SheetRow(this, row, new Map(filled))
    })

    const numeric = keys.flatMap((key, index) =>
      PRICE.test(key) || /(weight|length|width|height|quantity)$/.test(key) ? index : [],
    )
    this.decimalMark = decimalMarkOf(
      rows.flatMap(({ values }) => numeric.map((index) => values[index] ?? "")),
    )
  }

  headingOf = (key: string): string => this.headings.get(keyOf(key)) ?? key

  keysLike = (form: RegExp): string[] => [...this.headings.keys()].filter((key) => form.test(key))

  fault(row: number, message: string): void {
    this.faults.set(message, row)
  }

  /** In the order of their rows. */
  allFaults = (): string[] =>
    [...this.faults].sort((a, b) => a[1] - b[1]).map(([message]) => message)
}

/** The filled cells of a row. Each reader gives undefined for a blank cell, and for a bad one. */
export class SheetRow {
  constructor(
    readonly sheet: Sheet,
    readonly number: number,
    private readonly cells: Map<string, Cell>,
  ) {}

  /** The product's own cells of several rows. They may repeat or be blank, but must not differ. */
  static productOf(rows: SheetRow[]): SheetRow {
    const merged = new SheetRow(rows[0].sheet, rows[0].number, new Map())
    for (const row of rows) {
      for (const [key, cell] of row.cells) {
        const first = merged.cells.get(key)
        if (isVariantKey(key)) continue
        if (!first) merged.cells.set(key, cell)
        else if (first.value !== cell.value)
          row.fault(key, `differs from row ${first.row} of the same product`)
      }
    }
    return merged
  }

  hasVariant = (): boolean => [...this.cells.keys()].some(isVariantKey)

  fault(heading: string, cause: string): undefined {
    const { value, row = this.number } = this.cells.get(keyOf(heading)) ?? {}
    const shown = value === undefined ? "" : `"${String(value).slice(0, 60)}" `
    this.sheet.fault(row, `Row ${row}, column "${this.sheet.headingOf(heading)}": ${shown}${cause}`)
  }

  read<T>(heading: string, convert: (value: Value) => T): T | undefined {
    const cell = this.cells.get(keyOf(heading))
    try {
      return cell && convert(cell.value)
    } catch (error) {
      if (error instanceof BadValue) return this.fault(heading, error.message)
      throw error
    }
  }

  text = (heading: string): string | undefined => this.read(heading, String)

  /** With no other hint, a point in a currency of three decimals is the decimal one. */
  amount(
    heading: string,
    decimals: number,
    { least = 0, symbols = [] as string[] } = {},
  ): number | undefined {
    return this.read(heading, (value) => {
      const bare =
        typeof value === "number"
          ? value
          : symbols.reduce((text, sign) => text.replace(sign, ""), value).trim()
      const mark =
        this.sheet.decimalMark ?? (decimals === 3 && String(bare).includes(".") ? "." : undefined)
      const amount = toMinorUnits(toPlainNumber(bare, mark), decimals)
      if (amount < least) throw new BadValue("must not be below zero")
      if (Math.abs(amount) > LIMITS.integer) throw new BadValue("is too large")
      return amount
    })
  }

  field(heading: string, kind: FieldKind): Value | boolean | undefined {
    if (kind === "text") return this.text(heading)
    if (kind === "boolean") return this.read(heading, toBoolean)
    return this.amount(heading, 0, { least: kind === "stock" ? -LIMITS.integer : 0 })
  }
}

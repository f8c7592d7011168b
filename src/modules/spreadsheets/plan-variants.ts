import { decimalsOf } from "../../platform/amounts/currencies"
import type { Reference, StoredProduct, StoredVariant, VariantChange } from "./catalogue"
import { PRICE, VARIANT_FIELDS, keyOf } from "./columns"
import { changedColumns, folded, isSame } from "./plan-fields"
import type { Sheet, SheetRow } from "./sheet"

export interface PriceColumn {
  key: string
  currency_code: string
  region_id: string | null
  symbols: string[]
}

/** An option of the product, and the column that its values are in, if the file has it. */
export interface OptionColumn {
  id: string
  title: string
  valueKey?: string
}

export interface VariantContext {
  prices: PriceColumn[]
  /** Who has each SKU and barcode: a variant's id, by `codeKey`. It grows with the file. */
  codes: Map<string, string>
  newId(prefix: string): string
}

export const CODES = { sku: "Variant SKU", barcode: "Variant Barcode" } as const

export const codeKey = (storeId: string | null, column: string, code: unknown): string =>
  `${storeId} ${column} ${code}`

export function priceColumns(sheet: Sheet, { currencies, regions }: Reference): PriceColumn[] {
  return sheet.keysLike(PRICE).flatMap((key) => {
    const [, plain, name, ofRegion] = PRICE.exec(key) ?? []
    const currency = currencies.find(({ code }) => code === (plain ?? ofRegion))
    const named = regions.filter(
      (region) =>
        region.currency_code === ofRegion && [keyOf(region.name), keyOf(region.id)].includes(name),
    )
    if (!currency || (name && named.length !== 1)) {
      const cause = currency ? "does not name one region with that currency" : "names no currency"
      sheet.fault(0, `Column "${sheet.headingOf(key)}" ${cause}`)
      return []
    }
    const symbols = [currency.code.toUpperCase(), currency.symbol, currency.symbol_native]
    return [{ key, currency_code: currency.code, region_id: named[0]?.id ?? null, symbols }]
  })
}

/** Plans the variants of one product. */
export class VariantPlanner {
  private readonly byId: Map<string, StoredVariant>
  private readonly bySignature: Map<string, StoredVariant>
  /** The row that each variant, and each set of option values, was first seen in. */
  private readonly seen = new Map<string, number>()
  private rank: number

  constructor(
    private readonly context: VariantContext,
    private readonly storeId: string | null,
    private readonly options: OptionColumn[],
    stored?: StoredProduct,
  ) {
    const variants = stored?.variants ?? []
    const valueOf = ({ values }: StoredVariant, id: string): string | undefined =>
      values.find(({ option_id }) => option_id === id)?.value
    this.byId = new Map(variants.map((variant) => [variant.id, variant]))
    this.bySignature = new Map(
      variants.map((variant) => [
        this.signature(
          options.map(({ id }) => valueOf(variant, id)),
          variant.title,
        ),
        variant,
      ]),
    )
    this.rank = variants.length
  }

  plan(row: SheetRow): VariantChange {
    const values = this.options.map(({ valueKey }) => valueKey && row.text(valueKey))
    const title = row.text("Variant Title") ?? (values.filter(Boolean).join(" / ") || "Default")
    const signature = this.signature(values, title)
    const stored = this.find(row, signature)
    const id = stored?.id ?? this.context.newId("variant")

    const earlier = this.seen.get(id) ?? (stored ? undefined : this.seen.get(signature))
    if (earlier)
      row.fault(
        this.options[0]?.valueKey ?? "Variant Title",
        `is the same variant as row ${earlier}`,
      )
    this.seen.set(id, row.number).set(signature, row.number)

    const columns = changedColumns(row, VARIANT_FIELDS, stored)
    if (!earlier) this.claimCodes(row, id, columns)
    return {
      id,
      isNew: !stored,
      columns: stored ? columns : { title, variant_rank: this.rank++, ...columns },
      values: this.changedValues(row, values, stored),
      prices: this.changedPrices(row, stored),
    }
  }

  /** What tells a product's variants apart: their option values, or else their titles. */
  private signature = (values: (string | undefined)[], title: string): string =>
    JSON.stringify(this.options.length ? values.map((value) => folded(value ?? "")) : folded(title))

  /** By id, else by SKU, else by option values. */
  private find(row: SheetRow, signature: string): StoredVariant | undefined {
    const id = row.text("Variant Id")
    if (id) return this.byId.get(id) ?? row.fault("Variant Id", "is not a variant of this product")
    const holder = this.context.codes.get(codeKey(this.storeId, "sku", row.text(CODES.sku)))
    return this.byId.get(holder ?? "") ?? this.bySignature.get(signature)
  }

  private claimCodes(row: SheetRow, id: string, columns: VariantChange["columns"]): void {
    for (const [column, heading] of Object.entries(CODES)) {
      if (!(column in columns)) continue
      const key = codeKey(this.storeId, column, columns[column])
      if (/^\d([.,]\d+)?e\+\d+$/i.test(String(columns[column]))) {
        row.fault(heading, "has lost its digits: format the column as text, and type it again")
      } else if ((this.context.codes.get(key) ?? id) !== id) {
        row.fault(heading, "belongs to another variant")
      }
      this.context.codes.set(key, id)
    }
  }

  private changedValues(
    row: SheetRow,
    values: (string | undefined)[],
    stored?: StoredVariant,
  ): VariantChange["values"] {
    return this.options.flatMap(({ id: option_id, title, valueKey }, index) => {
      const value = values[index]
      const before = stored?.values.find((each) => each.option_id === option_id)
      if (!value && !stored)
        row.fault(valueKey ?? `Option ${index + 1} Value`, `a new variant needs a ${title}`)
      return value && !isSame(before?.value, value) ? [{ id: before?.id, option_id, value }] : []
    })
  }

  private changedPrices(row: SheetRow, stored?: StoredVariant): VariantChange["prices"] {
    return this.context.prices.flatMap(({ key, currency_code, region_id, symbols }) => {
      const amount = row.amount(key, decimalsOf(currency_code), { symbols })
      const before = stored?.prices.find(
        (price) =>
          price.region_id === region_id && (region_id || price.currency_code === currency_code),
      )
      return amount === undefined || amount === before?.amount
        ? []
        : [{ id: before?.id, currency_code, region_id, amount }]
    })
  }
}

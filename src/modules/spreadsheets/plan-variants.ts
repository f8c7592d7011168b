import type { StoredProduct, StoredVariant, VariantChange } from "./catalogue"
import { EXPORTED_STOCK, VARIANT_FIELDS, VARIANT_PICTURE } from "./columns"
import { t } from "./messages"
import { changedColumns, CODES, folded, isSame, picturesIn, withoutZeros } from "./plan-fields"
import { changedPrices, type PriceColumn } from "./plan-prices"
import type { SheetRow } from "./sheet-row"

/** An option of the product, and the key of the column with its values if the file has one. */
export interface OptionColumn {
  id: string
  title: string
  valueKey?: string
}

export interface VariantContext {
  prices: PriceColumn[]
  /**
   * The id of the variant that has each SKU and barcode, by `codeKey`. Rows add to it as they are
   * planned.
   */
  codes: Map<string, string>
  newId(prefix: string): string
}

export const codeKey = (storeId: string | null, column: string, code: unknown): string =>
  `${storeId} ${column} ${code}`

/** The title of a variant that has no options. Shoppers are not shown it. */
const UNNAMED = "Default"

/** Plans the variants of one product. */
export class VariantPlanner {
  private readonly byId: Map<string, StoredVariant>
  private readonly bySignature: Map<string, StoredVariant>
  private readonly byStrippedCode = new Map<string, StoredVariant>()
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
    this.byId = new Map(variants.map((variant) => [variant.id, variant]))
    this.bySignature = new Map(
      variants.flatMap((variant) => {
        // The dashboard names a variant without options after its product, and a file need not name it.
        const titles = variant.title === stored?.title ? [variant.title, UNNAMED] : [variant.title]
        return titles.map(
          (title) => [this.signature(this.valuesOf(variant), title), variant] as const,
        )
      }),
    )
    for (const variant of variants) {
      for (const column of Object.keys(CODES).filter((each) => variant[each]))
        this.byStrippedCode.set(`${column} ${withoutZeros(String(variant[column]))}`, variant)
    }
    this.rank = variants.length
  }

  plan(row: SheetRow): VariantChange {
    const values = this.options.map(({ valueKey }) => valueKey && row.text(valueKey))
    const title = row.text("Variant Title") ?? (values.filter(Boolean).join(" / ") || UNNAMED)
    const signature = this.signature(values, title)
    const stored = this.find(row, signature)
    const id = stored?.id ?? this.context.newId("variant")

    const earlier = this.seen.get(id) ?? (stored ? undefined : this.seen.get(signature))
    if (earlier) {
      const namingHeading = ["Variant Title", "Product Title", CODES.sku].find(row.cell)
      row.fault(
        this.options[0]?.valueKey ?? namingHeading ?? "Variant Title",
        t("cell.sameVariant", { row: earlier }),
      )
    }
    this.seen.set(id, row.number).set(signature, row.number)

    const columns = changedColumns(row, VARIANT_FIELDS, stored)
    const storedPicture = stored?.metadata?.thumbnail
    const [thumbnail] = picturesIn(row, VARIANT_PICTURE, [storedPicture])
    if (thumbnail && !isSame(storedPicture, thumbnail))
      columns.metadata = { ...stored?.metadata, thumbnail }
    if (stored) this.dropFalseChanges(row, columns, stored)
    if (!earlier) this.claimCodes(row, id, columns)
    const changed = this.changedValues(row, values, stored)
    if (
      changed.length &&
      values.every(Boolean) &&
      stored &&
      stored.title === this.valuesOf(stored).join(" / ") &&
      title !== stored.title
    )
      columns.title = title
    return {
      id,
      isNew: !stored,
      columns: stored ? columns : { title, variant_rank: this.rank++, ...columns },
      values: changed,
      ...changedPrices(row, this.context.prices, stored),
    }
  }

  private valuesOf({ values }: StoredVariant): (string | undefined)[] {
    return this.options.map(({ id }) => values.find(({ option_id }) => option_id === id)?.value)
  }

  /**
   * Identifies a variant within its product: by its option values, or by its title if there are no
   * options.
   */
  private signature = (values: (string | undefined)[], title: string): string =>
    JSON.stringify(this.options.length ? values.map((value) => folded(value ?? "")) : folded(title))

  /**
   * Finds the stored variant by id, then by SKU (or by barcode if the row has no SKU), then by
   * option values.
   */
  private find(row: SheetRow, signature: string): StoredVariant | undefined {
    const id = row.text("Variant Id")
    if (id) return this.byId.get(id) ?? row.fault("Variant Id", t("cell.variantOfOtherProduct"))
    const column = row.cell(CODES.sku) ? "sku" : "barcode"
    const code = row.text(CODES[column])
    const holder = code && this.context.codes.get(codeKey(this.storeId, column, code))
    const hasValues = this.options.some(({ valueKey }) => valueKey && row.cell(valueKey))
    const stripped = hasValues ? undefined : this.byStrippedCode.get(`${column} ${code}`)
    return this.byId.get(holder ?? "") ?? stripped ?? this.bySignature.get(signature)
  }

  /**
   * Drops two changes that the file only appears to make: a code that has lost its leading zeros,
   * and a stock that still has its exported value.
   */
  private dropFalseChanges(
    row: SheetRow,
    columns: VariantChange["columns"],
    stored: StoredVariant,
  ): void {
    for (const column of Object.keys(CODES)) {
      if (stored[column] && columns[column] === withoutZeros(String(stored[column])))
        delete columns[column]
    }
    const isOwnExport = row.cell("Variant Id") && "inventory_quantity" in columns
    if (!isOwnExport || columns.inventory_quantity !== row.field(EXPORTED_STOCK, "stock")) return
    delete columns.inventory_quantity
    const name = t("subject.stock", {
      variant: String(stored.sku ?? stored.title),
      stock: Number(stored.inventory_quantity),
    })
    row.sheet.findings.notice(t("notice.stockKept"), name)
  }

  private claimCodes(row: SheetRow, id: string, columns: VariantChange["columns"]): void {
    for (const [column, heading] of Object.entries(CODES)) {
      if (!(column in columns)) continue
      const key = codeKey(this.storeId, column, columns[column])
      if (/^\d([.,]\d+)?e\+\d+$/i.test(String(columns[column]))) {
        row.fault(heading, t("cell.lostDigits"))
      } else if ((this.context.codes.get(key) ?? id) !== id) {
        row.fault(heading, t("cell.ofOtherVariant"))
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
        row.faultIfRequired(
          valueKey ?? `Option ${index + 1} Value`,
          t("cell.optionNeeded", { option: title }),
        )
      return value && !isSame(before?.value, value) ? [{ id: before?.id, option_id, value }] : []
    })
  }
}

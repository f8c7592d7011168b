import { setImmediate as yieldToEventLoop } from "node:timers/promises"
import { isDeepStrictEqual } from "node:util"
import { grouped } from "../../platform/grouped"
import type { CustomField } from "../../types/custom-fields"
import { fromCell, toCell } from "../custom-fields/cells"
import { withDefaults } from "../custom-fields/values"
import type { StoredTranslations } from "../translations/translation"
import type { ProductChange, Reference, Row, StoredProduct } from "./catalogue"
import { PRODUCT_FIELDS, customHeading } from "./columns"
import { Identifier, newHandle, type Identity } from "./identify"
import { t } from "./messages"
import {
  changedColumns,
  changedList,
  changedPictures,
  CODES,
  folded,
  isSame,
  lookUp,
  picturesIn,
} from "./plan-fields"
import { refuseLongTexts } from "./plan-lengths"
import { priceColumns } from "./plan-prices"
import { planTranslations } from "./plan-translations"
import { codeKey, VariantPlanner, type OptionColumn, type VariantContext } from "./plan-variants"
import type { Sheet } from "./sheet"
import { SheetRow } from "./sheet-row"

export interface ImportContext {
  /** The store that gets new products, and in which handles are looked up. */
  storeId: string | null
  /** The actor's products that the file may refer to by id, handle, SKU or barcode. */
  stored: StoredProduct[]
  reference: Reference
  /** Whether the products that the actor publishes become `proposed`. */
  needsReview: boolean
  customFields: Record<string, CustomField>
  /** The offered locales that the sheet has translations for. */
  locales: string[]
  translations: StoredTranslations
  newId(prefix: string): string
}

const STATUSES = ["draft", "proposed", "published", "rejected"]
/** The types of custom field that read a cell as the text that it displays. */
const TEXT_TYPES = ["string", "text", "enum", "array"]

const PRODUCTS_AT_ONCE = 100

/**
 * Works out what a file would change, without writing anything. Faults are recorded in the sheet's
 * findings.
 */
export class ProductPlanner {
  private readonly identifier: Identifier
  private readonly variants: VariantContext

  constructor(
    private readonly sheet: Sheet,
    private readonly context: ImportContext,
  ) {
    const { stored, storeId, reference, newId } = context
    this.identifier = new Identifier(stored, storeId)
    const codes = stored.flatMap(({ store_id, variants }) =>
      variants.flatMap((variant) =>
        Object.keys(CODES)
          .filter((column) => variant[column])
          .map((column) => [codeKey(store_id, column, variant[column]), variant.id] as const),
      ),
    )
    this.variants = { prices: priceColumns(sheet, reference), codes: new Map(codes), newId }
  }

  async plan(): Promise<ProductChange[]> {
    const changes: ProductChange[] = []
    for (const [product, rows] of grouped(this.sheet.rows, (row) => this.identifier.of(row))) {
      if (!product) continue
      changes.push(this.planProduct(product, rows))
      if (changes.length % PRODUCTS_AT_ONCE === 0) await yieldToEventLoop()
    }
    return changes
  }

  private planProduct(product: Identity, rows: SheetRow[]): ProductChange {
    const stored = typeof product === "string" ? undefined : product
    const row = SheetRow.productOf(rows)
    const options = this.optionsOf(row, stored)
    const storeId = stored ? stored.store_id : this.context.storeId
    const variants = new VariantPlanner(this.variants, storeId, options, stored)
    this.refuseUnnamedValues(row, rows)
    const type = row.text("Product Type")
    const tags = row.text("Product Tags")
    const known = [stored?.thumbnail, ...(stored?.images ?? [])]
    const images = this.sheet.keysLike(/^image/).flatMap((key) => picturesIn(row, key, known))
    const { locales, translations, reference } = this.context
    const id = stored?.id ?? this.context.newId("prod")
    const variantRows = rows.filter((each) => each.hasVariant())

    const change = {
      id,
      store_id: storeId,
      isNew: !stored,
      columns: this.columnsOf(row, product, images),
      custom_fields: this.customFieldsOf(row, stored),
      type: type && !isSame(stored?.type, type) ? type : undefined,
      tags: isSame(stored?.tags.join(","), tags)
        ? undefined
        : changedList(
            tags
              ?.split(",")
              .map((tag) => tag.trim())
              .filter(Boolean) ?? [],
            stored?.tags,
          ),
      images: changedPictures(images, stored?.images),
      channel_ids: changedList(
        this.listed(row, "sales channel", ["id", "name"], reference.channels),
        stored?.channel_ids,
      ),
      category_ids: this.categoriesOf(row, stored),
      options: options.filter(({ id }) => !stored?.options.some((option) => option.id === id)),
      variants: variantRows.map((each) => variants.plan(each)),
    }
    refuseLongTexts(change, rows, [...(stored?.tags ?? []), ...(stored?.images ?? [])])
    const planned = change.variants.map((each, index) => ({
      row: variantRows[index],
      change: each,
    }))
    return {
      ...change,
      translations: planTranslations(
        { id, stored, row, options, variants: planned },
        locales,
        translations,
      ),
    }
  }

  private columnsOf(row: SheetRow, product: Identity, images: string[]): Row {
    const stored = typeof product === "string" ? undefined : product
    const columns = changedColumns(row, PRODUCT_FIELDS, stored)
    if (columns.status) columns.status = folded(String(columns.status))
    const isWaiting =
      this.context.needsReview && stored?.status === "proposed" && columns.status === "published"
    if (columns.status === stored?.status || isWaiting) delete columns.status
    if (columns.thumbnail)
      columns.thumbnail = picturesIn(row, "Product Thumbnail", stored?.images ?? [])[0]
    if (!columns.thumbnail) delete columns.thumbnail
    if (columns.status && !STATUSES.includes(String(columns.status))) {
      row.fault("Product Status", t("cell.unknownStatus", { allowed: STATUSES.join(", ") }))
    }
    const headings = ["Product Collection Handle", "Product Collection Title"]
    const collection_id = lookUp(row, headings, this.context.reference.collections)
    if (collection_id && collection_id !== stored?.collection_id)
      columns.collection_id = collection_id

    if (!stored) {
      if (!columns.title) row.faultIfRequired("Product Title", t("cell.titleNeeded"))
      return { thumbnail: images[0], ...columns, handle: product }
    }
    const { thumbnail } = stored
    const isDropped = stored.images.some(
      (url) => url === thumbnail && !images.some((each) => isSame(url, each)),
    )
    const needsThumbnail = (!thumbnail || isDropped) && !row.text("Product Thumbnail")
    if (needsThumbnail && changedPictures(images, stored.images)) columns.thumbnail = images[0]
    const handle = row.text("Product Handle")
    if (!handle || isSame(stored.handle, handle) || handle === stored.imported_handle)
      return columns
    if (this.identifier.byHandle.has(handle)) row.fault("Product Handle", t("cell.ofOtherProduct"))
    return { ...columns, handle: newHandle(row, handle) }
  }

  /**
   * The product's new categories. Staff can neither add a product to an internal category nor
   * remove it from one.
   */
  private categoriesOf(row: SheetRow, stored?: StoredProduct): string[] | undefined {
    const { categories } = this.context.reference
    const named = this.listed(row, "product category", ["handle", "name"], categories)
    const closed = categories.filter(({ is_closed }) => is_closed)
    const added = closed.find(({ id }) => named.includes(id) && !stored?.category_ids.includes(id))
    if (added && this.sheet.isForeign)
      this.sheet.findings.notice(t("notice.closedCategory"), added.name)
    else if (added)
      row.fault("Product Category", t("cell.closedCategory", { category: added.name }))
    const isOpen = (id: string): boolean => !closed.some((each) => each.id === id)
    return changedList(named.filter(isOpen), stored?.category_ids.filter(isOpen))
  }

  private customFieldsOf(row: SheetRow, stored?: StoredProduct): Row {
    const { customFields } = this.context
    const before = withDefaults(customFields, stored?.custom_fields ?? {})
    const changed: Row = {}
    for (const [name, field] of Object.entries(customFields)) {
      const heading = customHeading(name)
      const text = row.text(heading)
      if (!stored && !text && before[name] === null && !field.nullable)
        row.faultIfRequired(heading, t("cell.valueNeeded"))
      if (!text || (stored && isSame(String(toCell(field, before[name]) ?? ""), text))) continue
      const value = row.read(heading, (cell, shown) =>
        fromCell(field, TEXT_TYPES.includes(field.type) ? shown : cell, this.sheet.decimalMark),
      )
      if (value !== undefined && !(stored && isDeepStrictEqual(value, before[name])))
        changed[name] = value
    }
    return changed
  }

  /** The ids of the records that numbered columns such as "Sales Channel 2 Name" refer to. */
  private listed(
    row: SheetRow,
    prefix: string,
    by: string[],
    records: Reference["channels"],
  ): string[] {
    const numbers = new Set(
      this.sheet.keysLike(new RegExp(`^${prefix} \\d`)).map((key) => /\d+/.exec(key)?.[0]),
    )
    return [...numbers].flatMap(
      (number) =>
        lookUp(
          row,
          by.map((part) => `${prefix} ${number} ${part}`),
          records,
        ) ?? [],
    )
  }

  private refuseUnnamedValues(product: SheetRow, rows: SheetRow[]): void {
    for (const key of this.sheet.keysLike(/^option \d+ value$/)) {
      if (product.text(key.replace("value", "name"))) continue
      const row = rows.find((each) => each.text(key))
      if (this.sheet.has(key.replace("value", "name"))) row?.fault(key, t("cell.noOptionName"))
      else if (row)
        this.sheet.findings.fault(
          0,
          t("column.noOptionName", { column: this.sheet.headingOf(key) }),
        )
    }
  }

  private optionsOf(row: SheetRow, stored?: StoredProduct): OptionColumn[] {
    const options: OptionColumn[] = (stored?.options ?? []).map((option) => ({ ...option }))
    for (const key of this.sheet.keysLike(/^option \d+ name$/)) {
      const title = row.text(key)
      if (!title) continue
      const valueKey = key.replace("name", "value")
      const alike = options.filter((option) => folded(option.title) === folded(title))
      const free = alike.find((option) => !option.valueKey)
      if (free) free.valueKey = valueKey
      else if (alike.length) row.fault(key, t("cell.optionTwice"))
      else if (stored?.variants.length) row.fault(key, t("cell.unknownOption"))
      else options.push({ id: this.context.newId("opt"), title, valueKey })
    }
    return options
  }
}

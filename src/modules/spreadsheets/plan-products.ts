import { isDeepStrictEqual } from "node:util"
import { fromCell, toCell } from "../custom-fields/cells"
import { withDefaults } from "../custom-fields/values"
import { toHandle } from "../../platform/text/handles"
import type { CustomField } from "../../types/custom-fields"
import type { ProductChange, Reference, Row, StoredProduct } from "./catalogue"
import { PRODUCT_FIELDS, customHeading } from "./columns"
import { changedColumns, changedList, folded, isSame, lookUp } from "./plan-fields"
import {
  CODES,
  VariantPlanner,
  codeKey,
  priceColumns,
  type OptionColumn,
  type VariantContext,
} from "./plan-variants"
import { SheetRow, type Sheet } from "./sheet"

export interface ImportContext {
  /** The store that new products are for, and in which handles are looked up. */
  storeId: string | null
  /** The actor's products that the file may mean: by id, handle, SKU or barcode. */
  stored: StoredProduct[]
  reference: Reference
  customFields: Record<string, CustomField>
  newId(prefix: string): string
}

const STATUSES = ["draft", "proposed", "published", "rejected"]
const MAX_HANDLE_LENGTH = 200

export function handleIn(row: SheetRow): string | undefined {
  const title = row.text("Product Title")
  return row.text("Product Handle") ?? (title && toHandle(title, "product"))
}

/** Works out what a file changes, and changes nothing. Its faults are left in the sheet. */
export class ProductPlanner {
  private readonly byId: Map<string, StoredProduct>
  private readonly byHandle = new Map<string | null | undefined, StoredProduct>()
  private readonly variants: VariantContext

  constructor(
    private readonly sheet: Sheet,
    private readonly context: ImportContext,
  ) {
    const { stored, storeId, reference, newId } = context
    const own = stored.filter(({ store_id }) => store_id === storeId)
    this.byId = new Map(stored.map((product) => [product.id, product]))
    for (const column of ["imported_handle", "handle"] as const) {
      for (const product of own) this.byHandle.set(product[column], product)
    }
    const codes = stored.flatMap(({ store_id, variants }) =>
      variants.flatMap((variant) =>
        Object.keys(CODES)
          .filter((column) => variant[column])
          .map((column) => [codeKey(store_id, column, variant[column]), variant.id] as const),
      ),
    )
    this.variants = { prices: priceColumns(sheet, reference), codes: new Map(codes), newId }
  }

  plan(): ProductChange[] {
    const groups = new Map<StoredProduct | string, SheetRow[]>()
    for (const row of this.sheet.rows) {
      const product = this.identify(row)
      if (product) (groups.get(product) ?? groups.set(product, []).get(product))?.push(row)
    }
    return [...groups].map(([product, rows]) => this.planProduct(product, rows))
  }

  /** A stored product, or the handle of a new one. */
  private identify(row: SheetRow): StoredProduct | string | undefined {
    const id = row.text("Product Id")
    if (id) return this.byId.get(id) ?? row.fault("Product Id", "is not one of your products")
    const handle = handleIn(row)
    if (!handle)
      return row.fault("Product Handle", "the row needs a handle, a title or a product id")
    const stored = this.byHandle.get(handle)
    const title = row.text("Product Handle") ? undefined : row.text("Product Title")
    if (stored && title && folded(title) !== folded(String(stored.title))) {
      const cause = `would get the handle of your product "${stored.title}": add a Product Handle`
      return row.fault("Product Title", cause)
    }
    return stored ?? this.newHandle(row, handle)
  }

  private newHandle(row: SheetRow, handle: string): string | undefined {
    if (handle.length > MAX_HANDLE_LENGTH) return row.fault("Product Handle", "is too long")
    if (/[\s/\\?#]/.test(handle)) {
      return row.fault("Product Handle", "is part of an address, and cannot have spaces, /, ? or #")
    }
    return handle
  }

  private planProduct(product: StoredProduct | string, rows: SheetRow[]): ProductChange {
    const stored = typeof product === "string" ? undefined : product
    const row = SheetRow.productOf(rows)
    const options = this.optionsOf(row, stored)
    const storeId = stored ? stored.store_id : this.context.storeId
    const variants = new VariantPlanner(this.variants, storeId, options, stored)
    this.refuseUnnamedValues(row, rows)
    this.refuseLocalPictures(row, stored)
    const type = row.text("Product Type")
    const tags = row.text("Product Tags")
    const images = this.sheet.keysLike(/^image/).flatMap((key) => row.text(key) ?? [])
    const { channels } = this.context.reference

    return {
      id: stored?.id ?? this.context.newId("prod"),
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
      images: changedList(images, stored?.images),
      channel_ids: changedList(
        this.listed(row, "sales channel", ["id", "name"], channels),
        stored?.channel_ids,
      ),
      category_ids: this.categoriesOf(row, stored),
      options: options.filter(({ id }) => !stored?.options.some((option) => option.id === id)),
      variants: rows.filter((each) => each.hasVariant()).map((each) => variants.plan(each)),
    }
  }

  private columnsOf(row: SheetRow, product: StoredProduct | string, images: string[]): Row {
    const stored = typeof product === "string" ? undefined : product
    const columns = changedColumns(row, PRODUCT_FIELDS, stored)
    if (columns.status) columns.status = folded(String(columns.status))
    if (columns.status === stored?.status) delete columns.status
    if (columns.status && !STATUSES.includes(String(columns.status))) {
      row.fault("Product Status", `must be one of ${STATUSES.join(", ")}`)
    }
    const headings = ["Product Collection Handle", "Product Collection Title"]
    const collection_id = lookUp(row, headings, this.context.reference.collections)
    if (collection_id && collection_id !== stored?.collection_id)
      columns.collection_id = collection_id

    if (!stored) {
      if (!columns.title) row.fault("Product Title", "a new product needs a title")
      return { thumbnail: images[0], ...columns, handle: product }
    }
    const handle = row.text("Product Handle")
    if (!handle || isSame(stored.handle, handle) || handle === stored.imported_handle)
      return columns
    if (this.byHandle.has(handle))
      row.fault("Product Handle", "belongs to another of your products")
    return { ...columns, handle: this.newHandle(row, handle) }
  }

  /** Staff neither put a product in an internal category, nor take it out of one. */
  private categoriesOf(row: SheetRow, stored?: StoredProduct): string[] | undefined {
    const { categories } = this.context.reference
    const named = this.listed(row, "product category", ["handle", "name"], categories)
    const closed = categories.filter(({ is_closed }) => is_closed)
    const added = closed.find(({ id }) => named.includes(id) && !stored?.category_ids.includes(id))
    if (added)
      row.fault("Product Category", `only a super-admin can put a product in ${added.name}`)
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
        row.fault(heading, "a new product needs a value")
      if (!text || (stored && isSame(String(toCell(field, before[name]) ?? ""), text))) continue
      const value = row.read(heading, (cell) => fromCell(field, cell, this.sheet.decimalMark))
      if (value !== undefined && !(stored && isDeepStrictEqual(value, before[name])))
        changed[name] = value
    }
    return changed
  }

  /** The records that numbered columns name, such as "Sales Channel 2 Name". */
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

  private refuseLocalPictures(row: SheetRow, stored?: StoredProduct): void {
    const known = [stored?.thumbnail, ...(stored?.images ?? [])]
    for (const key of this.sheet.keysLike(/^(image \d+ url|product thumbnail)$/)) {
      const url = row.text(key)
      if (url && !known.includes(url) && !/^(https?:\/)?\//i.test(url)) {
        row.fault(key, "must be a web address: upload the picture first")
      }
    }
  }

  private refuseUnnamedValues(product: SheetRow, rows: SheetRow[]): void {
    for (const key of this.sheet.keysLike(/^option \d+ value$/)) {
      if (product.text(key.replace("value", "name"))) continue
      rows.find((each) => each.text(key))?.fault(key, "has no option name beside it")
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
      else if (alike.length) row.fault(key, "is named twice")
      else if (stored?.variants.length)
        row.fault(key, "is not an option of this product: add it in the dashboard first")
      else options.push({ id: this.context.newId("opt"), title, valueKey })
    }
    return options
  }
}

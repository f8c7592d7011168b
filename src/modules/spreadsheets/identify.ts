import { createHash } from "node:crypto"
import { toHandle } from "../../platform/text/handles"
import type { StoredProduct } from "./catalogue"
import { t } from "./messages"
import { CODES, folded, withoutZeros } from "./plan-fields"
import type { SheetRow } from "./sheet-row"

/** A stored product, or the handle of a new one. */
export type Identity = StoredProduct | string

const MAX_HANDLE_LENGTH = 200

export function handleIn(row: SheetRow): string | undefined {
  const title = row.text("Product Title")
  return row.text("Product Handle") ?? (title && toHandle(title, "product"))
}

export const suffixed = (handle: string, mark: string): string =>
  `${handle}-${createHash("sha256").update(mark).digest("hex").slice(0, 6)}`

/**
 * A fallback handle for a title whose handle another title has taken, as "S24+" has the same handle
 * as "S24".
 */
export const spareHandle = (title: string): string =>
  suffixed(toHandle(title, "product"), folded(title))

export function newHandle(row: SheetRow, handle: string): string | undefined {
  if (handle.length > MAX_HANDLE_LENGTH) return row.fault("Product Handle", t("cell.handleTooLong"))
  if (/[\s/\\?#]/.test(handle)) return row.fault("Product Handle", t("cell.handleMalformed"))
  return handle
}

/** Identifies the product that each row belongs to. The rows must be passed in the file's order. */
export class Identifier {
  readonly byHandle = new Map<string | null | undefined, StoredProduct>()
  private readonly byId: Map<string, StoredProduct>
  /**
   * Products by SKU or barcode. An entry is null if two codes differ only in their leading zeros.
   */
  private readonly byCode = new Map<string, StoredProduct | null>()
  /** The title that each handle was first made from. */
  private readonly titles = new Map<string, string>()
  private previous?: Identity

  constructor(stored: StoredProduct[], storeId: string | null) {
    const own = stored.filter(({ store_id }) => store_id === storeId)
    this.byId = new Map(stored.map((product) => [product.id, product]))
    for (const column of ["imported_handle", "handle"] as const) {
      for (const product of own) this.byHandle.set(product[column], product)
    }
    for (const product of own) {
      for (const [column] of Object.entries(CODES)) {
        for (const code of product.variants.flatMap(
          (variant) => (variant[column] as string | null) ?? [],
        )) {
          const loose = `${column}~${withoutZeros(code)}`
          this.byCode
            .set(`${column}=${code}`, product)
            .set(loose, this.byCode.has(loose) ? null : product)
        }
      }
    }
  }

  of(row: SheetRow): Identity | undefined {
    if (row.cell("Product Id") || handleIn(row)) {
      this.previous = this.findByName(row)
      return this.previous
    }
    const continues = row.sheet.keysLike(/^option \d+ value$/).some(row.cell)
    return (continues && this.previous) || this.findByCode(row)
  }

  private findByName(row: SheetRow): Identity | undefined {
    const id = row.text("Product Id")
    const handle = handleIn(row) ?? ""
    if (row.cell("Product Id"))
      return this.byId.get(id ?? "") ?? row.fault("Product Id", t("cell.unknownProduct"))
    const stored = this.byHandle.get(handle)
    const title = row.text("Product Handle") ? undefined : row.text("Product Title")
    if (title && row.sheet.isForeign) {
      const holder = this.titles.get(handle) ?? folded(String(stored?.title ?? title))
      this.titles.set(handle, holder)
      const own = holder === folded(title) ? handle : spareHandle(title)
      return (
        this.byCode.get(`sku=${row.text(CODES.sku) ?? ""}`) ??
        this.byHandle.get(spareHandle(title)) ??
        this.byHandle.get(own) ??
        own
      )
    }
    if (stored && title && folded(title) !== folded(String(stored.title))) {
      return row.fault("Product Title", t("cell.handleOfOther", { title: String(stored.title) }))
    }
    return stored ?? newHandle(row, handle)
  }

  private findByCode(row: SheetRow): Identity | undefined {
    const [column, heading = ""] = Object.entries(CODES).find(([, each]) => row.cell(each)) ?? []
    const code = row.text(heading) ?? ""
    const found = this.byCode.get(`${column}=${code}`) ?? this.byCode.get(`${column}~${code}`)
    if (found) return found
    const naming = ["Product Handle", "Product Title", "Product Id"].find(row.sheet.has)
    if (naming || !column) return row.fault(naming ?? CODES.sku, t("cell.noIdentity"))
    return row.fault(heading, t("cell.unknownVariant"))
  }
}

import { ProductStatus, type Product } from "@medusajs/medusa"
import { In } from "typeorm"
import { actingStoreId, currentActor } from "../../../access/actor"
import { conflict, notAllowed } from "../../../platform/errors"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import type ProductService from "../../../services/product"
import { BaseService } from "../../../services/support/base-service"
import type { ProductsSaving } from "../../../services/support/hooks"
import { customFields } from "../../custom-fields/current"
import { publicOnes } from "../../custom-fields/values"

/** The text that products and variants both have. An empty one is the same as none. */
const textOf = (row: string, ...columns: string[]): string =>
  [...columns, "title", "material", "hs_code", "mid_code", "origin_country"]
    .map((column) => `nullif(${row}.${column}, '')`)
    .concat(`nullif(${row}.metadata, '{}')`)
    .join(", ")

/** A fingerprint of all the text and pictures of each product that is published. */
const WHAT_SHOPPERS_SEE = `
  SELECT id, md5(jsonb_build_array(
    ${textOf("product", "subtitle", "description", "handle", "thumbnail", "external_id")},
    (SELECT jsonb_object_agg(key, value) FROM jsonb_each(custom_fields) WHERE key = ANY($2)),
    (SELECT value FROM product_type WHERE id = type_id),
    ARRAY(SELECT DISTINCT url FROM product_images JOIN image ON image.id = image_id
          WHERE product_id = product.id ORDER BY 1),
    ARRAY(SELECT DISTINCT value FROM product_tags JOIN product_tag tag ON tag.id = product_tag_id
          WHERE product_id = product.id ORDER BY 1),
    ARRAY(SELECT title FROM product_option WHERE product_id = product.id AND deleted_at IS NULL ORDER BY 1),
    ARRAY(SELECT jsonb_build_array(${textOf("variant", "sku", "barcode", "ean", "upc")}, ARRAY(
            SELECT value FROM product_option_value WHERE variant_id = variant.id ORDER BY 1))
          FROM product_variant variant WHERE product_id = product.id AND deleted_at IS NULL ORDER BY 1)
  )::text) AS look
  FROM product WHERE id = ANY($1) AND status = 'published'`

interface Decision {
  reason?: string | null
  version?: number
}

/** With PRODUCT_APPROVAL, nothing that staff write reaches shoppers before a super-admin has seen it. */
export default class ProductApprovalService extends BaseService {
  @Uses() protected readonly productService!: ProductService

  /** Products that a write publishes, and published ones whose text or pictures it changes, become proposed. */
  async watch({ ids, afterwards }: ProductsSaving): Promise<void> {
    if (this.needsReview()) {
      await this.activeManager_.query(
        "SELECT 1 FROM product WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE",
        [ids],
      )
      const before = await this.looksOf(ids)
      afterwards((saved) => this.proposeChanged(saved, before))
    }
    if (!actingStoreId()) return
    afterwards(async () => {
      await this.activeManager_.query(
        "UPDATE product SET version = version + 1 WHERE id = ANY($1) AND status <> 'published'",
        [ids],
      )
    })
  }

  /** With a `version`, only if the product is still as the super-admin saw it. */
  approve(id: string, version?: number): Promise<Product> {
    return this.decide(id, ProductStatus.PUBLISHED, { version })
  }

  reject(id: string, reason: string): Promise<Product> {
    return this.decide(id, ProductStatus.REJECTED, { reason })
  }

  private async proposeChanged(ids: string[], before: Map<string, string>): Promise<void> {
    const after = await this.looksOf(ids)
    const changed = [...after.keys()].filter((id) => after.get(id) !== before.get(id))
    if (!changed.length) return
    const proposal = { status: ProductStatus.PROPOSED, rejection_reason: null }
    await this.activeManager_.update("Product", { id: In(changed) }, proposal)
    await this.eventBusService.emit(
      changed.map((id) => ({ eventName: "product.proposed", data: { id } })),
    )
  }

  private decide(
    id: string,
    status: ProductStatus,
    { reason = null, version }: Decision,
  ): Promise<Product> {
    return this.atomicPhase_(async (manager) => {
      await manager.query("SELECT 1 FROM product WHERE id = $1 FOR NO KEY UPDATE", [id])
      const { status: before, store_id, version: current } = await this.productService.retrieve(id)
      const isApproval = status === ProductStatus.PUBLISHED
      if (before === status || before === ProductStatus.DRAFT) {
        throw notAllowed(`Cannot ${isApproval ? "approve" : "reject"} a product that is ${before}`)
      }
      if (version !== undefined && version !== current) {
        throw conflict("The product has changed since you opened it: look at it again")
      }
      await this.productService.update(id, { status })
      await manager.update("Product", id, { rejection_reason: reason })
      await this.emit(isApproval ? "product.approved" : "product.rejected", {
        id,
        store_id,
        reason,
      })
      return this.productService.retrieve(id, { relations: ["store"] })
    })
  }

  private needsReview(): boolean {
    const actor = currentActor()
    return settings().productApproval && actor.kind === "staff" && !actor.user.store?.is_trusted
  }

  private async looksOf(ids: string[]): Promise<Map<string, string>> {
    const shown = Object.keys(publicOnes(customFields().product))
    const rows: { id: string; look: string }[] = await this.activeManager_.query(
      WHAT_SHOPPERS_SEE,
      [ids, shown],
    )
    return new Map(rows.map(({ id, look }) => [id, look]))
  }
}

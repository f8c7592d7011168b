import { isDeepStrictEqual } from "node:util"
import { ProductStatus, type Product } from "@medusajs/medusa"
import { In } from "typeorm"
import { actingStoreId, asSystem } from "../../../access/actor"
import { needsReview } from "../../../access/review"
import { recordNotFound } from "../../../platform/database/refusals"
import { Uses } from "../../../platform/uses"
import type ProductService from "../../../services/product"
import { BaseService } from "../../../services/support/base-service"
import type { ProductsSaving } from "../../../services/support/hooks"
import type { ProductChange } from "../../../types/admin"
import { customFields } from "../../custom-fields/current"
import { onlyPublic } from "../../custom-fields/values"
import { changesBetween, SNAPSHOTS_SQL, type ContentSnapshot } from "../content-snapshot"
import { refusal } from "../refusals"

interface Decision {
  reason?: string | null
  version?: number
}

/** With PRODUCT_APPROVAL, nothing that staff write reaches shoppers before a super-admin has seen it. */
export default class ProductApprovalService extends BaseService {
  @Uses() protected readonly productService!: ProductService

  /**
   * Joins the `productsSaving` hook. A product becomes `proposed` if the write publishes it, or
   * changes its text or pictures while it is published. A write by staff also increments the
   * `version` of each product that is not published, which `approve` checks.
   */
  async watch({ ids, afterwards }: ProductsSaving): Promise<void> {
    if (needsReview()) {
      await this.activeManager_.query(
        "SELECT 1 FROM product WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE",
        [ids],
      )
      const before = await this.snapshotsOf(ids)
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

  /**
   * Publishes a product. With a `version`, refuses if the product has changed since that version.
   */
  approve(id: string, version?: number): Promise<Product> {
    return this.decide(id, ProductStatus.PUBLISHED, { version })
  }

  reject(id: string, reason: string): Promise<Product> {
    return this.decide(id, ProductStatus.REJECTED, { reason })
  }

  /**
   * What has changed since the product was last on sale. Null if no approved snapshot is stored.
   */
  async changesOf(id: string): Promise<ProductChange[] | null> {
    const now = (await this.snapshotsOf([id], "deleted_at IS NULL")).get(id)
    if (!now) throw recordNotFound("product", id)
    const [approved] = await this.activeManager_.query(
      "SELECT look FROM approved_look WHERE product_id = $1",
      [id],
    )
    return approved ? changesBetween(approved.look, now) : null
  }

  private async proposeChanged(ids: string[], before: Map<string, ContentSnapshot>): Promise<void> {
    const after = await this.snapshotsOf(ids)
    const changed = [...after.keys()].filter(
      (id) => !isDeepStrictEqual(after.get(id), before.get(id)),
    )
    if (!changed.length) return
    const approvedSnapshots = changed.flatMap((product_id) =>
      before.has(product_id) ? { product_id, look: before.get(product_id) } : [],
    )
    await asSystem("staff must not choose what a change is compared with", () =>
      this.activeManager_.query(
        `INSERT INTO approved_look SELECT * FROM jsonb_populate_recordset(NULL::approved_look, $1)
         ON CONFLICT (product_id) DO UPDATE SET look = excluded.look`,
        [JSON.stringify(approvedSnapshots)],
      ),
    )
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
        throw refusal("product_status_forbids_decision", {
          action: isApproval ? "approve" : "reject",
          status: before,
        })
      }
      if (version !== undefined && version !== current) {
        throw refusal("product_version_stale")
      }
      await this.productService.update(id, { status })
      await manager.update("Product", id, { rejection_reason: reason })
      if (isApproval) await manager.query("DELETE FROM approved_look WHERE product_id = $1", [id])
      await this.emit(isApproval ? "product.approved" : "product.rejected", {
        id,
        store_id,
        reason,
      })
      return this.productService.retrieve(id, { relations: ["store"] })
    })
  }

  private async snapshotsOf(
    ids: string[],
    condition = "status = 'published'",
  ): Promise<Map<string, ContentSnapshot>> {
    const publicFieldNames = Object.keys(onlyPublic(customFields().product))
    const rows: { id: string; look: ContentSnapshot }[] = await this.activeManager_.query(
      `${SNAPSHOTS_SQL} AND ${condition}`,
      [ids, publicFieldNames],
    )
    return new Map(rows.map(({ id, look }) => [id, look]))
  }
}

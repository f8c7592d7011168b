import { isDeepStrictEqual } from "node:util"
import { ProductStatus, type Product } from "@medusajs/medusa"
import { In } from "typeorm"
import { actingStoreId, actingUser, asSystem } from "../../../access/actor"
import { needsReview } from "../../../access/review"
import { recordNotFound } from "../../../platform/database/refusals"
import { Uses } from "../../../platform/uses"
import type ProductService from "../../../services/product"
import { BaseService } from "../../../services/support/base-service"
import type { ProductsSaving } from "../../../services/support/hooks"
import type { ProductReview } from "../../../types/admin"
import { customFields } from "../../custom-fields/current"
import { onlyPublic } from "../../custom-fields/values"
import {
  changesBetween,
  picturesIn,
  SNAPSHOTS_SQL,
  type ContentSnapshot,
} from "../content-snapshot"
import { announceWaiting } from "../outbox"
import { refusal } from "../refusals"

const MAX_REJECTIONS_SHOWN = 20

/** With PRODUCT_APPROVAL, nothing that staff write reaches shoppers before a super-admin has seen it. */
export default class ProductApprovalService extends BaseService {
  @Uses() protected readonly productService!: ProductService

  /**
   * Joins the `productsSaving` hook, which every write of a product passes. A write by staff also
   * increments the `version` of each product that is not published, which an approval checks.
   */
  async watch(saving: ProductsSaving): Promise<void> {
    if (needsReview()) await this.watchForProposals(saving)
    else {
      await this.watchForApprovals(saving)
      if (actingUser()) await this.watchForWithdrawals(saving)
    }
    if (!actingStoreId()) return
    await this.watchForWaiting(saving)
    saving.afterwards(async () => {
      await this.activeManager_.query(
        "UPDATE product SET version = version + 1 WHERE id = ANY($1) AND status <> 'published'",
        [saving.ids],
      )
    })
  }

  /**
   * Publishes a product. With a `version`, refuses if the product has changed since that version.
   */
  approve(id: string, version?: number): Promise<Product> {
    return this.atomicPhase_(async () => {
      await this.lockForDecision(id, ProductStatus.PUBLISHED)
      const update = { status: ProductStatus.PUBLISHED, version }
      await this.productService.update(id, update)
      return this.productService.retrieve(id, { relations: ["store"] })
    })
  }

  reject(id: string, reason: string): Promise<Product> {
    return this.atomicPhase_(async (manager) => {
      const { store_id } = await this.lockForDecision(id, ProductStatus.REJECTED)
      await this.productService.update(id, { status: ProductStatus.REJECTED })
      await manager.update("Product", id, { rejection_reason: reason })
      await manager.query(
        "INSERT INTO markethall_product_rejection (product_id, reason) VALUES ($1, $2)",
        [id, reason],
      )
      await this.emit("product.rejected", { id, store_id, reason })
      return this.productService.retrieve(id, { relations: ["store"] })
    })
  }

  /** What a super-admin needs to decide on a product. */
  async reviewOf(id: string): Promise<ProductReview> {
    const now = (await this.snapshotsOf([id], "deleted_at IS NULL")).get(id)
    if (!now) throw recordNotFound("product", id)
    const [approved] = await this.activeManager_.query(
      `SELECT look FROM approved_look JOIN product ON product.id = product_id
       WHERE product_id = $1 AND status <> 'published'`,
      [id],
    )
    const rejections = await this.activeManager_.query(
      `SELECT reason, created_at FROM markethall_product_rejection WHERE product_id = $1
       ORDER BY created_at DESC LIMIT ${MAX_REJECTIONS_SHOWN}`,
      [id],
    )
    return {
      changes: approved ? changesBetween(approved.look, now) : null,
      content: approved ? null : changesBetween({}, now).filter(({ after }) => after),
      pictures: { before: picturesIn(approved?.look ?? {}), after: picturesIn(now) },
      rejections,
    }
  }

  /** What has changed since the product was last on sale. Null if no approved snapshot is stored. */
  async changesOf(id: string): Promise<ProductReview["changes"]> {
    return (await this.reviewOf(id)).changes
  }

  /**
   * A product becomes `proposed` if the write publishes it, or changes its text or pictures while it
   * is published.
   */
  private async watchForProposals({ ids, afterwards }: ProductsSaving): Promise<void> {
    await this.activeManager_.query(
      "SELECT 1 FROM product WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE",
      [ids],
    )
    const before = await this.snapshotsOf(ids)
    afterwards(async (saved) => {
      await this.proposeChanged(saved, before)
      await this.keepLastOnSale(before)
    })
  }

  /** Staff can set the status `proposed` themselves, even if their products need no review. */
  private async watchForWithdrawals({ ids, afterwards }: ProductsSaving): Promise<void> {
    if (!ids.length) return
    const before = await this.snapshotsOf(ids)
    afterwards(() => this.keepLastOnSale(before))
  }

  /** The super-admins are told when the first of a store's products begins to wait. */
  private async watchForWaiting({ afterwards }: ProductsSaving): Promise<void> {
    const store_id = actingStoreId() as string
    const hasWaitingProducts = (): Promise<boolean> =>
      this.activeManager_.existsBy<Product>("Product", { store_id, status: ProductStatus.PROPOSED })
    if (await hasWaitingProducts()) return
    afterwards(async () => {
      if (await hasWaitingProducts())
        await announceWaiting.enqueue(this.activeManager_, { store_id })
    })
  }

  /** Stores the earlier snapshot of each product that a write has taken off sale, for a later review. */
  private async keepLastOnSale(before: Map<string, ContentSnapshot>): Promise<void> {
    if (!before.size) return
    const withdrawn: { id: string }[] = await this.activeManager_.query(
      "SELECT id FROM product WHERE id = ANY($1) AND status <> 'published'",
      [[...before.keys()]],
    )
    if (!withdrawn.length) return
    const snapshots = withdrawn.map(({ id }) => ({ product_id: id, look: before.get(id) }))
    await asSystem("staff must not choose what a change is compared with", () =>
      this.activeManager_.query(
        `INSERT INTO approved_look SELECT * FROM jsonb_populate_recordset(NULL::approved_look, $1)
         ON CONFLICT (product_id) DO UPDATE SET look = excluded.look`,
        [JSON.stringify(snapshots)],
      ),
    )
  }

  /** A write that publishes a proposed or rejected product approves it, whichever route or import the write uses. */
  private async watchForApprovals({ ids, afterwards }: ProductsSaving): Promise<void> {
    if (!ids.length) return
    const undecided = await this.activeManager_.query(
      `SELECT id, version FROM product WHERE id = ANY($1) AND status IN ('proposed', 'rejected')
       ORDER BY id FOR NO KEY UPDATE`,
      [ids],
    )
    if (undecided.length) afterwards(() => this.recordApprovals(undecided))
  }

  /** Incrementing `version` keeps nested writes from recording one approval twice. */
  private async recordApprovals(undecided: Pick<Product, "id" | "version">[]): Promise<void> {
    const approved: Pick<Product, "id" | "store_id">[] = await asSystem(
      "staff cannot reach approved snapshots",
      () =>
        this.activeManager_.query(
          `WITH approved AS (
           UPDATE product SET rejection_reason = NULL, version = product.version + 1
           FROM jsonb_to_recordset($1) seen (id text, version int)
           WHERE product.id = seen.id AND product.version = seen.version AND status = 'published'
           RETURNING product.id, store_id),
         forgotten AS (DELETE FROM approved_look WHERE product_id IN (SELECT id FROM approved))
         SELECT * FROM approved`,
          [JSON.stringify(undecided)],
        ),
    )
    // A trusted store that publishes its own product needs no mail about that.
    if (actingStoreId()) return
    for (const product of approved)
      await this.emit("product.approved", { ...product, reason: null })
  }

  private async proposeChanged(ids: string[], before: Map<string, ContentSnapshot>): Promise<void> {
    const after = await this.snapshotsOf(ids)
    const changed = [...after.keys()].filter(
      (id) => !isDeepStrictEqual(after.get(id), before.get(id)),
    )
    if (!changed.length) return
    const proposal = { status: ProductStatus.PROPOSED, rejection_reason: null }
    await this.activeManager_.update("Product", { id: In(changed) }, proposal)
    await this.eventBusService.emit(
      changed.map((id) => ({ eventName: "product.proposed", data: { id } })),
    )
  }

  private async lockForDecision(id: string, wanted: ProductStatus): Promise<Product> {
    await this.activeManager_.query("SELECT 1 FROM product WHERE id = $1 FOR NO KEY UPDATE", [id])
    const product = await this.productService.retrieve(id)
    if (product.status === wanted || product.status === ProductStatus.DRAFT) {
      throw refusal("product_status_forbids_decision", {
        action: wanted === ProductStatus.PUBLISHED ? "approve" : "reject",
        status: product.status,
      })
    }
    return product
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

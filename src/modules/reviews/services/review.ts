import { buildQuery, type Address, type FindConfig, type Order } from "@medusajs/medusa"
import { Raw, type Repository } from "typeorm"
import { isVisitor } from "../../../access/actor"
import { recordNotFound } from "../../../platform/database/refusals"
import { productIsForSaleSql } from "../../../selling/for-sale"
import { scoped } from "../../../access/scope"
import { alsoMatching } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import type CustomerService from "../../../services/customer"
import type ProductService from "../../../services/product"
import { BaseService } from "../../../services/support/base-service"
import { PUBLIC_REVIEW_FIELDS } from "../../../types/review"
import { t } from "../messages"
import { Review } from "../models/review"
import { refusal } from "../refusals"

export type NewReview = Pick<Review, "product_id" | "rating"> & { text?: string }

/**
 * The public name of a review's author, such as "Ada L.". A name with an @ is ignored, since some
 * shoppers type their email address there.
 */
function authorName({
  first_name,
  last_name,
}: Partial<Pick<Address, "first_name" | "last_name">>): string {
  const [first, last] = [first_name, last_name].map((name) =>
    name?.includes("@") ? "" : name?.trim(),
  )
  if (!first) return t("review.anonymousAuthor")
  return last ? `${first} ${[...last][0]}.` : first
}

export default class ReviewService extends BaseService {
  @Uses() protected readonly customerService!: CustomerService
  @Uses() protected readonly productService!: ProductService

  listAndCount(selector: object, config: FindConfig<Review> = {}): Promise<[Review[], number]> {
    const order = { ...config.order, id: "DESC" as const }
    if (!isVisitor())
      return this.reviews().findAndCount(buildQuery(scoped(selector), { ...config, order }))
    const shown = alsoMatching(
      { ...selector, status: "published" },
      "product_id",
      Raw(productIsForSaleSql),
    )
    return this.reviews().findAndCount(
      buildQuery(shown, { ...config, order, select: PUBLIC_REVIEW_FIELDS }),
    )
  }

  async retrieve(id: string): Promise<Review> {
    const [[review]] = await this.listAndCount({ id })
    if (!review) throw recordNotFound("review", id)
    return review
  }

  /**
   * Creates a guest's review. Anyone can order under a guest's email address, so the token proves
   * only the purchase of this one order.
   */
  async createFromOrder(id: string, review: NewReview): Promise<Review> {
    const order = await this.activeManager_.findOneOrFail<Order>("Order", {
      where: { id },
      relations: { shipping_address: true },
    })
    return this.create(order.customer_id, review, order)
  }

  create(
    customer_id: string,
    { product_id, rating, text }: NewReview,
    order?: Order,
  ): Promise<Review> {
    return this.atomicPhase_(async () => {
      const customer = await this.customerService.retrieve(customer_id)
      const { store_id } = await this.productService.retrieve(product_id, {})
      if (!(await this.wasBought(customer_id, product_id, order?.id))) {
        throw refusal("review_needs_purchase")
      }
      return this.changeAndRecount({ product_id, store_id }, async () => {
        const reviews = this.reviews()
        if (await reviews.existsBy({ product_id, customer_id })) throw refusal("review_exists")
        const review = {
          product_id,
          store_id,
          customer_id,
          rating,
          text,
          author: authorName(
            customer.has_account ? customer : (order?.shipping_address ?? customer),
          ),
        }
        const { id } = await reviews.save(reviews.create({ ...review, status: "published" }))
        await this.emit("review.created", { id })
        return id
      })
    })
  }

  /** Sets the store's reply. Null removes it. */
  async reply(id: string, reply: string | null): Promise<Review> {
    await this.retrieve(id)
    await this.reviews().update(id, { reply, replied_at: reply === null ? null : new Date() })
    return this.retrieve(id)
  }

  moderate(
    id: string,
    status: Review["status"],
    status_reason: string | null = null,
  ): Promise<Review> {
    return this.atomicPhase_(async () =>
      this.changeAndRecount(await this.retrieve(id), async () => {
        await this.reviews().update(id, { status, status_reason })
        return id
      }),
    )
  }

  /**
   * Whether the customer has paid for the product and it was shipped. A refund does not change
   * that, or a store could prevent a review by refunding.
   */
  private async wasBought(
    customerId: string,
    productId: string,
    orderId?: string,
  ): Promise<boolean> {
    const lines = await this.activeManager_.query(
      `SELECT 1 FROM "order" sale JOIN line_item line ON line.order_id = sale.id
       JOIN product_variant variant ON variant.id = line.variant_id
       LEFT JOIN order_share share ON share.order_id = sale.id
       WHERE sale.customer_id = $1 AND variant.product_id = $2 AND line.shipped_quantity > 0
         AND ($3::text IS NULL OR $3 IN (sale.id, sale.parent_order_id))
         AND sale.payment_status IN ('captured', 'partially_refunded', 'refunded')
         AND NOT EXISTS (SELECT 1 FROM "order" part WHERE part.parent_order_id = sale.id)
         AND (share.paid + share.gift_card_total > 0
           OR EXISTS (SELECT 1 FROM payment WHERE order_id = sale.id AND amount > 0)
           OR EXISTS (SELECT 1 FROM gift_card_transaction WHERE order_id = sale.id AND amount > 0))
       LIMIT 1`,
      [customerId, productId, orderId],
    )
    return lines.length > 0
  }

  /**
   * Runs a change under the store's review lock, and then recomputes the ratings of the product and
   * the store.
   */
  private async changeAndRecount(
    subject: Pick<Review, "product_id" | "store_id">,
    change: () => Promise<string>,
  ): Promise<Review> {
    const manager = this.activeManager_
    await manager.query("SELECT pg_advisory_xact_lock(hashtext($1))", [
      `reviews:${subject.store_id}`,
    ])
    const id = await change()
    for (const table of ["product", "store"] as const) {
      await manager.query(
        `UPDATE ${table} SET (rating, review_count) = (
           SELECT round(avg(rating), 2), count(*) FROM review WHERE ${table}_id = $1 AND status = 'published')
         WHERE id = $1`,
        [subject[`${table}_id`]],
      )
    }
    return this.retrieve(id)
  }

  private reviews(): Repository<Review> {
    return this.activeManager_.getRepository(Review)
  }
}

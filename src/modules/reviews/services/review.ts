import { buildQuery, type Address, type FindConfig, type Order } from "@medusajs/medusa"
import { Raw, type Repository } from "typeorm"
import { actingStoreId, asSystem, isVisitor } from "../../../access/actor"
import { recordNotFound } from "../../../platform/database/refusals"
import { productIsForSaleSql } from "../../../selling/for-sale"
import { scoped } from "../../../access/scope"
import { alsoMatching } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import type CustomerService from "../../../services/customer"
import { BaseService } from "../../../services/support/base-service"
import { PUBLIC_REVIEW_FIELDS } from "../../../types/review"
import {
  DAYS_TO_WAIT,
  IS_COUNTED,
  PRODUCTS_TO_REVIEW,
  REVIEWABLE_PURCHASE,
  rulesOut,
  type ReviewablePurchase,
} from "../eligibility"
import { inEnglish } from "../messages"
import { Review } from "../models/review"
import { refusal } from "../refusals"
import type RatingService from "./rating"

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
  if (!first) return inEnglish("review.anonymousAuthor")
  return last ? `${first} ${[...last][0]}.` : first
}

export default class ReviewService extends BaseService {
  @Uses() protected readonly customerService!: CustomerService
  @Uses() protected readonly ratingService!: RatingService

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
    return this.atomicPhase_(async (manager) => {
      const customer = await this.customerService.retrieve(customer_id)
      const purchase = await this.purchaseOf(customer_id, product_id, order?.id)
      const { store_id, order_id, mailbox } = purchase
      const author = authorName(
        customer.has_account ? customer : (order?.shipping_address ?? customer),
      )
      const review = { product_id, store_id, customer_id, order_id, mailbox, rating, text, author }
      const id = await this.ratingService.recountAfter(store_id, [product_id], async () => {
        const earlier: Review[] = await manager.query(
          `SELECT customer_id, order_id, mailbox, rating FROM review
           WHERE $1 IN (product_id, moved_from_product_id) AND (customer_id = $2 OR order_id = $3 OR mailbox = $4)`,
          [product_id, customer_id, order_id, mailbox],
        )
        if (earlier.some((each) => rulesOut(each, review, purchase))) throw refusal("review_exists")
        const reviews = this.reviews()
        const { id } = await reviews.save(reviews.create({ ...review, status: "published" }))
        await manager.query(`UPDATE review SET is_counted = ${IS_COUNTED} WHERE id = $1`, [id])
        return id
      })
      await this.emit("review.created", { id })
      // The author gets the review even if its product is no longer for sale.
      return this.reviews().findOneOrFail({
        where: { id },
        select: isVisitor() ? PUBLIC_REVIEW_FIELDS : undefined,
      })
    })
  }

  /** The ids of an order's products that its buyer can review now. */
  async productsToReview(orderId: string): Promise<string[]> {
    const products: { id: string }[] = await this.activeManager_.query(PRODUCTS_TO_REVIEW, [
      orderId,
    ])
    return products.map(({ id }) => id)
  }

  /** Records that staff, and not the shopper, are canceling an order. Its buyer can still review. */
  async noteCancellation(orderId: string): Promise<void> {
    if (!actingStoreId()) return
    await asSystem("staff cannot change who may review", () =>
      this.activeManager_.query(
        "INSERT INTO markethall_store_cancellation VALUES ($1) ON CONFLICT DO NOTHING",
        [orderId],
      ),
    )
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
    return this.atomicPhase_(async () => {
      const { store_id, product_id } = await this.retrieve(id)
      await this.ratingService.recountAfter(store_id, [product_id], () =>
        this.reviews().update(id, { status, status_reason }),
      )
      return this.retrieve(id)
    })
  }

  /** Returns the purchase that lets the customer review the product, or refuses. */
  private async purchaseOf(
    customerId: string,
    productId: string,
    orderId?: string,
  ): Promise<ReviewablePurchase> {
    const manager = this.activeManager_
    const [purchase]: ReviewablePurchase[] = await manager.query(REVIEWABLE_PURCHASE, [
      customerId,
      productId,
      orderId,
    ])
    if (purchase?.was_on_team) throw refusal("review_by_own_team")
    if (purchase) return purchase
    const [{ is_for_sale }] = await manager.query(
      `SELECT ${productIsForSaleSql("$1")} AS is_for_sale`,
      [productId],
    )
    if (!is_for_sale) throw recordNotFound("product", productId)
    throw refusal("review_needs_purchase", { days: DAYS_TO_WAIT })
  }

  private reviews(): Repository<Review> {
    return this.activeManager_.getRepository(Review)
  }
}

import { actingStoreId, asSystem } from "../../../access/actor"
import { recordNotFound } from "../../../platform/database/refusals"
import { idOf } from "../../../platform/database/selectors"
import { settings } from "../../../platform/settings/settings"
import { BaseService } from "../../../services/support/base-service"
import type { Checklist, Readiness, ReadyProduct } from "../../../types/readiness"
import { IS_UNBUYABLE_SQL, readinessOf, PRODUCT_STATES_SQL, type ProductState } from "../problems"

const STORE_CHECKLIST_SQL = `
  SELECT description IS NOT NULL AND logo IS NOT NULL AS profile, legal_name IS NOT NULL AND legal_address IS NOT NULL AS legal,
    EXISTS (SELECT 1 FROM shipping_option WHERE store_id = store.id AND deleted_at IS NULL AND NOT is_return AND NOT admin_only) AS shipping
  FROM store WHERE id = $1`

/** `$1` says whether the shop can take cards. */
const MARKETPLACE_CHECKLIST_SQL = `
  SELECT EXISTS (SELECT 1 FROM region JOIN country ON region_id = region.id WHERE deleted_at IS NULL) AS region,
    EXISTS (
      SELECT 1 FROM region JOIN region_payment_providers ON region_id = region.id WHERE deleted_at IS NULL
        AND provider_id <> 'stripe-giropay'
        AND CASE WHEN provider_id = 'manual' THEN EXISTS (SELECT 1 FROM brand WHERE payment_instructions IS NOT NULL)
          ELSE $1 OR provider_id NOT LIKE 'stripe%' END) AS payment`

export default class ReadinessService extends BaseService {
  async retrieve(id: string): Promise<Readiness> {
    const [found] = await this.listOf([id])
    if (!found) throw recordNotFound("product", id)
    return { buyable: found.buyable, problems: found.problems }
  }

  /** Without ids, lists the published products that nobody can buy, newest first. */
  async listAndCount({
    id,
    limit,
    offset,
  }: {
    id?: string | string[]
    limit: number
    offset: number
  }): Promise<[ReadyProduct[], number]> {
    if (id) return this.listOf([id].flat()).then((found) => [found, found.length])
    const unbuyable: { id: string; count: number }[] = await this.activeManager_.query(
      `SELECT id, count(*) OVER ()::int FROM product WHERE ${IS_UNBUYABLE_SQL} AND ($1::text IS NULL OR store_id = $1) ORDER BY id DESC LIMIT $2 OFFSET $3`,
      [actingStoreId(), limit, offset],
    )
    return [await this.listOf(unbuyable.map(idOf)), unbuyable[0]?.count ?? 0]
  }

  async checklist(): Promise<Checklist> {
    const storeId = actingStoreId()
    const { stripe, shop, smtpUrl } = settings()
    if (storeId) return (await this.activeManager_.query(STORE_CHECKLIST_SQL, [storeId]))[0]
    const [{ region, payment }] = await this.activeManager_.query(MARKETPLACE_CHECKLIST_SQL, [
      Boolean(stripe && (stripe.publishableKey || !shop)),
    ])
    return { region, mail: Boolean(smtpUrl), payment }
  }

  private async listOf(ids: string[]): Promise<ReadyProduct[]> {
    const storeId = actingStoreId()
    const states: ProductState[] = await asSystem(
      "staff cannot see whom the marketplace's price lists are for",
      () =>
        this.activeManager_.query(
          `${PRODUCT_STATES_SQL} AND product.id = ANY($1) AND ($2::text IS NULL OR product.store_id = $2) ORDER BY product.id DESC`,
          [ids, storeId],
        ),
    )
    return states.map((state) => ({ id: state.id, title: state.title, ...readinessOf(state) }))
  }
}

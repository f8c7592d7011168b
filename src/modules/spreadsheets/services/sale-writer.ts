import { insertRows, updateRows } from "../../../platform/database/bulk"
import { newId } from "../../../platform/database/ids"
import { BaseService } from "../../../services/support/base-service"
import { SALE_LIST, type ProductChange, type Row, type Sale } from "../catalogue"

/** Stores an import's sale prices in price lists, one for each store and period. */
export default class SaleWriterService extends BaseService {
  async write(changes: ProductChange[]): Promise<void> {
    const manager = this.activeManager_
    const ended = changes.flatMap(({ variants }) =>
      variants.flatMap(({ ended_sales }) => ended_sales),
    )
    await updateRows(
      manager,
      "money_amount",
      ended.map((id) => ({ id, deleted_at: new Date() })),
    )

    const lists = new Map<string, string>()
    const prices: Row[] = []
    const links: Row[] = []
    for (const { store_id, variants } of changes) {
      for (const { id: variant_id, sales } of variants) {
        for (const sale of sales) {
          const key = JSON.stringify([store_id, sale.starts_at, sale.ends_at])
          const price_list_id = lists.get(key) ?? (await this.listFor(store_id, sale))
          lists.set(key, price_list_id)
          const [id, { currency_code, region_id, amount }] = [newId("ma"), sale]
          prices.push({ id, price_list_id, currency_code, region_id, amount })
          links.push({ id: newId("pvma"), money_amount_id: id, variant_id })
        }
      }
    }
    await insertRows(manager, "money_amount", prices)
    await insertRows(manager, "product_variant_money_amount", links)
  }

  private async listFor(store_id: string | null, { starts_at, ends_at }: Sale): Promise<string> {
    const [found] = await this.activeManager_.query(
      `SELECT id FROM price_list WHERE name = $1 AND status = 'active' AND deleted_at IS NULL
       AND (store_id, starts_at, ends_at) IS NOT DISTINCT FROM ($2::varchar, $3::timestamptz, $4::timestamptz)`,
      [SALE_LIST, store_id, starts_at, ends_at],
    )
    if (found) return found.id
    const id = newId("pl")
    const description = "Imports keep these prices up to date. Rename the list to keep it as it is."
    await insertRows(this.activeManager_, "price_list", [
      {
        id,
        name: SALE_LIST,
        description,
        type: "sale",
        status: "active",
        store_id,
        starts_at,
        ends_at,
      },
    ])
    return id
  }
}

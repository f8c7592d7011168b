import { asSystem } from "../../../access/actor"
import { OPEN_CATEGORIES } from "../../../access/categories"
import { ACTING_STORE } from "../../../access/table-rules"
import { SALE_LIST, type Reference, type StoredProduct } from "../catalogue"
import { BaseService } from "../../../services/support/base-service"

const PAGE = 500

const LIVE = "deleted_at IS NULL"

const PRODUCTS = `
  SELECT product.*,
    (SELECT value FROM product_type WHERE id = type_id) AS type,
    (SELECT jsonb_build_object('name', name, 'type', type) FROM product_shipping_profile
     JOIN shipping_profile profile ON profile.id = profile_id WHERE product_id = product.id LIMIT 1) AS profile,
    ARRAY(SELECT value FROM product_tags JOIN product_tag tag ON tag.id = product_tag_id
          WHERE product_id = product.id ORDER BY value) AS tags,
    ARRAY(SELECT url FROM product_images JOIN image ON image.id = image_id
          WHERE product_id = product.id ORDER BY image.created_at, image.id) AS images,
    ARRAY(SELECT jsonb_build_object('id', id, 'title', title) FROM product_option
          WHERE product_id = product.id AND ${LIVE} ORDER BY created_at, id) AS options,
    ARRAY(SELECT channel.id FROM product_sales_channel link JOIN sales_channel channel ON channel.id = sales_channel_id
          WHERE link.product_id = product.id AND channel.${LIVE} ORDER BY 1) AS channel_ids,
    ARRAY(SELECT product_category_id FROM product_category_product WHERE product_id = product.id ORDER BY 1) AS category_ids
  FROM product WHERE id = ANY($1) AND ${LIVE} ORDER BY array_position($1, id)`

const VARIANTS = `
  SELECT variant.*,
    ARRAY(SELECT jsonb_build_object('id', id, 'option_id', option_id, 'value', value)
          FROM product_option_value WHERE variant_id = variant.id AND ${LIVE}) AS "values",
    ARRAY(SELECT to_jsonb(price) FROM product_variant_money_amount link
          JOIN money_amount price ON price.id = money_amount_id
          WHERE link.variant_id = variant.id AND price.${LIVE}
            AND num_nonnulls(price_list_id, min_quantity, max_quantity) = 0 ORDER BY price.id) AS prices
  FROM product_variant variant WHERE product_id = ANY($1) AND ${LIVE} ORDER BY variant_rank, id`

const SALES = `
  WITH list AS MATERIALIZED (SELECT * FROM price_list WHERE name = $2 AND status = 'active' AND ${LIVE} AND (store_id = ANY($1) OR store_id IS NULL))
  SELECT price.id, variant_id, list.store_id, currency_code, amount, starts_at, ends_at
  FROM list JOIN money_amount price ON price_list_id = list.id JOIN product_variant_money_amount ON money_amount_id = price.id
  WHERE price.${LIVE}`

/** Reads many products at once for an import or export, which Medusa's services are too slow for. */
export default class CatalogueReaderService extends BaseService {
  async reference(): Promise<Reference> {
    const all = (sql: string): Promise<never[]> => this.activeManager_.query(sql)
    return {
      currencies: await all("SELECT code, symbol, symbol_native FROM currency"),
      regions: await all(`SELECT id, name, currency_code FROM region WHERE ${LIVE}`),
      collections: await all(
        `SELECT id, title AS name, handle FROM product_collection WHERE ${LIVE}`,
      ),
      categories: await all(
        `SELECT id, name, handle, id NOT IN (${OPEN_CATEGORIES}) AND ${ACTING_STORE} IS NOT NULL AS is_closed FROM product_category`,
      ),
      channels: await all(`SELECT id, name, description FROM sales_channel WHERE ${LIVE}`),
    }
  }

  /** The store's products that have one of these as a handle, but for its zeros as a SKU or barcode, or as a title. */
  async idsMatching(
    storeId: string | null,
    handles: string[],
    codes: string[],
    titles: string[],
  ): Promise<string[]> {
    const inStore = `${LIVE} AND (store_id = $1 OR ($1 IS NULL AND store_id IS NULL))`
    const rows: { id: string }[] = await this.activeManager_.query(
      `SELECT id FROM product WHERE ${inStore} AND (handle = ANY($2) OR imported_handle = ANY($2) OR title = ANY($4))
       UNION SELECT product_id FROM product_variant WHERE ${inStore} AND (ltrim(sku, '0') = ANY($3) OR ltrim(barcode, '0') = ANY($3))`,
      [storeId, handles, codes.map((code) => code.replace(/^0+/, "")), titles],
    )
    return rows.map(({ id }) => id)
  }

  /** Those of the ids that a product or a variant of any store has. */
  async existing(ids: string[]): Promise<Set<string>> {
    const rows: { id: string }[] = await asSystem(
      "another store's id is a fault, and another shop's is not",
      () =>
        this.activeManager_.query(
          `SELECT id FROM product WHERE id = ANY($1) AND ${LIVE} UNION SELECT id FROM product_variant WHERE id = ANY($1) AND ${LIVE}`,
          [ids],
        ),
    )
    return new Set(rows.map(({ id }) => id))
  }

  /** Those of the variants that were ordered in the last 90 days. */
  async soldLately(ids: string[]): Promise<Set<string>> {
    const rows: { id: string }[] = await this.activeManager_.query(
      "SELECT DISTINCT variant_id AS id FROM line_item WHERE variant_id = ANY($1) AND order_id IS NOT NULL AND created_at > now() - interval '90 days'",
      [ids],
    )
    return new Set(rows.map(({ id }) => id))
  }

  /** In the order of the ids. For staff, another store's are left out. */
  async products(ids: string[]): Promise<StoredProduct[]> {
    const products = new Map<unknown, StoredProduct>()
    for (let from = 0; from < ids.length; from += PAGE) {
      const page = [ids.slice(from, from + PAGE)]
      for (const product of await this.activeManager_.query(PRODUCTS, page)) {
        products.set(product.id, { ...product, variants: [] })
      }
      for (const variant of await this.activeManager_.query(VARIANTS, page)) {
        products.get(variant.product_id)?.variants.push({ ...variant, sales: [] })
      }
    }
    return [...products.values()]
  }

  /** Gives the variants the sale prices that imports have made for them. */
  async addSales(products: StoredProduct[]): Promise<void> {
    const variants = new Map(
      products.flatMap((product) => product.variants).map((variant) => [variant.id, variant]),
    )
    const stores = [...new Set(products.map(({ store_id }) => store_id))]
    for (const sale of variants.size
      ? await this.activeManager_.query(SALES, [stores, SALE_LIST])
      : []) {
      const variant = variants.get(sale.variant_id)
      if (variant?.store_id === sale.store_id) variant?.sales.push(sale)
    }
  }
}

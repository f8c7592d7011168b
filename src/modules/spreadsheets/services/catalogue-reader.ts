import { actingStoreId, asSystem } from "../../../access/actor"
import { OPEN_CATEGORIES } from "../../../access/categories"
import { ACTING_STORE } from "../../../access/table-rules"
import { timeZoneOf } from "../../../services/support/time-zones"
import { SALE_LIST, type Reference, type StoredProduct } from "../catalogue"
import { BaseService } from "../../../services/support/base-service"

const PAGE_SIZE = 500

const NOT_DELETED = "deleted_at IS NULL"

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
          WHERE product_id = product.id AND ${NOT_DELETED} ORDER BY created_at, id) AS options,
    ARRAY(SELECT channel.id FROM product_sales_channel link JOIN sales_channel channel ON channel.id = sales_channel_id
          WHERE link.product_id = product.id AND channel.${NOT_DELETED} ORDER BY 1) AS channel_ids,
    ARRAY(SELECT product_category_id FROM product_category_product WHERE product_id = product.id ORDER BY 1) AS category_ids
  FROM product WHERE id = ANY($1) AND ${NOT_DELETED} ORDER BY array_position($1, id)`

const VARIANTS = `
  SELECT variant.*,
    ARRAY(SELECT jsonb_build_object('id', id, 'option_id', option_id, 'value', value)
          FROM product_option_value WHERE variant_id = variant.id AND ${NOT_DELETED}) AS "values",
    ARRAY(SELECT to_jsonb(price) FROM product_variant_money_amount link
          JOIN money_amount price ON price.id = money_amount_id
          WHERE link.variant_id = variant.id AND price.${NOT_DELETED}
            AND num_nonnulls(price_list_id, min_quantity, max_quantity) = 0 ORDER BY price.id) AS prices
  FROM product_variant variant WHERE product_id = ANY($1) AND ${NOT_DELETED} ORDER BY variant_rank, id`

const SALES = `
  WITH list AS MATERIALIZED (SELECT * FROM price_list WHERE name = $2 AND status = 'active' AND ${NOT_DELETED} AND (store_id = ANY($1) OR store_id IS NULL))
  SELECT price.id, variant_id, list.store_id, currency_code, region_id, amount, starts_at, ends_at
  FROM list JOIN money_amount price ON price_list_id = list.id JOIN product_variant_money_amount ON money_amount_id = price.id
  WHERE price.${NOT_DELETED}`

/** Reads products in bulk for an import or an export. Medusa's services are too slow for that. */
export default class CatalogueReaderService extends BaseService {
  async reference(): Promise<Reference> {
    const all = (sql: string): Promise<never[]> => this.activeManager_.query(sql)
    return {
      currencies: await all("SELECT code, symbol, symbol_native FROM currency"),
      regions:
        await all(`SELECT id, name, currency_code, includes_tax AND currency_code NOT IN (SELECT code FROM currency WHERE includes_tax) AS needs_own_price
         FROM region WHERE ${NOT_DELETED}`),
      collections: await all(
        `SELECT id, title AS name, handle FROM product_collection WHERE ${NOT_DELETED}`,
      ),
      categories: await all(
        `SELECT id, name, handle, id NOT IN (${OPEN_CATEGORIES}) AND ${ACTING_STORE} IS NOT NULL AS is_closed FROM product_category`,
      ),
      channels: await all(`SELECT id, name, description FROM sales_channel WHERE ${NOT_DELETED}`),
      time_zone: await timeZoneOf(this.activeManager_, actingStoreId()),
    }
  }

  /**
   * The ids of the store's products that have one of the handles, codes or titles. SKUs and
   * barcodes are compared without leading zeros.
   */
  async idsMatching(
    storeId: string | null,
    handles: string[],
    codes: string[],
    titles: string[],
  ): Promise<string[]> {
    const inStore = `${NOT_DELETED} AND (store_id = $1 OR ($1 IS NULL AND store_id IS NULL))`
    const rows: { id: string }[] = await this.activeManager_.query(
      `SELECT id FROM product WHERE ${inStore} AND (handle = ANY($2) OR imported_handle = ANY($2) OR title = ANY($4))
       UNION SELECT product_id FROM product_variant WHERE ${inStore} AND (ltrim(sku, '0') = ANY($3) OR ltrim(barcode, '0') = ANY($3))`,
      [storeId, handles, codes.map((code) => code.replace(/^0+/, "")), titles],
    )
    return rows.map(({ id }) => id)
  }

  /** Which of the ids belong to a product or a variant of any store. */
  async existing(ids: string[]): Promise<Set<string>> {
    const rows: { id: string }[] = await asSystem(
      "another store's id is a fault, and another shop's is not",
      () =>
        this.activeManager_.query(
          `SELECT id FROM product WHERE id = ANY($1) AND ${NOT_DELETED} UNION SELECT id FROM product_variant WHERE id = ANY($1) AND ${NOT_DELETED}`,
          [ids],
        ),
    )
    return new Set(rows.map(({ id }) => id))
  }

  /** Which of the variants were ordered in the last 90 days. */
  async soldLately(ids: string[]): Promise<Set<string>> {
    const rows: { id: string }[] = await this.activeManager_.query(
      "SELECT DISTINCT variant_id AS id FROM line_item WHERE variant_id = ANY($1) AND order_id IS NOT NULL AND created_at > now() - interval '90 days'",
      [ids],
    )
    return new Set(rows.map(({ id }) => id))
  }

  /** Reads products in the order of the ids. Staff do not get another store's products. */
  async products(ids: string[]): Promise<StoredProduct[]> {
    const products = new Map<unknown, StoredProduct>()
    for (let from = 0; from < ids.length; from += PAGE_SIZE) {
      const page = [ids.slice(from, from + PAGE_SIZE)]
      for (const product of await this.activeManager_.query(PRODUCTS, page)) {
        products.set(product.id, { ...product, variants: [] })
      }
      for (const variant of await this.activeManager_.query(VARIANTS, page)) {
        products.get(variant.product_id)?.variants.push({ ...variant, sales: [] })
      }
    }
    return [...products.values()]
  }

  /** Adds to each variant the sale prices that earlier imports created for it. */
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

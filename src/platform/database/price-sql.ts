import { many, one } from "./json-sql"

/** The `PriceRow`s of the row `variant`, with these columns of each `price` and its `list`. */
export const priceRows = (priceColumns: string, listColumns: string): string =>
  many(`
    SELECT ${priceColumns},
      CASE WHEN price_list_id IS NOT NULL THEN ${one(`
        SELECT ${listColumns} FROM price_list list
        WHERE list.id = price_list_id AND list.deleted_at IS NULL`)} END AS price_list,
      CASE WHEN price_list_id IS NOT NULL THEN ARRAY(
        SELECT customer_group_id FROM price_list_customer_groups WHERE price_list_id = price.price_list_id) END AS group_ids,
      price.currency_code IN (SELECT code FROM currency WHERE includes_tax)
        OR coalesce(price.region_id IN (SELECT id FROM region WHERE includes_tax AND deleted_at IS NULL), false) AS includes_tax
    FROM product_variant_money_amount link JOIN money_amount price ON price.id = money_amount_id
    WHERE link.variant_id = variant.id AND price.deleted_at IS NULL`)

/** The tax rates that replace a region's for the row `product`, with these columns of each `rate`. */
export const productRates = (columns: string, regionId: string): string =>
  many(`
    SELECT ${columns} FROM tax_rate rate WHERE rate.region_id = ${regionId} AND rate.id IN (
      SELECT rate_id FROM product_tax_rate WHERE product_id = product.id
      UNION ALL SELECT rate_id FROM product_type_tax_rate WHERE product_type_id = product.type_id)
    ORDER BY rate.id`)

// The prices in a sale. A sale by percentage stores ordinary prices, which follow the regular ones.
import type { EntityManager } from "typeorm"
import { asSystem } from "../../access/actor"
import { insertRows, updateRows } from "../../platform/database/bulk"
import { newId } from "../../platform/database/ids"
import type { SalePriceChange } from "../../types/offers"

/** The tables and conditions for the prices of variants that are not deleted. */
export const VARIANT_PRICES = `
  product_variant variant JOIN product_variant_money_amount link ON link.variant_id = variant.id
  JOIN money_amount price ON price.id = link.money_amount_id AND price.deleted_at IS NULL AND variant.deleted_at IS NULL`

export const IS_FOR_ANY_QUANTITY =
  "coalesce(price.min_quantity, 0) <= 1 AND price.max_quantity IS NULL"

/** Selects the prices that the percentage of the row `list` gives the products whose ids are in an SQL array. */
const reducedPricesSql = (productIds: string): string => `
  SELECT variant.id AS variant_id, price.currency_code, price.region_id,
    round(price.amount * (100 - list.markethall_percentage) / 100)::int AS amount
  FROM ${VARIANT_PRICES}
  WHERE variant.product_id = ANY(${productIds}) AND price.price_list_id IS NULL AND ${IS_FOR_ANY_QUANTITY}`

/**
 * An SQL condition: the row `list` has exactly the prices that its percentage gives the products. Medusa's
 * routes can change a list's prices, and the percentage then no longer describes them.
 */
export function followsPercentageSql(productIds: string): string {
  const reduced = reducedPricesSql(productIds)
  const stored = `
    SELECT variant.id, price.currency_code, price.region_id, CASE WHEN ${IS_FOR_ANY_QUANTITY} THEN price.amount END
    FROM ${VARIANT_PRICES} WHERE variant.product_id = ANY(${productIds}) AND price.price_list_id = list.id`
  return `NOT EXISTS ((${reduced} EXCEPT ${stored}) UNION ALL (${stored} EXCEPT ${reduced}))`
}

async function insertPrices(
  manager: EntityManager,
  listId: string,
  prices: SalePriceChange[],
): Promise<void> {
  const rows = prices.map((price) => ({ ...price, id: newId("ma") }))
  await insertRows(
    manager,
    "money_amount",
    rows.map(({ id, currency_code, region_id, amount }) => ({
      id,
      currency_code,
      region_id,
      amount,
      price_list_id: listId,
    })),
  )
  await insertRows(
    manager,
    "product_variant_money_amount",
    rows.map(({ id, variant_id }) => ({ id: newId("pvma"), money_amount_id: id, variant_id })),
  )
}

export async function removeFromSale(
  manager: EntityManager,
  listId: string,
  productIds: string[],
): Promise<void> {
  await manager.query(
    `UPDATE money_amount SET deleted_at = now() WHERE id IN (
       SELECT price.id FROM ${VARIANT_PRICES} WHERE price.price_list_id = $1 AND variant.product_id = ANY($2))`,
    [listId, productIds],
  )
}

/** Replaces the products' prices in a sale by those that the sale's percentage gives. */
export async function applyPercentage(
  manager: EntityManager,
  listId: string,
  productIds: string[],
): Promise<void> {
  await removeFromSale(manager, listId, productIds)
  const prices = await manager.query(
    `SELECT reduced.* FROM price_list list, LATERAL (${reducedPricesSql("$2")}) reduced WHERE list.id = $1`,
    [listId, productIds],
  )
  await insertPrices(manager, listId, prices)
}

/** Sets or removes single prices of a sale. Prices for quantities stay as they are. */
export async function changeSalePrices(
  manager: EntityManager,
  listId: string,
  changes: SalePriceChange[],
): Promise<void> {
  const keyOf = ({ variant_id, region_id, currency_code }: SalePriceChange): string =>
    `${variant_id} ${region_id ?? currency_code}`
  const wanted = new Map(changes.map((change) => [keyOf(change), change]))
  const stored: (SalePriceChange & { id: string })[] = await manager.query(
    `SELECT price.id, link.variant_id, price.region_id, price.currency_code FROM ${VARIANT_PRICES}
     WHERE price.price_list_id = $1 AND variant.id = ANY($2) AND ${IS_FOR_ANY_QUANTITY}`,
    [listId, changes.map(({ variant_id }) => variant_id)],
  )
  const updates = stored.flatMap((price) => {
    const amount = wanted.get(keyOf(price))?.amount
    if (amount === undefined) return []
    return { id: price.id, ...(amount === null ? { deleted_at: new Date() } : { amount }) }
  })
  await updateRows(manager, "money_amount", updates)

  for (const price of stored) wanted.delete(keyOf(price))
  const regions: { id: string; currency_code: string }[] = await manager.query(
    "SELECT id, currency_code FROM region",
  )
  const added = [...wanted.values()]
    .filter(({ amount }) => amount !== null)
    .map((price) => ({
      ...price,
      currency_code:
        regions.find(({ id }) => id === price.region_id)?.currency_code ?? price.currency_code,
    }))
  await insertPrices(manager, listId, added)
}

interface ProductInSale {
  list_id: string
  product_id: string
}

const FOLLOWING_SQL = `
  SELECT list.id AS list_id, member.product_id FROM (
    SELECT DISTINCT price.price_list_id, variant.product_id FROM ${VARIANT_PRICES}
    WHERE variant.product_id = ANY($1) AND price.price_list_id IS NOT NULL) member
  JOIN price_list list ON list.id = member.price_list_id
  WHERE list.markethall_percentage IS NOT NULL AND list.deleted_at IS NULL AND coalesce(list.ends_at > now(), true)
    AND ${followsPercentageSql("ARRAY[member.product_id]")}`

/** Runs a write of products, and then brings their sales by percentage in line with their new prices. */
export async function keepingPercentages<T>(
  manager: EntityManager,
  productIds: string[],
  write: () => Promise<T>,
): Promise<T> {
  const following = (): Promise<ProductInSale[]> => manager.query(FOLLOWING_SQL, [productIds])
  const before = productIds.length ? await following() : []
  const result = await write()
  if (!before.length) return result

  const keyOf = ({ list_id, product_id }: ProductInSale): string => `${list_id} ${product_id}`
  const unchanged = new Set((await following()).map(keyOf))
  for (const { list_id, product_id } of before.filter((each) => !unchanged.has(keyOf(each)))) {
    await asSystem("the marketplace's sales follow a store's prices too", () =>
      applyPercentage(manager, list_id, [product_id]),
    )
  }
  return result
}

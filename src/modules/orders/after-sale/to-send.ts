// What goes into an order's next parcel: the rest of its own lines, and its waiting replacements.
import type { EntityManager } from "typeorm"
import { one } from "../../../platform/database/json-sql"
import type { ContactAddress, ShippingState } from "../../../types/after-sale"
import { NEEDS_PARCEL } from "../checkout/delivery"
import { problemsOf } from "./address-problems"
import { isOpenForShippingSql, isWaitingReplacementSql } from "./to-ship"

export interface ParcelLine {
  order_id: string
  title: string
  description: string | null
  sku: string | null
  quantity: number
  is_replacement: boolean
  /** Where the line goes. A claim or a swap can have its own address. */
  address: ContactAddress | null
}

/** Selects `ParcelLine`s from `units`, a query for `(order_id, line_id, quantity, address_id)`. */
const parcelLines = (units: string): string => `
  SELECT units.order_id, line.title, line.description, units.quantity::int, line.order_id IS NULL AS is_replacement,
    coalesce(line.variant_sku, (SELECT sku FROM product_variant WHERE id = line.variant_id)) AS sku,
    ${one(`
      SELECT first_name, last_name, company, address_1, address_2, postal_code, city, province, country_code, phone
      FROM address WHERE id = units.address_id`)} AS address
  FROM (${units}) units (order_id, line_id, quantity, address_id) JOIN line_item line ON line.id = units.line_id
  WHERE units.quantity > 0 AND ${NEEDS_PARCEL} ORDER BY is_replacement, line.id`

const UNSHIPPED = "line.quantity - coalesce(line.shipped_quantity, 0)"

const unshippedReplacements = (table: "claim_order" | "swap", isWaiting: string): string => `
  SELECT sold.id, line.id, ${UNSHIPPED}, coalesce(cause.shipping_address_id, sold.shipping_address_id)
  FROM "order" sold JOIN ${table} cause ON cause.order_id = sold.id JOIN line_item line ON line.${table}_id = cause.id
  WHERE sold.id = ANY($1) AND NOT line.is_return AND ${isWaiting}`

const TO_SEND = parcelLines(`
  SELECT sold.id, line.id, ${UNSHIPPED} - coalesce(settlement.units_withdrawn, 0), sold.shipping_address_id
  FROM "order" sold JOIN line_item line ON line.order_id = sold.id LEFT JOIN settlement ON settlement.id = line.id
  WHERE sold.id = ANY($1) AND ${isOpenForShippingSql("sold")}
  UNION ALL ${unshippedReplacements("claim_order", isWaitingReplacementSql("cause"))}
  UNION ALL ${unshippedReplacements("swap", "cause.confirmed_at IS NOT NULL AND cause.canceled_at IS NULL")}`)

/**
 * Selects the shipped fulfillments of the order in `$1`, and of its claims and swaps. Fulfillments that were
 * shipped together have the first one's id in `metadata.shipped_with`, and so share a `parcel_id`.
 */
const SHIPPED = `
  SELECT parcel.id, parcel.shipped_at, coalesce(parcel.metadata ->> 'shipped_with', parcel.id) AS parcel_id,
    coalesce(claim.shipping_address_id, swap.shipping_address_id, sold.shipping_address_id) AS address_id
  FROM "order" sold LEFT JOIN LATERAL (
    SELECT * FROM fulfillment WHERE order_id = sold.id
    UNION ALL SELECT * FROM fulfillment WHERE claim_order_id IN (SELECT id FROM claim_order WHERE order_id = sold.id)
    UNION ALL SELECT * FROM fulfillment WHERE swap_id IN (SELECT id FROM swap WHERE order_id = sold.id)) parcel ON true
  LEFT JOIN claim_order claim ON claim.id = parcel.claim_order_id LEFT JOIN swap ON swap.id = parcel.swap_id
  WHERE sold.id = $1 AND parcel.shipped_at IS NOT NULL`

const LAST_PARCEL = parcelLines(`
  WITH shipped AS (${SHIPPED})
  SELECT $1::varchar, item_id, sum(quantity), address_id FROM fulfillment_item JOIN shipped ON shipped.id = fulfillment_id
  WHERE parcel_id = (SELECT parcel_id FROM shipped ORDER BY shipped_at DESC LIMIT 1) GROUP BY item_id, address_id`)

/** The order's other fulfillments that went into the parcel of the fulfillment `firstId`. */
export const shippedWith = (
  manager: EntityManager,
  orderId: string,
  firstId: string,
): Promise<{ id: string }[]> =>
  manager.query(
    `SELECT id FROM (${SHIPPED}) shipped WHERE parcel_id = $2 AND id <> $2 ORDER BY id`,
    [orderId, firstId],
  )

export const linesToSend = (manager: EntityManager, orderIds: string[]): Promise<ParcelLine[]> =>
  manager.query(TO_SEND, [orderIds])

/** The lines of the parcel that an order shipped last. */
export const lastParcelOf = (manager: EntityManager, orderId: string): Promise<ParcelLine[]> =>
  manager.query(LAST_PARCEL, [orderId])

/** The shipping state of an order that has these lines left to send. */
export const shippingStateOf = (lines: ParcelLine[]): ShippingState => ({
  has_replacement_to_ship: lines.some(({ is_replacement }) => is_replacement),
  address_problems:
    lines.map(({ address }) => problemsOf(address)).find(({ length }) => length) ?? [],
})

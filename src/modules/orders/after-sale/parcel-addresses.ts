import type { EntityManager } from "typeorm"
import { one } from "../../../platform/database/json-sql"
import { ADDRESS_PARTS, type ParcelAddress } from "../../../types/after-sale"
import { NEEDS_PARCEL } from "../checkout/delivery"

/** A parcel went to the address that the next change replaced, or else to its order's present address. */
const PARCEL_ADDRESSES = `
  SELECT parcel.id AS fulfillment_id, sold.id AS order_id, coalesce(
    (SELECT old_address::jsonb FROM markethall_address_change
      WHERE order_id = sold.id AND field = 'shipping_address' AND created_at > parcel.shipped_at
      ORDER BY created_at, id LIMIT 1),
    ${one(`SELECT ${ADDRESS_PARTS.join(", ")} FROM address WHERE id = sold.shipping_address_id`)}::jsonb) AS address
  FROM "order" sold JOIN fulfillment parcel ON parcel.order_id = sold.id
  WHERE (sold.id = $1 OR sold.parent_order_id = $1) AND parcel.shipped_at IS NOT NULL AND EXISTS (
    SELECT 1 FROM fulfillment_item JOIN line_item line ON line.id = item_id
    WHERE fulfillment_id = parcel.id AND ${NEEDS_PARCEL})
  ORDER BY parcel.shipped_at, parcel.id`

/** Where each shipped parcel of a purchase went. Replacements are not included. */
export const parcelAddressesOf = (
  manager: EntityManager,
  purchaseId: string,
): Promise<ParcelAddress[]> => manager.query(PARCEL_ADDRESSES, [purchaseId])

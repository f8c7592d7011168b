import type { EntityManager } from "typeorm"
import { isoTime, many } from "../../../platform/database/json-sql"
import type { Replacement } from "../../../types/storefront-orders"

const ORDERS = `SELECT id FROM "order" WHERE $1 IN (id, parent_order_id)`

const TRACKING_LINKS = many(`
  SELECT id, url, tracking_number, json_build_object('carrier', metadata -> 'carrier') AS metadata
  FROM tracking_link WHERE fulfillment_id = parcel.id AND deleted_at IS NULL ORDER BY id`)

const replacementsIn = (table: "claim_order" | "swap", condition: string): string => `
  SELECT id, order_id, created_at,
    ${many(`
      SELECT id, title, description, quantity FROM line_item
      WHERE ${table}_id = cause.id AND NOT is_return ORDER BY id`)} AS items,
    ${many(`
      SELECT id, ${isoTime("shipped_at")} AS shipped_at, ${TRACKING_LINKS} AS tracking_links
      FROM fulfillment parcel
      WHERE ${table}_id = cause.id AND shipped_at IS NOT NULL AND canceled_at IS NULL ORDER BY id`)} AS shipments
  FROM ${table} cause WHERE order_id IN (${ORDERS}) AND canceled_at IS NULL AND ${condition}`

const REPLACEMENTS = `
  SELECT id, order_id, items, shipments FROM (
    ${replacementsIn("claim_order", "type = 'replace'")}
    UNION ALL ${replacementsIn("swap", "confirmed_at IS NOT NULL")}) replacement
  ORDER BY created_at`

/** The goods that are sent for a purchase's claims and confirmed swaps, oldest first. */
export const replacementsOf = (
  manager: EntityManager,
  purchaseId: string,
): Promise<Replacement[]> => manager.query(REPLACEMENTS, [purchaseId])

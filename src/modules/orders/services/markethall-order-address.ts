import type { Address, Order } from "@medusajs/medusa"
import { newId } from "../../../platform/database/ids"
import { BaseService } from "../../../services/support/base-service"
import {
  ADDRESS_FIELDS,
  ADDRESS_PARTS,
  type AddressChange,
  type AddressField,
  type ContactAddress,
} from "../../../types/after-sale"
import { assertUsableChange } from "../after-sale/address-problems"
import { placeOf } from "../after-sale/purchase-loading"
import { refusal } from "../refusals"

type Given = ContactAddress & { metadata?: Record<string, unknown> | null }
export type AddressUpdate = Partial<Record<AddressField, Given | null>> & {
  no_notification?: boolean
}

/** The parts that an address has or that a request names, without ids and times. */
function partsOf(address: Given): ContactAddress {
  const named = ADDRESS_PARTS.filter((part) => address[part] !== undefined)
  const parts: ContactAddress = Object.fromEntries(named.map((part) => [part, address[part]]))
  if (parts.country_code) parts.country_code = parts.country_code.toLowerCase()
  return parts
}

const isSame = (a: ContactAddress | null, b: ContactAddress): boolean =>
  ADDRESS_PARTS.every((part) => (a?.[part] ?? "") === (b[part] ?? ""))

/** Changes the addresses of a purchase and of its store orders together, and records each change. */
export default class MarkethallOrderAddressService extends BaseService {
  /** `orderId` is the purchase or one of its store orders. Call this inside `PurchaseService.change`. */
  async change(orderId: string, purchaseId: string, update: AddressUpdate): Promise<void> {
    if (!ADDRESS_FIELDS.some((field) => update[field])) return
    const orders = await this.activeManager_.find<Order>("Order", {
      where: [{ id: purchaseId }, { parent_order_id: purchaseId }],
      relations: { shipping_address: true, billing_address: true },
      order: { display_id: "ASC" },
    })
    const open = orders.filter(({ status }) => status !== "canceled")
    const named = open.find(({ id }) => id === orderId)
    if (!named) throw refusal("order_canceled")

    const fields: AddressField[] = []
    for (const field of ADDRESS_FIELDS) {
      const given = update[field]
      if (!given) continue
      const address = await this.checked(named, field, partsOf(given))
      const outdated = open.filter((order) => !isSame(order[field], address))
      for (const order of outdated) await this.record(order, field, address)
      for (const order of given.metadata ? open : outdated) {
        const metadata = given.metadata
          ? { ...order[field]?.metadata, ...given.metadata }
          : order[field]?.metadata
        await this.replace(order, field, { ...address, metadata })
      }
      if (outdated.length) fields.push(field)
    }
    const no_notification = update.no_notification ?? named.no_notification
    if (fields.length)
      await this.emit("order.address_changed", { id: purchaseId, fields, no_notification })
  }

  /** An order's address changes, oldest first. */
  async history(orderId: string): Promise<AddressChange[]> {
    await placeOf(this.activeManager_, orderId)
    return this.activeManager_.query(
      `SELECT id, created_at, field, old_address, new_address FROM markethall_address_change
       WHERE order_id = $1 ORDER BY created_at, id`,
      [orderId],
    )
  }

  /** Returns the order's address with the change applied. */
  private async checked(
    order: Order,
    field: AddressField,
    change: ContactAddress,
  ): Promise<ContactAddress> {
    const before = order[field] ? partsOf(order[field]) : null
    const address = { ...before, ...change }
    if (before && isSame(before, address)) return address
    assertUsableChange(field, before, change)
    const { country_code: iso_2 } = address
    const isInRegion =
      iso_2 &&
      (iso_2 === before?.country_code ||
        (await this.activeManager_.existsBy("Country", { iso_2, region_id: order.region_id })))
    if (!isInRegion)
      throw refusal("address_country_not_in_region", { field: `${field}.country_code` })
    return address
  }

  private async record(order: Order, field: AddressField, address: ContactAddress): Promise<void> {
    await this.activeManager_.query(
      "INSERT INTO markethall_address_change (id, order_id, field, old_address, new_address) VALUES ($1, $2, $3, $4, $5)",
      [newId("addrchange"), order.id, field, order[field] ? partsOf(order[field]) : null, address],
    )
  }

  /**
   * Gives the order a new row, because the old row can also be its other address, or that of a
   * replacement that has been sent. Replacements that still wait follow the order.
   */
  private async replace(order: Order, field: AddressField, address: Given): Promise<void> {
    const addresses = this.activeManager_.getRepository<Address>("Address")
    const { id } = await addresses.save(addresses.create(address as Address))
    await this.activeManager_.update("Order", order.id, { [`${field}_id`]: id })
    if (field !== "shipping_address") return
    for (const table of ["claim_order", "swap"]) {
      await this.activeManager_.query(
        `UPDATE ${table} SET shipping_address_id = $3
         WHERE order_id = $1 AND shipping_address_id IS NOT DISTINCT FROM $2 AND fulfillment_status <> 'shipped'`,
        [order.id, order.shipping_address_id, id],
      )
    }
  }
}

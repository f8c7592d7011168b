import type { Address, Order } from "@medusajs/medusa"
import { asSystem } from "../../../access/actor"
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
import { parcelAddressesOf } from "../after-sale/parcel-addresses"
import { placeOf } from "../after-sale/purchase-loading"
import { linesToSend } from "../after-sale/to-send"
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

/**
 * Changes the addresses of a purchase and of its store orders together, and records each change.
 * A store order that has shipped in full keeps its delivery address.
 */
export default class MarkethallOrderAddressService extends BaseService {
  /** `orderId` is the purchase or one of its store orders. Call this inside `PurchaseService.change`. */
  async change(orderId: string, purchaseId: string, update: AddressUpdate): Promise<void> {
    if (!ADDRESS_FIELDS.some((field) => update[field])) return
    const orders = await this.ordersOf(purchaseId)
    const open = orders.filter(({ status }) => status !== "canceled")
    const named = open.find(({ id }) => id === orderId)
    if (!named) throw refusal("order_canceled")

    const purchase = orders.find(({ id }) => id === purchaseId) ?? named
    const shipped_order_ids = await this.shippedInFull(purchaseId)
    const unshipped = open.filter(({ id }) => id === purchaseId || !shipped_order_ids.includes(id))
    const fields: AddressField[] = []
    for (const field of ADDRESS_FIELDS) {
      const given = update[field]
      if (!given) continue
      // A store order's address can be older than the purchase's, or have been changed alone in an earlier release.
      const newest = (await this.hasChanged(purchaseId, field)) ? purchase : named
      const address = await this.checked(newest, field, partsOf(given))
      const following = field === "shipping_address" ? unshipped : open
      const outdated = following.filter((order) => !isSame(order[field], address))
      for (const order of outdated) await this.record(order, field, address)
      for (const order of given.metadata ? following : outdated) {
        const metadata = given.metadata
          ? { ...order[field]?.metadata, ...given.metadata }
          : order[field]?.metadata
        await this.replace(order, field, { ...address, metadata })
      }
      if (outdated.length) fields.push(field)
    }
    const no_notification = update.no_notification ?? named.no_notification
    if (fields.length)
      await this.emit("order.address_changed", {
        id: purchaseId,
        fields,
        shipped_order_ids,
        no_notification,
      })
  }

  /**
   * Gives a store order that gets something to send again the delivery address that its purchase has been
   * given since. Returns the id of the new address, if there is one.
   */
  followPurchase(orderId: string, purchaseId: string): Promise<string | undefined> {
    const field = "shipping_address"
    return asSystem("staff cannot read the purchase or change an address", async () => {
      if (!(await this.hasChanged(purchaseId, field))) return undefined
      const orders = await this.ordersOf(purchaseId)
      const [order, purchase] = [orderId, purchaseId].map((id) =>
        orders.find((each) => each.id === id),
      )
      if (!order || !purchase || isSame(order[field], purchase[field])) return undefined
      const address = partsOf(purchase[field])
      await this.record(order, field, address)
      return this.replace(order, field, { ...address, metadata: order[field]?.metadata })
    })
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

  private ordersOf(purchaseId: string): Promise<Order[]> {
    return this.activeManager_.find<Order>("Order", {
      where: [{ id: purchaseId }, { parent_order_id: purchaseId }],
      relations: { shipping_address: true, billing_address: true },
      order: { display_id: "ASC" },
    })
  }

  private async hasChanged(orderId: string, field: AddressField): Promise<boolean> {
    const changes = await this.activeManager_.query(
      "SELECT 1 FROM markethall_address_change WHERE order_id = $1 AND field = $2 LIMIT 1",
      [orderId, field],
    )
    return changes.length > 0
  }

  /** The ids of the purchase's orders that have shipped a parcel and have nothing left to send. */
  private async shippedInFull(purchaseId: string): Promise<string[]> {
    const parcels = await parcelAddressesOf(this.activeManager_, purchaseId)
    const ids = [...new Set(parcels.map(({ order_id }) => order_id))]
    const toSend = await linesToSend(this.activeManager_, ids)
    return ids.filter((id) => !toSend.some(({ order_id }) => order_id === id))
  }

  /** A region that has been deleted or emptied has no countries, and then every country is allowed. */
  private async allowsCountry({ region_id }: Order, iso_2: string): Promise<boolean> {
    const hasCountries = await this.activeManager_.existsBy("Country", { region_id })
    return this.activeManager_.existsBy("Country", { iso_2, ...(hasCountries && { region_id }) })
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
      iso_2 && (iso_2 === before?.country_code || (await this.allowsCountry(order, iso_2)))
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
   * replacement that has been sent. Replacements that still wait follow the order. Returns the row's id.
   */
  private async replace(order: Order, field: AddressField, address: Given): Promise<string> {
    const addresses = this.activeManager_.getRepository<Address>("Address")
    const { id } = await addresses.save(addresses.create(address as Address))
    await this.activeManager_.update("Order", order.id, { [`${field}_id`]: id })
    if (field !== "shipping_address") return id
    for (const table of ["claim_order", "swap"]) {
      await this.activeManager_.query(
        `UPDATE ${table} SET shipping_address_id = $3
         WHERE order_id = $1 AND shipping_address_id IS NOT DISTINCT FROM $2 AND fulfillment_status <> 'shipped'`,
        [order.id, order.shipping_address_id, id],
      )
    }
    return id
  }
}

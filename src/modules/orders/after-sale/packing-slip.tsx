import type { Order } from "@medusajs/medusa"
import type { Response } from "express"
import { formats } from "../../../platform/language/formats"
import { lineName, linesOfText } from "../../../platform/language/lines"
import { Parties, PrintTable, sendPrintable } from "../../../platform/print"

export const SLIP_RELATIONS = [
  "items.variant",
  "shipping_address",
  "shipping_methods.shipping_option",
  "store",
]

/** It goes in the parcel, which may be a gift, so it has no prices. */
export function sendPackingSlip(res: Response, order: Order, seller: string): void {
  const { display_id, purchase_display_id, created_at, shipping_address, shipping_methods, items } =
    order
  const parties = {
    "Ship to": linesOfText(formats.address(shipping_address), shipping_address?.phone),
    From: seller,
    Order: linesOfText(
      `Placed on ${created_at.toISOString().slice(0, 10)}`,
      purchase_display_id && `The store's number: #${display_id}`,
      ...shipping_methods.map(({ shipping_option }) => shipping_option?.name),
    ),
  }
  sendPrintable(
    res,
    `Packing slip for order #${purchase_display_id ?? display_id}`,
    <>
      <Parties of={parties} />
      <PrintTable
        head={["Item", "SKU", "Quantity"]}
        rows={items.map((item) => [lineName(item), item.variant?.sku, item.quantity])}
      />
    </>,
  )
}

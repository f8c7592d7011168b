import type { Order } from "@medusajs/medusa"
import type { Response } from "express"
import { defineMessages } from "../../../platform/language/catalogue"
import { formats } from "../../../platform/language/formats"
import { lineName, linesOfText } from "../../../platform/language/lines"
import { Parties, PrintTable, sendPrintable } from "../../../platform/print"

const t = defineMessages("document", {
  "slip.title": "Packing slip for order #{number}",
  "slip.placedOn": "Placed on {day}",
  "slip.storeNumber": "The store's number: #{number}",
  "slip.item": "Item",
  "slip.sku": "SKU",
  "slip.quantity": "Quantity",
  "slip.shipTo": "Ship to",
  "slip.from": "From",
  "slip.order": "Order",
})

export const SLIP_RELATIONS = [
  "items.variant",
  "shipping_address",
  "shipping_methods.shipping_option",
  "store",
]

/** Sends an order's packing slip. It shows no prices, because the parcel may be a gift. */
export function sendPackingSlip(res: Response, order: Order, seller: string): void {
  const { display_id, purchase_display_id, created_at, shipping_address, shipping_methods, items } =
    order
  const parties = {
    [t("slip.shipTo")]: linesOfText(formats.address(shipping_address), shipping_address?.phone),
    [t("slip.from")]: seller,
    [t("slip.order")]: linesOfText(
      t("slip.placedOn", { day: formats.isoDate(created_at) }),
      purchase_display_id && t("slip.storeNumber", { number: display_id }),
      ...shipping_methods.map(({ shipping_option }) => shipping_option?.name),
    ),
  }
  sendPrintable(
    res,
    t("slip.title", { number: purchase_display_id ?? display_id }),
    <>
      <Parties of={parties} />
      <PrintTable
        head={[t("slip.item"), t("slip.sku"), t("slip.quantity")]}
        rows={items.map((item) => [lineName(item), item.variant?.sku, item.quantity])}
      />
    </>,
  )
}

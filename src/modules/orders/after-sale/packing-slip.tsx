import type { Order } from "@medusajs/medusa"
import type { Response } from "express"
import type { ReactElement } from "react"
import { defineMessages } from "../../../platform/language/catalogue"
import { formats } from "../../../platform/language/formats"
import { lineName, linesOfText } from "../../../platform/language/lines"
import { directionOf } from "../../../platform/language/locales"
import { writtenDay } from "../../../platform/language/written-days"
import { inLocale } from "../../../platform/locale"
import { Parties, PrintTable, sendSheets, type Sheet } from "../../../platform/print"
import { localeOfOrder } from "../../../services/support/recipients"
import { orderNumberOf } from "../../../types/order-number"
import { problemsOf } from "./address-problems"
import type { ParcelLine } from "./to-send"

const t = defineMessages("document", {
  "slip.title": "Packing slip for order #{number}",
  "slip.titleOfSeveral": "Packing slips",
  "slip.placedOn": "Placed on {day}",
  "slip.item": "Item",
  "slip.sku": "SKU",
  "slip.quantity": "Quantity",
  "slip.shipTo": "Ship to",
  "slip.from": "From",
  "slip.order": "Order",
  "slip.replacement": "Replacement: {name}",
  "slip.unusableAddress": "This address cannot be used as it is.",
  "slip.lastParcel": "Nothing is left to send. This slip lists the last parcel.",
  "slip.nothing": "Nothing of this order is to be sent.",
})

/** The contents of one parcel. Its lines all have the same address. */
export interface PackingSlip {
  order: Order
  seller: string
  sellerLocale: string
  /** The day of the order, in the seller's time zone. */
  placedOn: string
  lines: ParcelLine[]
  /** Whether the lines are those of the last parcel, because nothing is left to send. */
  isShipped: boolean
}

/** The slip goes into the parcel, so it is in the shopper's language. Its warnings are for the packer. */
function sheetOf({ order, seller, sellerLocale, placedOn, lines, isShipped }: PackingSlip): Sheet {
  const warning = (
    key: "slip.nothing" | "slip.unusableAddress" | "slip.lastParcel",
  ): ReactElement => (
    <em lang={sellerLocale} dir={directionOf(sellerLocale)}>
      {inLocale(sellerLocale, () => t(key))}
    </em>
  )
  const title = t("slip.title", { number: orderNumberOf(order) })
  if (!lines.length) return { title, content: <p>{warning("slip.nothing")}</p> }
  const [{ address }] = lines
  const parties = {
    [t("slip.shipTo")]: (
      <>
        {linesOfText(formats.address(address), address?.phone)}
        {!isShipped && problemsOf(address).length > 0 && (
          <>
            {"\n"}
            {warning("slip.unusableAddress")}
          </>
        )}
      </>
    ),
    [t("slip.from")]: seller,
    [t("slip.order")]: linesOfText(
      t("slip.placedOn", { day: writtenDay(placedOn) }),
      ...order.shipping_methods.map(({ option_name }) => option_name),
    ),
  }
  const rows = lines.map((line) => [
    line.is_replacement ? t("slip.replacement", { name: lineName(line) }) : lineName(line),
    line.sku,
    line.quantity,
  ])
  const content = (
    <>
      <Parties of={parties} />
      {isShipped && <p className="screen-only">{warning("slip.lastParcel")}</p>}
      <PrintTable head={[t("slip.item"), t("slip.sku"), t("slip.quantity")]} rows={rows} />
    </>
  )
  return { title, content }
}

/** Sends packing slips, one to a sheet. They show no prices, because a parcel may be a gift. */
export function sendPackingSlips(res: Response, slips: PackingSlip[]): void {
  const sheets = slips.map((slip) => {
    const locale = localeOfOrder(slip.order)
    return { ...inLocale(locale, () => sheetOf(slip)), locale }
  })
  if (sheets.length === 1)
    inLocale(sheets[0].locale, () => sendSheets(res, sheets[0].title, sheets))
  else sendSheets(res, t("slip.titleOfSeveral"), sheets)
}

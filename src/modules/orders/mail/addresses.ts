import type { Order } from "@medusajs/medusa"
import { formats } from "../../../platform/language/formats"
import { linesOfText } from "../../../platform/language/lines"
import { postTo, unless, type Composer, type Letter, type Post } from "../../../platform/letters"
import { shopperOf, subjectOf } from "../../../services/support/recipients"
import type { MarketplaceEvents } from "../../../types/events"
import { parcelAddressesOf } from "../after-sale/parcel-addresses"
import { shopperOrderLink, staffOrderLink } from "./links"
import { t } from "./messages"
import { sellersOf } from "./recipients"

/** Tells the shopper, and the seller of each part that is neither canceled nor shipped in full. */
const addressChanged: Composer<MarketplaceEvents["order.address_changed"]> = async (
  { id, fields, shipped_order_ids = [], no_notification },
  context,
) => {
  const purchase = await subjectOf<Order>(context, "Order", id, {
    shipping_address: true,
    billing_address: true,
    children: { store: true },
  })
  if (purchase.is_sample) return []
  const number = purchase.display_id
  const addresses = (): string[] =>
    fields.map((field) =>
      t(`address.${field}`, {
        address: linesOfText(formats.address(purchase[field]), purchase[field].phone),
      }),
    )
  const hasParcelLeft =
    fields.includes("shipping_address") && (await parcelAddressesOf(context.manager, id)).length > 0
  const toShopper = (): Letter => ({
    subject: t("address.subject", { number }),
    paragraphs: [
      ...addresses(),
      hasParcelLeft ? t("address.parcelHasLeft") : null,
      t("address.notYours"),
    ],
    link: shopperOrderLink(purchase),
  })
  const posts: Post[] = [postTo(unless(no_notification, shopperOf(purchase)), toShopper)]

  const parts = purchase.children?.length ? purchase.children : [purchase]
  for (const order of parts) {
    if (order.status === "canceled" || shipped_order_ids.includes(order.id)) continue
    const toSeller = (): Letter => ({
      subject: t("toStore.address.subject", { number }),
      paragraphs: [
        ...addresses(),
        fields.includes("shipping_address") ? t("toStore.address.reprint") : null,
      ],
      link: staffOrderLink(order.id),
    })
    posts.push(postTo(await sellersOf(context, order), toSeller))
  }
  return posts
}

export const ADDRESS_MAIL: Record<string, Composer> = { "order.address_changed": addressChanged }

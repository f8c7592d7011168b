import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { TranslationsCard } from "../card"

const GiftCardTranslationsWidget = ({ giftCard }: { giftCard: Product }): ReactElement => (
  <TranslationsCard kind="product" path={`/products/${giftCard.id}`} />
)

export const config: WidgetConfig = { zone: "gift_card.details.after" }

export default GiftCardTranslationsWidget

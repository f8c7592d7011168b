import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { contextOf } from "../../../../../../../platform/context"
import { boughtGiftCards } from "../../../../../checkout/bought-gift-cards"

/** Gives the gift cards that were bought with a purchase, with their codes, once they are paid for. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ gift_cards: await boughtGiftCards(contextOf(req.scope.cradle), req.params.id) })
}

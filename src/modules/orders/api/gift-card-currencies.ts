import type { EntityManager } from "typeorm"
import type { AnswerFilter } from "../../../api/support/guards"
import type { JsonObject } from "../../../api/support/json"
import { managerOf, routeOf } from "../../../api/support/request"

async function fillIn(manager: EntityManager, cards: JsonObject[]): Promise<void> {
  const regions: { id: string; currency_code: string }[] = await manager.query(
    "SELECT id, currency_code FROM region WHERE id = ANY($1)",
    [cards.map(({ region_id }) => region_id)],
  )
  for (const card of cards)
    card.currency_code = regions.find(({ id }) => id === card.region_id)?.currency_code
}

/** A gift card's currency is its region's, and Medusa leaves out a deleted region. Such a card gets a `currency_code`. */
export const addGiftCardCurrencies: AnswerFilter = ({ req, records }) => {
  if (!routeOf(req).policy.path.startsWith("/admin/gift-cards")) return
  const cards = records.filter((record) => "balance" in record && record.region === null)
  return cards.length ? fillIn(managerOf(req), cards) : undefined
}

import type { MoneyAmount } from "@medusajs/medusa"
import { MoneyAmountRepository as MedusaMoneyAmountRepository } from "@medusajs/medusa/dist/repositories/money-amount"
import type { Repository } from "typeorm"
import { byPrecedence } from "../selling/prices"

type FindArguments = Parameters<typeof MedusaMoneyAmountRepository.findManyForVariantsInRegion>

/**
 * Skips the count query. Medusa runs the whole statement a second time, only to count the rows that
 * it loads anyway.
 */
const withoutCounting = (prices: Repository<MoneyAmount>): Repository<MoneyAmount> =>
  Object.assign(Object.create(prices), {
    createQueryBuilder: (alias: string) =>
      Object.assign(prices.createQueryBuilder(alias), { getCount: async () => 0 }),
  })

export default MedusaMoneyAmountRepository.extend({
  /**
   * Fixes two faults in Medusa's method. The order of the prices, which breaks ties, depends on the
   * query plan. And for a customer who is in two groups of one price list, prices are assigned to
   * the wrong variants.
   */
  async findManyForVariantsInRegion(
    ...request: FindArguments
  ): Promise<[Record<string, MoneyAmount[]>, number]> {
    const [, , , customerId] = request
    const [found] = await MedusaMoneyAmountRepository.findManyForVariantsInRegion.apply(
      withoutCounting(this),
      request,
    )
    const prices = Object.values(found).flat().sort(byPrecedence)
    if (customerId && prices.some(({ price_list_id }) => price_list_id)) {
      const links: { money_amount_id: string; variant_id: string }[] = await this.query(
        "SELECT * FROM product_variant_money_amount WHERE money_amount_id = ANY($1)",
        [prices.map(({ id }) => id)],
      )
      const owners = new Map(links.map((link) => [link.money_amount_id, link.variant_id]))
      for (const price of prices) price.variant_id = owners.get(price.id) ?? price.variant_id
    }
    const byVariant: Record<string, MoneyAmount[]> = {}
    for (const price of prices) (byVariant[price.variant_id] ??= []).push(price)
    return [byVariant, prices.length]
  },
})

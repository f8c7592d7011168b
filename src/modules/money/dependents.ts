import type { Context } from "../../platform/context"
import { defineDependents } from "../../services/support/dependents"
import type { Dependent } from "../../types/dependents"
import type { Balance } from "../../types/money"
import LedgerService from "./services/ledger"

/** Finds a store's balances for which `amountOf` is above zero. */
const balances =
  (amountOf: (balance: Balance) => number) =>
  async (storeId: string, { use }: Context): Promise<Dependent["values"][]> =>
    (await use(LedgerService).balancesByStore(storeId))
      .map((balance) => ({ amount: amountOf(balance), currency_code: balance.currency_code }))
      .filter(({ amount }) => amount > 0)

const rulesFor = (column: string): string =>
  `SELECT rate::float8 AS rate FROM commission_rule WHERE ${column} = $1 ORDER BY created_at LIMIT 100`

defineDependents("store", {
  debt: {
    effect: "lost",
    sentence:
      "This store owes the marketplace {amount}. A closed store makes no sales to settle the debt.",
    find: balances(({ available, pending }) => -(available + pending)),
  },
  credit: {
    sentence:
      "The marketplace owes this store {amount}. A closed store is paid only when you start its payout yourself.",
    find: balances(({ available, pending }) => available + pending),
  },
  payouts: {
    sentence: "Payouts of {amount} have not been paid yet.",
    find: balances(({ in_transit }) => in_transit),
  },
})

defineDependents("product_category", {
  commissionRule: {
    effect: "lost",
    sentence:
      "A commission rule of {rate}% is deleted with this category. Its products fall under the next rule, or pay no commission if there is none.",
    sql: rulesFor("category_id"),
  },
})

defineDependents("product_collection", {
  commissionRule: {
    sentence: "A commission rule of {rate}% is set for this collection.",
    sql: rulesFor("collection_id"),
  },
})

defineDependents("product", {
  commissionRule: {
    sentence: "A commission rule of {rate}% is set for this product.",
    sql: rulesFor("product_id"),
  },
})

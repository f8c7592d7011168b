// Functions that find the figures of an audit sentence, such as the amount of a refund.
import type { EntityManager } from "typeorm"
import type { Money, StoredSentence } from "../../../platform/language/stored-sentence"

/** The request that an audit entry is about. */
export interface AuditedRequest {
  /** The path's parameters, such as `:id`. */
  params: Record<string, string>
  body: Record<string, unknown>
  /** Empty for a deletion, whose details are read before the record is gone. */
  answer: Record<string, unknown>
  /** What the declaration's `before` has read before the write. */
  before?: Values
}

type Values = StoredSentence["values"] | undefined

/** Returns the values of a detailed sentence, or undefined if the write had none. Never return a secret. */
export type Details = (
  write: AuditedRequest & { id: string | null; manager: EntityManager },
) => Values | Promise<Values>

/** The values are the first row of a statement, in which `$1` is the id of the entry's record. */
export const selected =
  (sql: string): Details =>
  async ({ id, manager }) =>
    (await manager.query(sql, [id]))[0]

/** The amount is a field of the body, in the currency of the entry's record. */
export const amountInBody =
  (field: string, table: "order" | "payment"): Details =>
  async (write) => {
    const amount = Number(write.body[field])
    if (!amount) return undefined
    const row = await selected(`SELECT currency_code FROM "${table}" WHERE id = $1`)(write)
    return row && { ...row, amount }
  }

export const totalInAnswer: Details = ({ answer }) => {
  const { total, currency_code } = Object(answer.order)
  return total && currency_code ? { amount: total, currency_code } : undefined
}

const MAX_PRICES = 5

/** Gives the first few prices their currency, which a price for a region does not name. */
async function amountsOf(prices: unknown[], manager: EntityManager): Promise<Money[]> {
  if (!prices.length) return []
  return manager.query(
    `SELECT amount, currency.code AS currency_code
     FROM jsonb_to_recordset($1) price (amount float8, currency_code text, region_id text)
     LEFT JOIN region ON region.id = region_id
     JOIN currency ON currency.code = coalesce(region.currency_code, lower(price.currency_code))
     WHERE amount IS NOT NULL`,
    [JSON.stringify(prices.slice(0, MAX_PRICES))],
  )
}

export const pricesInBody: Details = async ({ body, manager }) => {
  const amounts = await amountsOf([body.prices ?? []].flat(), manager)
  return amounts.length ? { amounts } : undefined
}

export const pricesOfVariants: Details = async ({ body, manager }) => {
  const variants = body.variants as { prices?: unknown[] }[]
  const amounts = await amountsOf(
    variants.flatMap(({ prices }) => prices ?? []),
    manager,
  )
  return { count: variants.length, price_count: amounts.length, amounts }
}

export const currencyInPath: Details = ({ params }) => ({ code: params[":code"].toUpperCase() })

/** For a write that can change the `{rate}` that `sql` selects. Also gives the `{old_rate}`. */
export const changedRate = (sql: string): { before: Details; details: Details } => ({
  before: selected(sql),
  async details(write) {
    const [old_rate, rate] = [write.before?.rate ?? 0, (await selected(sql)(write))?.rate ?? 0]
    return rate === old_rate ? undefined : { old_rate, rate }
  },
})

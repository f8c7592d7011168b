import type { Client, Pool, PoolClient, QueryConfig, QueryResultRow } from "pg"
import { meteredQuery } from "../database/metered-query"
import { currentBudget } from "./request-budget"

const preparedOn = new WeakMap<Client, Map<string, string>>()

/** A query that has a name is prepared. The callers' names are too long for PostgreSQL, so each text gets a number. */
async function send<Row>(client: Client, { name, text, values }: QueryConfig): Promise<Row[]> {
  const names = preparedOn.get(client) ?? new Map<string, string>()
  if (name && !names.has(text)) preparedOn.set(client, names.set(text, `read_${names.size}`))
  return (await meteredQuery(client, { name: names.get(text), text, values })).rows
}

/** Runs a statement on a pool other than Medusa's, under the same share and the same limits. */
export async function meteredRead<Row extends QueryResultRow>(
  pool: Pool,
  query: QueryConfig,
): Promise<Row[]> {
  const budget = currentBudget()
  const giveBack = await budget?.lane.takeConnection()
  try {
    const client = (await pool.connect()) as PoolClient & Client
    const reading = (): Promise<Row[]> => send<Row>(client, query)
    return await (budget ? budget.meter(client, reading) : reading()).finally(() =>
      client.release(),
    )
  } finally {
    giveBack?.()
  }
}

import type { Client, Pool, PoolClient, QueryConfig, QueryResultRow } from "pg"
import { meteredQuery } from "../database/metered-query"
import { currentBudget } from "./request-budget"

const preparedOn = new WeakMap<Client, Map<string, string>>()

/**
 * Prepares a query that has a name. The callers' names are too long for PostgreSQL, so each text is
 * given a numbered name instead.
 */
async function send<Row>(client: Client, { name, text, values }: QueryConfig): Promise<Row[]> {
  const names = preparedOn.get(client) ?? new Map<string, string>()
  if (name && !names.has(text)) preparedOn.set(client, names.set(text, `read_${names.size}`))
  return (await meteredQuery(client, { name: names.get(text), text, values })).rows
}

/**
 * Runs a statement on a pool other than Medusa's, under the request's usual limits on connections
 * and size.
 */
export async function meteredRead<Row extends QueryResultRow>(
  pool: Pool,
  query: QueryConfig,
): Promise<Row[]> {
  const budget = currentBudget()
  const releasePermit = await budget?.lane.takeConnection()
  try {
    const client = (await pool.connect()) as PoolClient & Client
    const read = (): Promise<Row[]> => send<Row>(client, query)
    return await (budget ? budget.meter(client, read) : read()).finally(() => client.release())
  } finally {
    releasePermit?.()
  }
}

import type { Client, Pool, PoolClient, QueryConfig, QueryResultRow } from "pg"
import { type Kept, sendBatch, statementOf } from "../database/batch"
import { currentVisit } from "./visit"

const keptBy = new WeakMap<Client, Map<string, Kept>>()

/** The plan of a statement is kept if it has a name. */
async function send<Row>(client: Client, { name, text, values }: QueryConfig): Promise<Row[]> {
  const kept = keptBy.get(client) ?? new Map<string, Kept>()
  if (name && !kept.has(text)) keptBy.set(client, kept.set(text, { name: `read_${kept.size}` }))
  const { rows } = await sendBatch(client, [statementOf(text, values, kept.get(text))])
  return rows as Row[]
}

/** Runs a statement on a pool other than Medusa's, under the same share and the same limits. */
export async function readInTurn<Row extends QueryResultRow>(
  pool: Pool,
  query: QueryConfig,
): Promise<Row[]> {
  const visit = currentVisit()
  const giveBack = await visit?.lane.takeConnection()
  try {
    const client = (await pool.connect()) as PoolClient & Client
    const reading = (): Promise<Row[]> => send<Row>(client, query)
    return await (visit ? visit.meter(client, reading) : reading()).finally(() => client.release())
  } finally {
    giveBack?.()
  }
}

import type { Client, Pool, QueryConfig, QueryResultRow } from "pg"
import { currentVisit } from "./visit"

/** Runs a statement on a pool other than Medusa's, under the same share and the same limits. */
export async function readInTurn<Row extends QueryResultRow>(
  pool: Pool,
  query: QueryConfig,
): Promise<Row[]> {
  const visit = currentVisit()
  if (!visit) return (await pool.query<Row>(query)).rows
  const giveBack = await visit.lane.takeConnection()
  try {
    const client = await pool.connect()
    const reading = visit.meter(client as unknown as Client, () => client.query<Row>(query))
    return (await reading.finally(() => client.release())).rows
  } finally {
    giveBack()
  }
}

import { Client, Pool } from "pg"
import { SetupError } from "../errors"
import { LIMITS } from "../settings/limits"

const OLDEST_POSTGRES = 14

/** Longer than the driver's 10 s: a new connection has to read the schema and plan everything anew. */
export const IDLE_CONNECTION_MS = 120_000

// Compiling these statements, or starting helpers for them, takes longer than running them. And
// their rows are in memory, where an index is cheaper than the planner assumes.
const FOR_SHORT_READS = `
  SET jit = off; SET max_parallel_workers_per_gather = 0; SET random_page_cost = 1.1;
  SET work_mem = '32MB'; SET pg_trgm.similarity_threshold = 0.1;
  SET statement_timeout = '${LIMITS.statementSeconds}s'`

/** A plain connection outside Medusa's pool. */
export async function connect(url: string, name = "markethall"): Promise<Client> {
  const client = new Client({
    connectionString: url,
    application_name: name,
    connectionTimeoutMillis: 5000,
  })
  // A connection that breaks while idle fails its next query; it must not end the process.
  client.on("error", () => undefined)
  await client.connect()
  return client
}

/** A pool apart from Medusa's, whose work waits for no checkout or import. */
function smallPool(url: string, max: number, idleTimeoutMillis = IDLE_CONNECTION_MS): Pool {
  const ignore = (): void => undefined
  return new Pool({
    connectionString: url,
    max,
    connectionTimeoutMillis: 30_000,
    idleTimeoutMillis,
    allowExitOnIdle: true,
    onConnect: (client) => client.on("error", ignore).query(FOR_SHORT_READS),
  }).on("error", ignore)
}

/** For shoppers' product lists. */
export const readingPool = (url: string): Pool => smallPool(url, 6)

export const sessionPool = (url: string): Pool => smallPool(url, 2)

/** One connection that stays open, since the locks that it holds end with it. */
export const lockPool = (url: string): Pool => smallPool(url, 1, 0)

export async function assertDatabaseUsable(url: string): Promise<void> {
  const client = await connect(url).catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(
      `Cannot reach the database in DATABASE_URL: ${error.message || error.code}.`,
    )
  })
  const { rows } = await client.query("SHOW server_version").finally(() => client.end())
  const version = parseInt(rows[0].server_version)
  if (version < OLDEST_POSTGRES) {
    throw new SetupError(
      `DATABASE_URL points at PostgreSQL ${version}; Markethall needs ${OLDEST_POSTGRES} or later.`,
    )
  }
}

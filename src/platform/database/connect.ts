import { Client, Pool } from "pg"
import { SetupError } from "../errors"
import { LIMITS } from "../settings/limits"

const OLDEST_POSTGRES = 14

/**
 * The idle timeout is longer than the driver's 10 seconds, because a new connection has to read the
 * schema and plan every statement again.
 */
export const IDLE_CONNECTION_MS = 120_000

// For short reads, JIT compilation and parallel workers cost more time than they save. The rows are
// usually cached in memory, where an index scan is cheaper than the planner assumes.
const SHORT_READ_SETTINGS = `
  SET jit = off; SET max_parallel_workers_per_gather = 0; SET random_page_cost = 1.1;
  SET work_mem = '32MB'; SET pg_trgm.similarity_threshold = 0.1;
  SET statement_timeout = '${LIMITS.statementSeconds}s'`

/** Opens a single connection outside Medusa's pool. */
export async function connect(url: string, name = "markethall"): Promise<Client> {
  const client = new Client({
    connectionString: url,
    application_name: name,
    connectionTimeoutMillis: 5000,
  })
  // Without a listener, an idle connection that breaks would crash the process. The next query
  // fails instead.
  client.on("error", () => undefined)
  await client.connect()
  return client
}

/**
 * Creates a pool that is separate from Medusa's, so that its queries never wait behind a checkout
 * or an import.
 */
function smallPool(url: string, max: number, idleTimeoutMillis = IDLE_CONNECTION_MS): Pool {
  const ignore = (): void => undefined
  return new Pool({
    connectionString: url,
    max,
    connectionTimeoutMillis: 30_000,
    idleTimeoutMillis,
    allowExitOnIdle: true,
    onConnect: (client) => client.on("error", ignore).query(SHORT_READ_SETTINGS),
  }).on("error", ignore)
}

/** Creates the pool for shoppers' product lists. */
export const readingPool = (url: string): Pool => smallPool(url, 6)

export const sessionPool = (url: string): Pool => smallPool(url, 2)

/**
 * Creates a pool of one connection that never closes when idle, because closing would release its
 * advisory locks.
 */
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

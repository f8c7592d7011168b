import type { Client } from "pg"
import { SetupError } from "../errors"
import { connect } from "./connect"

const ROUNDS = 5

const backendOf = async (client: Client): Promise<number> =>
  (await client.query("SELECT pg_backend_pid() AS pid")).rows[0].pid

/**
 * Whether each of two clients keeps its own database session, even while the other is in a
 * transaction.
 */
async function keepsSessions(first: Client, second: Client): Promise<boolean> {
  const own = await backendOf(first)
  for (let round = 0; round < ROUNDS; round++) {
    if ((await backendOf(second)) === own) return false
    await second.query("BEGIN")
    const isKept = (await backendOf(second)) !== own && (await backendOf(first)) === own
    await second.query("COMMIT")
    if (!isKept) return false
  }
  return true
}

/**
 * Refuses a connection pooler in transaction mode. Row-level security reads the acting store from a
 * session setting, and that kind of pooler would hand the session to other clients.
 */
export async function assertOwnSessions(url: string): Promise<void> {
  const clients = [await connect(url), await connect(url)] as const
  // A pooler in statement mode refuses the transaction, which also counts as unsafe.
  const isSafe = await keepsSessions(...clients).catch(() => false)
  await Promise.all(clients.map((client) => client.end()))
  if (isSafe) return
  throw new SetupError(
    "DATABASE_URL leads to a pooler in transaction mode, which would show one store another's data: use the database's direct address, or the pooler's address for session mode.",
  )
}

import { tablePolicy } from "../support/policies"
import { Client as Database } from "pg"

/** Everything that a store's staff can see, as the database itself decides it. */
export async function rowsOf(server, { id }) {
  const database = new Database({ connectionString: server.databaseUrl })
  await database.connect()
  await database.query(
    `SET ROLE ${new URL(server.databaseUrl).username}_staff; SET markethall.store_id = '${id}'`,
  )
  const rows = {}
  for (const { tablename } of (
    await database.query("SELECT * FROM pg_tables WHERE schemaname = 'public'")
  ).rows) {
    if (tablePolicy(tablename).shared) continue
    rows[tablename] = (await database.query(`SELECT * FROM "${tablename}" t ORDER BY t::text`)).rows
  }
  await database.end()
  return rows
}

/** Every path of relations from an entity, up to a depth. */
export function expansions(live, entity, depth) {
  if (!depth || !entity) return []
  return live.entities[entity].relations.flatMap(([name, target]) => [
    name,
    ...expansions(live, target, depth - 1).map((rest) => `${name}.${rest}`),
  ])
}

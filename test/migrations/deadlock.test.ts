import { Client } from "pg"
import { migratedDatabase, sql } from "../support/database"
import { eventually } from "../support/fixtures"
import { markethall } from "../support/process"

const LOCKED_BY_WAITING_SESSION = `
  SELECT relation::regclass::text AS name FROM pg_locks JOIN pg_class ON oid = relation
  WHERE relkind = 'r' AND granted AND mode = 'AccessExclusiveLock' AND pid IN (
    SELECT pid FROM pg_locks WHERE NOT granted AND database = (
      SELECT oid FROM pg_database WHERE datname = current_database()))`

test("a migration that deadlocks with a running server's request is tried again", async () => {
  const DATABASE_URL = await migratedDatabase()
  await sql("COMMENT ON FUNCTION markethall_sees IS 'outdated'", [], DATABASE_URL)
  const request = new Client({ connectionString: DATABASE_URL })
  await request.connect()
  await request.query(`BEGIN; LOCK "user" IN ACCESS SHARE MODE`)
  const { finished } = markethall(["migrate"], { DATABASE_URL })
  const { rows } = await eventually(
    () => request.query(LOCKED_BY_WAITING_SESSION),
    (locked) => locked.rowCount > 0,
  )
  // PostgreSQL ends whichever side notices the deadlock first, which is usually the migration.
  await request.query(`LOCK ${rows[0].name} IN ACCESS SHARE MODE`).catch(() => undefined)
  await request.end()
  expect(await finished).toMatchObject({ code: 0 })
})

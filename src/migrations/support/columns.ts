import type { QueryRunner } from "typeorm"

// Released migrations call these helpers, so what they do must never change.

const OURS = "markethall"

/**
 * Adds the columns that the table lacks. A database that followed Medusa's marketplace guide has
 * some already; only those added here are marked, so that reverting leaves the others alone.
 */
export async function addColumns(
  runner: QueryRunner,
  table: string,
  columns: Record<string, string>,
): Promise<void> {
  for (const [name, definition] of Object.entries(columns)) {
    if ((await commentOf(runner, table, name)) !== undefined) continue
    await runner.query(`
      ALTER TABLE "${table}" ADD "${name}" ${definition};
      COMMENT ON COLUMN "${table}"."${name}" IS '${OURS}'`)
  }
}

export async function isOurs(runner: QueryRunner, table: string, name: string): Promise<boolean> {
  return (await commentOf(runner, table, name)) === OURS
}

export async function dropColumns(
  runner: QueryRunner,
  table: string,
  names: string[],
): Promise<void> {
  for (const name of names) {
    if (await isOurs(runner, table, name)) {
      await runner.query(`ALTER TABLE "${table}" DROP "${name}"`)
    }
  }
}

/** Null for a column without a comment, undefined for no such column. */
async function commentOf(
  runner: QueryRunner,
  table: string,
  name: string,
): Promise<string | null | undefined> {
  const [column] = await runner.query(
    `SELECT col_description(attrelid, attnum) AS comment FROM pg_attribute
     WHERE attrelid = $1::regclass AND attname = $2 AND NOT attisdropped`,
    [`"${table}"`, name],
  )
  return column?.comment
}

/** Gives a table an indexed `store_id` whose store cannot be deleted from under it. */
export async function addStoreId(runner: QueryRunner, table: string): Promise<void> {
  await addColumns(runner, table, { store_id: "character varying" })

  // A key that sets null on delete would turn a deleted store's staff into super-admins.
  const earlierKeys: { conname: string }[] = await runner.query(
    `SELECT conname FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid
     WHERE conrelid = $1::regclass AND contype = 'f' AND attname = 'store_id'
       AND conkey = ARRAY[attnum]`,
    [`"${table}"`],
  )
  for (const { conname } of earlierKeys) {
    await runner.query(`ALTER TABLE "${table}" DROP CONSTRAINT "${conname}"`)
  }

  // For the same reason, rows that name a lost store get a closed one and not null.
  await runner.query(`
    UPDATE "${table}" SET store_id = 'store_unknown' WHERE store_id = '';
    INSERT INTO store (id, name, handle, status, status_reason)
      SELECT DISTINCT store_id, 'Lost store', 'lost-' || left(md5(store_id), 8), 'closed',
        'Records named this store, but it did not exist.'
      FROM "${table}" WHERE store_id NOT IN (SELECT id FROM store);
    ALTER TABLE "${table}" ADD CONSTRAINT "FK_${table}_store"
      FOREIGN KEY (store_id) REFERENCES store (id) ON DELETE RESTRICT;
    CREATE INDEX "IDX_${table}_store" ON "${table}" (store_id)`)
}

export async function dropStoreId(runner: QueryRunner, table: string): Promise<void> {
  await runner.query(`
    DROP INDEX "IDX_${table}_store";
    ALTER TABLE "${table}" DROP CONSTRAINT "FK_${table}_store"`)
  await dropColumns(runner, table, ["store_id"])
}

import { createHash } from "node:crypto"
import { escapeIdentifier } from "pg"
import { SetupError } from "../platform/errors"
import { ensureStaffRole, findStaffRole, type RunSql } from "./staff-role"
import { tablePolicy } from "./table-policies"
import { ACTING_STORE, type Keys } from "./table-rules"

// The policies are not migrations: they are rebuilt from table-policies.ts whenever the database
// differs from it. A fingerprint of what was built is kept as the comment of this function.
// Its lookups are written out so that their plans are kept, and a plan that was made for an empty
// table must still do for a full one.
const sees = (tables: string[]): string => `
  CREATE FUNCTION markethall_sees(relation text, row_id text) RETURNS boolean
  LANGUAGE plpgsql SET enable_seqscan = off AS $$
  BEGIN
    IF row_id IS NULL THEN RETURN true; END IF;
    CASE relation ${tables.map((table) => `WHEN '${table}' THEN RETURN EXISTS (SELECT 1 FROM "${table}" WHERE id::text = row_id);`).join("\n")}
    END CASE;
  END $$`

// The prices' policy reads the lists, so theirs can read the prices only through a function.
const HAS_PRICES = `
  CREATE FUNCTION markethall_has_prices(list_id text) RETURNS boolean LANGUAGE plpgsql STABLE AS $$
  BEGIN
    RETURN EXISTS (SELECT 1 FROM money_amount WHERE price_list_id = list_id AND deleted_at IS NULL);
  END $$`

const FILL_STORE = `
  CREATE FUNCTION markethall_fill_store() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    NEW.store_id := coalesce(${ACTING_STORE}, NEW.store_id);
    RETURN NEW;
  END $$`

const KEYS_TO_IDS = `
  SELECT own.relname AS name, key.attname AS key, other.relname AS target FROM pg_constraint
    JOIN pg_class own ON own.oid = conrelid JOIN pg_class other ON other.oid = confrelid
    JOIN pg_attribute key ON key.attrelid = conrelid AND ARRAY[key.attnum] = conkey
    JOIN pg_attribute id ON id.attrelid = confrelid AND ARRAY[id.attnum] = confkey AND id.attname = 'id'
  WHERE contype = 'f' AND connamespace = 'public'::regnamespace ORDER BY 1, 2`

const OWN_TABLES = `
  FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p')
    AND pg_has_role(relowner, 'USAGE')`

const isDeclared = (table: string): boolean => tablePolicy(table) !== undefined

export async function listTables(run: RunSql): Promise<string[]> {
  const rows = await run(`SELECT relname ${OWN_TABLES} ORDER BY relname`)
  return rows.map(({ relname }) => String(relname))
}

/**
 * With a staff role, the tables' owner is exempt and pays nothing. Without one, the policies are
 * forced on the owner, and one more lets a connection with no store through. Either way they are for
 * that one role, so any other database user has no policy, and sees no rows.
 */
function protect(table: string, owner: string, role: string | null, keys: Keys): string[] {
  const name = escapeIdentifier(table)
  const declared = tablePolicy(table, keys)
  // A table that is not ours is left as it is, if leaving out the grant can close it to staff.
  if (!declared && role) return []

  const { read, create, change, fillsStore } = declared ?? {}
  const to = `TO ${escapeIdentifier(role ?? owner)}`
  const policies = {
    read: read && `FOR SELECT ${to} USING (${read})`,
    insert: create && `FOR INSERT ${to} WITH CHECK (${create})`,
    update: change && `FOR UPDATE ${to} USING (${change}) WITH CHECK (${create})`,
    delete: change && `FOR DELETE ${to} USING (${change})`,
    unconfined: !role && `${to} USING (${ACTING_STORE} IS NULL)`,
  }
  return [
    `ALTER TABLE ${name} ENABLE ROW LEVEL SECURITY`,
    role
      ? `GRANT SELECT, INSERT, UPDATE, DELETE ON ${name} TO ${escapeIdentifier(role)}`
      : `ALTER TABLE ${name} FORCE ROW LEVEL SECURITY`,
    ...Object.entries(policies)
      .filter(([, clause]) => clause)
      .map(([kind, clause]) => `CREATE POLICY markethall_${kind} ON ${name} ${clause}`),
    ...(fillsStore
      ? [
          `CREATE TRIGGER markethall_store BEFORE INSERT ON ${name} FOR EACH ROW EXECUTE FUNCTION markethall_fill_store()`,
        ]
      : []),
  ]
}

async function plan(run: RunSql, role: string | null): Promise<string[]> {
  const grants = ["USAGE ON SCHEMA public", "USAGE ON ALL SEQUENCES IN SCHEMA public"]
  const owned = await run(
    `SELECT relname, pg_get_userbyid(relowner) AS owner ${OWN_TABLES} ORDER BY relname`,
  )
  const tables = owned.map(({ relname }) => String(relname))
  const keys = (await run(KEYS_TO_IDS)).filter(({ target }) => tablePolicy(String(target))?.read)
  const keysOf = (table: string): Keys =>
    Object.fromEntries(
      keys.filter(({ name }) => name === table).map(({ key, target }) => [key, target]),
    )
  return [
    sees(tables.filter(isDeclared)),
    HAS_PRICES,
    FILL_STORE,
    ...(role ? grants.map((grant) => `GRANT ${grant} TO ${escapeIdentifier(role)}`) : []),
    ...tables.flatMap((table, index) =>
      protect(table, String(owned[index].owner), role, keysOf(table)),
    ),
  ]
}

/** Covers what is wanted and what the database has, so that a dropped or added policy shows. */
async function fingerprint(run: RunSql, statements: string[]): Promise<string> {
  const found = await run(`
    SELECT relname, relrowsecurity, relforcerowsecurity, relacl::text,
      (SELECT array_agg(concat(polname, polroles::regrole[], pg_get_expr(polqual, polrelid),
         pg_get_expr(polwithcheck, polrelid)) ORDER BY polname)
       FROM pg_policy WHERE polrelid = pg_class.oid) AS policies
    ${OWN_TABLES} ORDER BY relname`)
  return createHash("sha256")
    .update(JSON.stringify([statements, found]))
    .digest("hex")
}

export async function isRowSecurityInPlace(run: RunSql): Promise<boolean> {
  const role = await findStaffRole(run)
  const [{ kept, exempt }] = await run(`
    SELECT obj_description(to_regproc('markethall_sees'), 'pg_proc') AS kept,
      rolsuper OR rolbypassrls AS exempt
    FROM pg_roles WHERE rolname = session_user`)
  if (exempt && !role) return false
  return kept === (await fingerprint(run, await plan(run, role)))
}

/** Policies stand in the way of changing the columns that they read. */
export async function removeRowSecurity(run: RunSql): Promise<void> {
  const policies = await run(`
    SELECT polname, polrelid::regclass::text AS name FROM pg_policy
    WHERE polname LIKE 'markethall\\_%'`)
  const declared = (await listTables(run)).filter(isDeclared).map(escapeIdentifier)
  const tables = new Set([...declared, ...policies.map(({ name }) => name)])
  const statements = [
    ...policies.map(({ polname, name }) => `DROP POLICY ${polname} ON ${name}`),
    ...[...tables].map(
      (name) => `ALTER TABLE ${name} DISABLE ROW LEVEL SECURITY, NO FORCE ROW LEVEL SECURITY`,
    ),
    "DROP FUNCTION IF EXISTS markethall_sees, markethall_has_prices",
    "DROP FUNCTION IF EXISTS markethall_fill_store CASCADE",
  ]
  await run(statements.join(";\n"))
}

async function assertStoreColumns(run: RunSql): Promise<void> {
  const without = await run(`
    SELECT relname ${OWN_TABLES} AND NOT EXISTS (
      SELECT 1 FROM pg_attribute WHERE attrelid = pg_class.oid AND attname = 'store_id')`)
  const [table] = without
    .map(({ relname }) => String(relname))
    .filter((name) => tablePolicy(name)?.fillsStore)
  if (table)
    throw new SetupError(`The table ${table} is declared as owned, and has no column store_id.`)
}

export async function installRowSecurity(run: RunSql): Promise<void> {
  const statements = await plan(run, await ensureStaffRole(run))
  await assertStoreColumns(run)
  await run(statements.join(";\n"))
  await run(`COMMENT ON FUNCTION markethall_sees IS '${await fingerprint(run, statements)}'`)
}

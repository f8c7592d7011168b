import { createHash } from "node:crypto"
import { escapeIdentifier } from "pg"
import { SetupError } from "../platform/errors"
import { ensureStaffRole, findStaffRole, type RunSql } from "./staff-role"
import { tablePolicy } from "./table-policies"
import { ACTING_STORE, type Keys } from "./table-rules"

// The row-level security policies are not migrations. They are rebuilt from table-policies.ts
// whenever the database differs from that file. A fingerprint of the last build is stored as the
// comment on the SQL function `markethall_sees`.
//
// That function tells whether the actor can see a row. Each table's lookup is static SQL, so that
// its plan is cached. Sequential scans are off, because a plan made for an empty table must still
// suit a full one.
const seesFunctionSql = (tables: string[]): string => `
  CREATE FUNCTION markethall_sees(relation text, row_id text) RETURNS boolean
  LANGUAGE plpgsql SET enable_seqscan = off AS $$
  BEGIN
    IF row_id IS NULL THEN RETURN true; END IF;
    CASE relation ${tables.map((table) => `WHEN '${table}' THEN RETURN EXISTS (SELECT 1 FROM "${table}" WHERE id::text = row_id);`).join("\n")}
    END CASE;
  END $$`

// The policy of prices reads the price lists. To avoid recursion, the policy of price lists has to
// read prices through a function.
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
 * Returns the statements that protect one table. With a staff role, the table's owner is exempt
 * from the policies and their cost. Without a staff role, the policies are forced on the owner, and
 * an extra policy allows everything to a session that has no store. In both cases the policies name
 * one role, so any other database user sees no rows.
 */
function statementsForTable(
  table: string,
  owner: string,
  role: string | null,
  keys: Keys,
): string[] {
  const name = escapeIdentifier(table)
  const declared = tablePolicy(table, keys)
  // With a staff role, an undeclared table needs no policy, because staff get no grant on it.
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

async function intendedStatements(run: RunSql, role: string | null): Promise<string[]> {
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
    seesFunctionSql(tables.filter(isDeclared)),
    HAS_PRICES,
    FILL_STORE,
    ...(role ? grants.map((grant) => `GRANT ${grant} TO ${escapeIdentifier(role)}`) : []),
    ...tables.flatMap((table, index) =>
      statementsForTable(table, String(owned[index].owner), role, keysOf(table)),
    ),
  ]
}

/**
 * Hashes both the intended statements and the database's actual policies, so that a dropped or
 * added policy is detected.
 */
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
  return kept === (await fingerprint(run, await intendedStatements(run, role)))
}

/**
 * Removes all policies, as before a migration: PostgreSQL cannot alter a column that a policy
 * reads.
 */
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
  const statements = await intendedStatements(run, await ensureStaffRole(run))
  await assertStoreColumns(run)
  await run(statements.join(";\n"))
  await run(`COMMENT ON FUNCTION markethall_sees IS '${await fingerprint(run, statements)}'`)
}

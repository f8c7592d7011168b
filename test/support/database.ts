import { Client } from "pg"
import { unique } from "./fixtures"
import { markethall } from "./process"

export async function sql(text, values, url = process.env.TEST_DATABASE_URL) {
  const client = new Client({ connectionString: url })
  await client.connect()
  try {
    return (await client.query(text, values)).rows
  } finally {
    await client.end()
  }
}

/** The rights of a database user who has to do without a staff role: the slower way. */
export const NO_RIGHTS = ""

/** An empty database whose owner is no superuser. `rights` is added to CREATE ROLE. */
export async function newDatabase(rights = "CREATEROLE") {
  const name = unique("db").replaceAll("-", "_")
  await sql(`CREATE ROLE ${name} LOGIN PASSWORD 'secret' ${rights}`)
  await sql(`CREATE DATABASE ${name} OWNER ${name}`)
  const { port } = new URL(process.env.TEST_DATABASE_URL)
  return `postgres://${name}:secret@127.0.0.1:${port}/${name}`
}

/** Makes the database that `migratedDatabase` copies. */
export async function makeTemplate() {
  process.env.TEST_TEMPLATE_URL = await newDatabase()
  const { code, output } = await markethall(["migrate"], {
    DATABASE_URL: process.env.TEST_TEMPLATE_URL,
  }).finished
  if (code !== 0) throw new Error(`The template was not migrated:\n${output}`)
}

/** A database with every table and no data. All of them have the same owner, who is no superuser. */
export async function migratedDatabase() {
  const url = new URL(process.env.TEST_TEMPLATE_URL)
  const name = unique("db").replaceAll("-", "_")
  await sql(`CREATE DATABASE ${name} TEMPLATE ${url.pathname.slice(1)} OWNER ${url.username}`)
  return new URL(`/${name}`, url).href
}

/** Keeps a copy of each event, which is deleted a moment after it is emitted. */
export const recordEvents = (url) =>
  sql(
    `CREATE SCHEMA seen;
     CREATE TABLE seen.event (name text, data jsonb, at serial);
     CREATE FUNCTION seen.keep() RETURNS trigger SECURITY DEFINER LANGUAGE plpgsql AS
       'BEGIN INSERT INTO seen.event VALUES (NEW.payload ->> ''name'', NEW.payload -> ''data''); RETURN NEW; END';
     CREATE TRIGGER keep AFTER INSERT ON markethall_outbox FOR EACH ROW
       WHEN (NEW.type = 'event.publish') EXECUTE FUNCTION seen.keep()`,
    undefined,
    url,
  )

export async function eventsOf(id) {
  const rows = await sql("SELECT name FROM seen.event WHERE data->>'id' = $1 ORDER BY at", [id])
  return rows.map(({ name }) => name)
}

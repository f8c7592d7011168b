import { Readable } from "node:stream"
import { text } from "node:stream/consumers"
import type { DoctorCheck } from "../../../modules/module"
import { assertDatabaseUsable, connect } from "../../../platform/database/connect"
import { assertOwnSessions } from "../../../platform/database/pooler"
import { rethrowWithAdvice, SetupError } from "../../../platform/errors"
import { assertBucketUsable, s3Storage } from "../../../platform/files/s3"
import { assertRedisUsable } from "../../../platform/redis"
import { randomSecret } from "../../../platform/settings/data-dir"
import { exportMedusaEnvironment, settings } from "../../../platform/settings/settings"
import { assemble } from "../../extensions"
import { withDatabase } from "../lifecycle"

const database: DoctorCheck = async () => {
  const url = settings().databaseUrl
  if (!url) return withDatabase(async () => "the embedded one starts")
  await assertDatabaseUsable(url).catch(({ message }) => {
    throw new SetupError(`${message} Check its host, password and sslmode.`)
  })
  const client = await connect(url)
  const { rows } = await client
    .query(
      `SELECT has_schema_privilege('public', 'CREATE') AS may_create, current_setting('transaction_read_only') = 'on' AS is_replica,
         (SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid())`,
    )
    .finally(() => client.end())
  if (rows[0].is_replica) throw new SetupError("It is read-only: use the address of the primary.")
  if (!rows[0].may_create)
    throw new SetupError("Its user cannot make tables: let it own the database.")
  return rows[0].ssl ? "it answers, under TLS" : "it answers"
}

const pooler: DoctorCheck = async () => {
  const url = settings().databaseUrl
  if (!url) return "none"
  const isUp = await assertDatabaseUsable(url).then(
    () => true,
    () => false,
  )
  if (!isUp) throw new SetupError("Not checked: mend the database first.")
  await assertOwnSessions(url)
  return "each connection keeps its session"
}

const redis: DoctorCheck = async () => {
  if (!settings().redisUrl) return "not set, which is right for one server"
  await assertRedisUsable().catch(({ message }) => {
    throw new SetupError(`${message} Check its host and password.`)
  })
  return "it answers"
}

const s3: DoctorCheck = async () => {
  const config = settings().s3
  if (!config) return "not set: files are kept in DATA_DIR"
  await assertBucketUsable(config)
  const files = s3Storage(config, (call) => call())
  const key = `private/doctor/${randomSecret(8)}.txt`
  await files
    .write(key, Readable.from(["doctor"]))
    .then(async () => text(await files.read(key)))
    .then(() => files.remove(key))
    .catch(rethrowWithAdvice("Let these keys put, get and delete objects in the bucket."))
  return "a file was written, read and deleted"
}

const CHECKS = { Database: database, Pooler: pooler, Redis: redis, S3: s3 }

/**
 * Returns the checks that modules and the project declare. A project that fails to load becomes a
 * failed check, so that the built-in checks still run.
 */
async function declaredChecks(): Promise<[name: string, check: DoctorCheck][]> {
  exportMedusaEnvironment("server")
  try {
    const { extensions } = await assemble()
    return extensions.flatMap(({ doctor = {} }) => Object.entries(doctor))
  } catch (error) {
    return [["Project", () => Promise.reject(error)]]
  }
}

export async function doctorCommand(): Promise<void> {
  const checks = [...Object.entries(CHECKS), ...(await declaredChecks())]
  let faults = 0
  for (const [name, check] of checks) {
    let line: string
    try {
      line = `ok     ${name}: ${await check()}`
    } catch (error) {
      faults++
      line = `WRONG  ${name}: ${Object(error).message ?? error}`
    }
    console.log(line.replace(/\s*\n\s*/g, " "))
  }
  if (faults) throw new SetupError(`${faults} of ${checks.length} checks failed.`)
}

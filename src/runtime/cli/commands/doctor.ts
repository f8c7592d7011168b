import { Readable } from "node:stream"
import { text } from "node:stream/consumers"
import { transportFor } from "../../../modules/mail/smtp"
import { assertDatabaseUsable, connect } from "../../../platform/database/connect"
import { assertOwnSessions } from "../../../platform/database/pooler"
import { SetupError } from "../../../platform/errors"
import { assertBucketUsable, s3Storage } from "../../../platform/files/s3"
import { assertRedisUsable } from "../../../platform/redis"
import { randomSecret } from "../../../platform/settings/data-dir"
import { settings } from "../../../platform/settings/settings"
import { withDatabase } from "../lifecycle"

/** Says what it found, or throws what is wrong and what to do. */
type Check = () => Promise<string>

const advising =
  (advice: string) =>
  (error: Error): never => {
    throw error instanceof SetupError
      ? error
      : new SetupError(`${error.message.replace(/\.$/, "")}. ${advice}`)
  }

const database: Check = async () => {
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

const pooler: Check = async () => {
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

const redis: Check = async () => {
  if (!settings().redisUrl) return "not set, which is right for one server"
  await assertRedisUsable().catch(({ message }) => {
    throw new SetupError(`${message} Check its host and password.`)
  })
  return "it answers"
}

const s3: Check = async () => {
  const config = settings().s3
  if (!config) return "not set: files are kept in DATA_DIR"
  await assertBucketUsable(config)
  const [files, key] = [
    s3Storage(config, (call) => call()),
    `private/doctor/${randomSecret(8)}.txt`,
  ]
  await files
    .write(key, Readable.from(["doctor"]))
    .then(async () => text(await files.read(key)))
    .then(() => files.remove(key))
    .catch(advising("Let these keys put, get and delete objects in the bucket."))
  return "a file was written, read and deleted"
}

const smtp: Check = async () => {
  const { smtpUrl, production } = settings()
  if (!smtpUrl && production) throw new SetupError("No mail is sent: set SMTP_URL.")
  if (!smtpUrl) return "not set: mail is written to DATA_DIR"
  await transportFor(smtpUrl)
    .verify()
    .catch(
      advising(
        "Check the host, port and password in SMTP_URL. A password needs smtps:// or STARTTLS.",
      ),
    )
  return "it answers, and takes the sign-in"
}

const stripe: Check = async () => {
  if (!settings().stripe) return "not set: payments and payouts are manual"
  const { checkStripe } = await import("../../../modules/stripe/checkup.js")
  return checkStripe().catch(
    advising("Check STRIPE_API_KEY, and that this machine can reach Stripe."),
  )
}

const CHECKS = {
  Database: database,
  Pooler: pooler,
  Redis: redis,
  S3: s3,
  SMTP: smtp,
  Stripe: stripe,
}

export async function doctorCommand(): Promise<void> {
  settings()
  let faults = 0
  for (const [name, check] of Object.entries(CHECKS)) {
    const line = await check().then(
      (found) => `ok     ${name}: ${found}`,
      (error) => (faults++, `WRONG  ${name}: ${error.message}`),
    )
    console.log(line.replace(/\s*\n\s*/g, " "))
  }
  if (faults) throw new SetupError(`${faults} of ${Object.keys(CHECKS).length} checks failed.`)
}

import { makeTemplate, recordEvents, sql } from "./database"
import { takeSurvey } from "./inside"
import { startServer, tempFolder } from "./process"

/** Starts the marketplace that most tests share, as a newcomer would get it: with the demo. */
export default async function setUp() {
  process.env.TEST_FOLDER = tempFolder()
  const [server] = await Promise.all([
    startServer({ ADMIN_CORS: "http://dashboard.test" }),
    takeSurvey(),
  ])
  globalThis.sharedServer = server
  // No test cuts the power.
  await sql("ALTER SYSTEM SET fsync = off", [], server.databaseUrl)
  await sql("SELECT pg_reload_conf()", [], server.databaseUrl)
  // The demo has two languages, but the suites that share this marketplace expect one.
  await sql(
    "UPDATE store SET markethall_chosen_locales = NULL WHERE is_default",
    [],
    server.databaseUrl,
  )
  await recordEvents(server.databaseUrl)
  process.env.TEST_URL = server.url
  process.env.TEST_DATABASE_URL = server.databaseUrl
  await makeTemplate()
  process.env.TEST_DATA_DIR = server.dataDir
  process.env.TEST_BANNER = server.output
}

import type { ChildProcess } from "node:child_process"
import { setTimeout as sleep } from "node:timers/promises"
import type { Client } from "pg"
import { lock } from "proper-lockfile"
import { connect } from "../../../platform/database/connect"
import { SetupError } from "../../../platform/errors"
import {
  dataPath,
  persistentSecret,
  readDataFile,
  writeDataFile,
} from "../../../platform/settings/data-dir"
import { tryPort } from "../../server/ports"
import {
  clusterExists,
  clusterLog,
  createCluster,
  launchCluster,
  runningPid,
  stopCluster,
} from "./cluster"

const USER = "markethall"
const HOLDER = "markethall-holder"
const START_TIMEOUT_MS = 60_000
const MAX_LAUNCHES = 5

/**
 * Starts the server on its previous port if that port is still free, and otherwise on any free
 * port.
 */
async function launch(password: string): Promise<ChildProcess> {
  const last = readDataFile("database-url")
  const port = await tryPort(last ? Number(new URL(last).port) : 0, "127.0.0.1").catch(() =>
    tryPort(0, "127.0.0.1"),
  )
  writeDataFile("database-url", `postgres://${USER}:${password}@127.0.0.1:${port}/${USER}`)
  return launchCluster(port)
}

async function connectOrLaunch(password: string): Promise<Client> {
  const deadline = Date.now() + START_TIMEOUT_MS
  let server: ChildProcess | undefined
  let launches = 0

  while (Date.now() < deadline) {
    if (runningPid()) {
      const client = await connect(readDataFile("database-url") ?? "", HOLDER).catch(() => null)
      if (client) return client
    } else if (!server || server.exitCode !== null || server.signalCode) {
      // After a crash, the old server's child processes take a moment to release its shared memory.
      if (launches === MAX_LAUNCHES) break
      await sleep(500 * launches++)
      server = await launch(password)
    }
    await sleep(100)
  }
  await stopCluster()
  throw new SetupError(`The embedded database did not start: see ${clusterLog()}.`)
}

/**
 * Connects to the embedded database, creating and starting it if needed. A file lock makes
 * processes take turns, because two servers on one folder would corrupt the data.
 */
async function connectUnderLock(): Promise<Client> {
  const password = persistentSecret("database-password", 16)
  const unlock = await lock(dataPath("postgres"), {
    realpath: false,
    retries: { retries: 600, factor: 1, minTimeout: 200 },
    onCompromised: () => undefined,
  })
  try {
    if (!clusterExists()) {
      console.log("Creating the embedded database...")
      createCluster(USER, password)
    }
    return await connectOrLaunch(password)
  } finally {
    await unlock().catch(() => undefined)
  }
}

/**
 * Starts the embedded database, or connects to it if it is already running for another command or
 * after a crash. Each process holds one connection open, and the last process to release its
 * connection stops the server. If the server dies in the meantime, it is started again. Returns the
 * function that releases the connection.
 */
export async function holdEmbeddedDatabase(): Promise<() => Promise<void>> {
  let isHolding = true
  const hold = async (): Promise<Client> =>
    (await connectUnderLock()).on("end", () => {
      if (!isHolding) return
      holding = hold()
      holding.catch((error) => console.error(error.message))
    })
  let holding = hold()
  await holding

  return async () => {
    isHolding = false
    const holder = await holding
    const others = await holder
      .query(
        "SELECT 1 FROM pg_stat_activity WHERE application_name = $1 AND pid <> pg_backend_pid()",
        [HOLDER],
      )
      .then(({ rowCount }) => rowCount)
      .catch(() => 0)
    await holder.end()
    if (!others) await stopCluster()
  }
}

import { spawn, spawnSync, type ChildProcess } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { SetupError } from "../../../platform/errors"
import { dataPath } from "../../../platform/settings/data-dir"
import { runnerFor } from "./binaries"

export const clusterLog = (): string => dataPath("postgres.log")
const clusterFolder = (): string => dataPath("postgres")
const lockFile = (): string => path.join(clusterFolder(), "postmaster.pid")

export const clusterExists = (): boolean => fs.existsSync(clusterFolder())

/**
 * Creates the cluster in a temporary folder and then renames it, so that an interruption leaves no
 * partial cluster.
 */
export function createCluster(user: string, password: string): void {
  const tempFolder = dataPath("postgres.new")
  fs.rmSync(tempFolder, { recursive: true, force: true })
  fs.mkdirSync(tempFolder, { mode: 0o700 })
  const { bin, data, options } = runnerFor(tempFolder)

  const run = (program: string, args: string[], input?: string): void => {
    const result = spawnSync(path.join(bin, program), args, { ...options, input })
    if (result.status !== 0) {
      const cause = result.error?.message ?? String(result.stderr).trim().split("\n").at(-1)
      throw new SetupError(`The embedded database could not be created: ${cause}`)
    }
  }
  run("initdb", ["-D", data, "-U", user, "--auth=trust", "--encoding=UTF8", "--locale=C"])
  run(
    "postgres",
    ["--single", "-D", data, "-c", "exit_on_error=on", "postgres"],
    `ALTER ROLE ${user} PASSWORD '${password}'\n${createDatabase(user)}\n`,
  )
  fs.writeFileSync(
    path.join(tempFolder, "pg_hba.conf"),
    "host all all 127.0.0.1/32 scram-sha-256\n",
  )
  fs.renameSync(tempFolder, clusterFolder())
}

// ICU's root locale searches and sorts every script, whatever locales the machine has.
const createDatabase = (name: string): string =>
  `CREATE DATABASE ${name} TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'und'`

/**
 * Returns the id of the cluster's server process, if it is running. The command line is checked
 * because the lock file can outlive the process, and the id can be reused.
 */
export function runningPid(): number | undefined {
  if (!fs.existsSync(lockFile())) return undefined
  const pid = parseInt(fs.readFileSync(lockFile(), "utf8"))
  if (!(pid > 0)) return undefined
  return commandLineOf(pid).includes("cluster_name=markethall") ? pid : undefined
}

function commandLineOf(pid: number): string {
  if (process.platform !== "linux") {
    return String(spawnSync("ps", ["-ww", "-o", "args=", "-p", String(pid)]).stdout)
  }
  try {
    return fs.readFileSync(`/proc/${pid}/cmdline`, "utf8")
  } catch {
    return ""
  }
}

/**
 * Starts the server in its own process group, so that Ctrl-C does not stop it before open requests
 * have finished.
 */
export function launchCluster(port: number): ChildProcess {
  fs.rmSync(lockFile(), { force: true })
  const { bin, data, options } = runnerFor(clusterFolder())
  const parameters = {
    cluster_name: "markethall",
    port,
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
    jit: "off",
    // Shared buffers take memory only as they are used. The search index of 200,000 products does
    // not fit the default 128 MB.
    shared_buffers: `${os.totalmem() > 4 * 1024 ** 3 ? 512 : 128}MB`,
  }
  const flags = Object.entries(parameters).flatMap(([name, value]) => ["-c", `${name}=${value}`])
  const log = fs.openSync(clusterLog(), "w", 0o600)
  const server = spawn(path.join(bin, "postgres"), ["-D", data, ...flags], {
    ...options,
    detached: true,
    stdio: ["ignore", log, log],
  })
  fs.closeSync(log)
  server.unref()
  return server
}

export async function stopCluster(): Promise<void> {
  const pid = runningPid()
  if (!pid) return
  process.kill(pid, "SIGINT")
  for (let waited = 0; runningPid() && waited < 30_000; waited += 50) await sleep(50)
}

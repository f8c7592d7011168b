import { type ChildProcess, spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import path from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { filesIn } from "../../platform/files/folders"
import { PACKAGE_ROOT } from "../../platform/settings/paths"
import { CONFIG_FILE } from "../project/find"

const POLL_MS = 500

/**
 * Returns the names and modification times of the sources. They are polled, because `fs.watch`
 * loses track of a file that an editor saves by renaming.
 */
function stateOf(root: string): string {
  const files = [CONFIG_FILE, ".env"].map((name) => path.join(root, name))
  return [...files, ...filesIn(path.join(root, "src"))]
    .map((file) => `${file} ${fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs}`)
    .join()
}

const isRunning = (child?: ChildProcess): child is ChildProcess =>
  child?.exitCode === null && child.signalCode === null

/**
 * Runs the command with these arguments, and restarts it whenever a source file changes, until
 * Ctrl-C.
 */
export async function watch(args: string[]): Promise<void> {
  const root = process.cwd()
  let child: ChildProcess | undefined
  let isStopping = false
  let seen: string | undefined

  async function run(script: string, ...rest: string[]): Promise<boolean> {
    const file = path.join(PACKAGE_ROOT, script)
    child = spawn(process.execPath, ["--enable-source-maps", file, ...rest], { stdio: "inherit" })
    const [code] = await once(child, "exit")
    if (code && !isStopping) console.log("Waiting for a change in src/.")
    return code === 0
  }
  async function stop(): Promise<void> {
    if (!isRunning(child)) return
    child.kill("SIGTERM")
    await once(child, "exit")
  }

  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => (isStopping = true))
  while (!isStopping) {
    const state = stateOf(root)
    if (state !== seen) {
      seen = state
      await stop()
      // A project is built as it starts. A clone of Markethall has to be built first.
      const isBuilt = root !== PACKAGE_ROOT || (await run("scripts/prepare.mjs"))
      if (isBuilt && !isStopping) void run("bin/markethall.js", ...args)
    }
    await sleep(POLL_MS)
  }
  await stop()
}

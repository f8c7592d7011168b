// Starts the marketplace, and rebuilds and restarts it whenever a source file changes.
import { spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"

const node = (...args) => spawn(process.execPath, args, { stdio: "inherit" })
const isRunning = (child) => child?.exitCode === null && child.signalCode === null

let child
let changed = true
let stopping = false

for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => (stopping = true))
const watcher = fs.watch("src", { recursive: true }, () => (changed = true))

async function stopChild() {
  if (!isRunning(child)) return
  child.kill("SIGTERM")
  await once(child, "exit")
}

while (!stopping) {
  if (changed) {
    changed = false
    await stopChild()
    child = node("scripts/prepare.mjs")
    const [code] = await once(child, "exit")
    if (code !== 0) console.log("Waiting for a change in src/.")
    else if (!stopping && !changed)
      child = node("--enable-source-maps", "bin/markethall.js", "start")
  }
  await sleep(300)
}

watcher.close()
await stopChild()

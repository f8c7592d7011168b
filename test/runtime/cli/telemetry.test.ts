import fs from "node:fs"
import path from "node:path"
import { newDatabase } from "../../support/database"
import { markethall, tempFolder } from "../../support/process"
import { writeFiles } from "../../support/project"

/** Medusa sends its reports from a process that it forks. This says so, and starts none. */
const WATCHER = `
  const processes = require("node:child_process")
  const { fork } = processes
  processes.fork = (file, ...rest) => {
    if (!file.includes("telemetry")) return fork(file, ...rest)
    require("node:fs").writeSync(1, "A telemetry sender was forked")
    return { unref() {} }
  }`

test("no command switches Medusa's telemetry on", async () => {
  const preload = path.join(writeFiles(tempFolder(), { "watch.js": WATCHER }), "watch.js")
  const env = { DATABASE_URL: await newDatabase() }
  for (const command of ["migrate", "backup", "doctor", "init"]) {
    const { cwd, finished } = markethall([command], env, { preload })
    const { code, output } = await finished
    expect([command, code, output]).toEqual([command, 0, expect.not.stringMatching(/telemetry/i)])
    const written = fs.readdirSync(cwd, { recursive: true })
    expect(written.filter((name) => /medusa.(config|events)\.json/.test(name))).toEqual([])
  }
})

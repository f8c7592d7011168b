import { spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import net from "node:net"
import os from "node:os"
import path from "node:path"

export const ROOT = path.resolve(__dirname, "..", "..")
export const ADMIN = { email: "admin@example.com", password: "super-secret" }
export const SECRETS = { JWT_SECRET: "j".repeat(32), COOKIE_SECRET: "c".repeat(32) }

export const tempFolder = () =>
  fs.mkdtempSync(path.join(process.env.TEST_FOLDER ?? os.tmpdir(), "markethall-"))

export function jsonFile(content) {
  const file = path.join(tempFolder(), "file.json")
  fs.writeFileSync(file, JSON.stringify(content))
  return file
}

export async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

/** Runs the command in a folder of its own, with none of this machine's settings. */
export function markethall(args, env = {}, { cwd = tempFolder(), preload, root = ROOT } = {}) {
  const node = preload ? ["--require", preload] : []
  const child = spawn(process.execPath, [...node, path.join(root, "bin/markethall.js"), ...args], {
    cwd,
    env: { PATH: process.env.PATH, HOME: cwd, ...env },
  })
  const run = { child, cwd, output: "" }
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (part) => (run.output += part))
  run.finished = once(child, "close").then(([code]) => ({ code, output: run.output }))
  return run
}

export async function startServer(settings = {}, options = {}) {
  const env = {
    PORT: await freePort(),
    ADMIN_PASSWORD: ADMIN.password,
    RATE_LIMITS: "off",
    PAYOUT_SCHEDULE: "off",
    ...settings,
  }
  const run = markethall(["start"], env, options)
  await new Promise((resolve, reject) => {
    run.child.stdout.on("data", () => /curl '|worker is running/.test(run.output) && resolve())
    run.finished.then(({ output }) => reject(new Error(`The server did not start:\n${output}`)))
  })

  const dataDir = path.join(run.cwd, ".markethall")
  return Object.assign(run, {
    url: `http://localhost:${env.PORT}`,
    dataDir,
    databaseUrl: env.DATABASE_URL ?? fs.readFileSync(`${dataDir}/database-url`, "utf8").trim(),
    stop: (signal = "SIGINT") => (run.child.kill(signal), run.finished),
  })
}

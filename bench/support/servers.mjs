import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import { createRequire } from "node:module"
import os from "node:os"
import path from "node:path"
import { fileURLToPath } from "node:url"

const { tryPort } = createRequire(import.meta.url)("../../dist/runtime/server/ports")

const ROOT = fileURLToPath(new URL("../..", import.meta.url))
const PROFILER = path.join(ROOT, "bench/support/profiler.js")
export const PASSWORD = "bench-password"

export const tempFolder = () => fs.mkdtempSync(path.join(os.tmpdir(), "markethall-bench-"))

async function start(args, cwd, settings) {
  const PORT = await tryPort(0, "127.0.0.1")
  const env = { PATH: process.env.PATH, HOME: cwd, PORT, JWT_SECRET: "a".repeat(32), ...settings }
  const child = spawn(process.execPath, ["--require", PROFILER, ...args], {
    cwd,
    env,
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  })
  const exited = once(child, "exit")
  await new Promise((resolve, reject) => {
    child.stdout.on("data", (text) => text.includes("is running") && resolve())
    exited.then(() => reject(new Error(`${args[0]} did not start`)))
  })
  const url = `http://127.0.0.1:${PORT}`

  async function call(route, body, token = "") {
    const isJson = body && !(body instanceof FormData)
    const response = await fetch(url + route, {
      method: body ? "POST" : "GET",
      headers: {
        authorization: `Bearer ${token}`,
        "accept-encoding": "identity",
        ...(isJson && { "content-type": "application/json" }),
      },
      body: isJson ? JSON.stringify(body) : body,
    })
    if (!response.ok) throw new Error(`${route}: ${await response.text()}`)
    return response.json()
  }
  return {
    url,
    pid: child.pid,
    folder: cwd,
    call,
    profiler: async (command) => (child.send(command), await once(child, "message"))[0],
    signIn: async (email) =>
      (await call("/admin/auth/token", { email, password: PASSWORD })).access_token,
    megabytes: () => Math.round(execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)]) / 1024),
    stop: () => (child.kill("SIGINT"), exited),
  }
}

/** On the embedded database in `folder`, unless the settings name another. `root` is a built checkout. */
export const startMarkethall = (folder, settings, root = ROOT) =>
  start([path.join(root, "bin/markethall.js"), "start"], folder, {
    DEMO_DATA: "false",
    ADMIN_PASSWORD: PASSWORD,
    RATE_LIMITS: "off",
    PAYOUT_SCHEDULE: "off",
    ...settings,
  })

export const startPlainMedusa = (folder, DATABASE_URL) =>
  start([path.join(ROOT, "bench/plain/server.js")], folder, {
    DATABASE_URL,
    LOG_LEVEL: "error",
    NODE_NO_WARNINGS: "1",
    MEDUSA_DISABLE_TELEMETRY: "true",
  })

// Installs the package into an empty folder from a git URL, and uses it.
import assert from "node:assert"
import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import net from "node:net"
import os from "node:os"
import path from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"

const ROOT = fileURLToPath(new URL("..", import.meta.url))
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "markethall-install-"))
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8" })

async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return port
}

async function checkServing(folder) {
  const PORT = await freePort()
  const env = { PATH: process.env.PATH, HOME: folder, PORT, ADMIN_PASSWORD: "check-install" }
  // In a process group of its own, because npx does not pass a signal on.
  const options = { cwd: folder, env, detached: true, stdio: ["ignore", "pipe", "inherit"] }
  const child = spawn("npx", ["markethall", "start"], options)
  const closed = once(child, "close")
  await new Promise((resolve, reject) => {
    child.stdout.on("data", (text) => text.includes("is running") && resolve())
    closed.then(() => reject(new Error("The server did not start.")))
  })
  try {
    const call = async (route, init) => {
      const response = await fetch(new URL(route, `http://localhost:${PORT}`), init)
      assert(response.ok, `${route} answered ${response.status}`)
      return response
    }
    const { stores } = await (await call("/store/stores")).json()
    const { products } = await (await call(`/store/products?store_id=${stores[0].id}`)).json()
    await call(products[0].thumbnail)
    await call((await (await call("/app")).text()).match(/src="([^"]+\.js)"/)[1])
    const signIn = await call("/admin/auth", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ email: "admin@example.com", password: env.ADMIN_PASSWORD }),
    })
    const headers = { cookie: signIn.headers.get("set-cookie").split(";")[0] }
    const { count } = await (
      await call(`/admin/orders?store_id=${stores[0].id}`, { headers })
    ).json()
    assert(count > 0, "The demo has no orders.")
  } finally {
    process.kill(-child.pid, "SIGINT")
    await closed
  }
}

try {
  run(scratch, "npm", "install", "--loglevel=error", "--prefix", ".", `git+${pathToFileURL(ROOT)}`)
  await checkServing(scratch)
  console.log("It serves the demo and the dashboard.")
} finally {
  fs.rmSync(scratch, { recursive: true, force: true })
}

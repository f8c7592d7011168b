// Times product imports as a store's staff, from upload to completion, on a new embedded database.
import { spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import { createRequire } from "node:module"
import os from "node:os"
import path from "node:path"
import { setTimeout as sleep } from "node:timers/promises"

const { tryPort } = createRequire(import.meta.url)("../dist/server/ports")

const SIZES = [2500, 5000, 10_000, 20_000]
const PASSWORD = "bench-password"
const PORT = await tryPort(0, "127.0.0.1")
const DATA_DIR = fs.mkdtempSync(path.join(os.tmpdir(), "markethall-bench-"))

async function call(token, route, body) {
  const isJson = body && !(body instanceof FormData)
  const response = await fetch(`http://127.0.0.1:${PORT}/admin${route}`, {
    method: body ? "POST" : "GET",
    headers: {
      authorization: `Bearer ${token}`,
      ...(isJson && { "content-type": "application/json" }),
    },
    body: isJson ? JSON.stringify(body) : body,
  })
  if (!response.ok) throw new Error(`${route}: ${await response.text()}`)
  return response.json()
}

const signIn = async (email) =>
  (await call("", "/auth/token", { email, password: PASSWORD })).access_token

/** Products of four variants, each with two prices and a picture. */
function file(size, price) {
  const header =
    "Product Handle,Product Title,Product Tags,Image 1 Url,Variant SKU,Variant Inventory Quantity,Price USD,Price EUR,Option 1 Name,Option 1 Value"
  const rows = Array.from({ length: size }, (_, row) => {
    const name = `item-${size}-${Math.floor(row / 4)}`
    return `${name},${name},bench,http://localhost/${name}.png,${row},5,${price},${price},Size,${row % 4}`
  })
  return [header, ...rows].join("\n")
}

async function seconds(token, text) {
  const started = performance.now()
  const form = new FormData()
  form.append("files", new Blob([text]), "products.csv")
  const { uploads } = await call(token, "/uploads/protected", form)
  let { batch_job } = await call(token, "/batch-jobs", {
    type: "product-import",
    context: { fileKey: uploads[0].key },
  })
  while (batch_job.status !== "completed") {
    if (batch_job.status === "failed") throw new Error(batch_job.result.errors[0])
    await sleep(200)
    ;({ batch_job } = await call(token, `/batch-jobs/${batch_job.id}`))
  }
  return Number(((performance.now() - started) / 1000).toFixed(1))
}

const server = spawn(process.execPath, ["bin/markethall.js", "start"], {
  env: { PATH: process.env.PATH, PORT, DATA_DIR, DEMO_DATA: "false", ADMIN_PASSWORD: PASSWORD },
  stdio: ["ignore", "pipe", "inherit"],
})
const exited = once(server, "exit")
try {
  const ready = new Promise((resolve) =>
    server.stdout.on("data", (text) => text.includes("is running") && resolve()),
  )
  await Promise.race([ready, exited])
  const admin = await signIn("admin@example.com")
  for (const size of SIZES) {
    const email = `store-${size}@example.com`
    await call(admin, "/users", { email, password: PASSWORD })
    const staff = await signIn(email)
    const [created, repriced] = [
      await seconds(staff, file(size, "10.00")),
      await seconds(staff, file(size, "12.50")),
    ]
    console.log(`${size} variant rows: ${created} s to create, ${repriced} s to change every price`)
  }
} finally {
  server.kill("SIGINT")
  await exited
  fs.rmSync(DATA_DIR, { recursive: true, force: true })
}

import { spawn } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import S3rver from "s3rver"
import { ROOT, freePort, tempFolder } from "../../support/process"

/** Resolves once the program has printed `ready`. */
async function run(program, args, ready, cwd = tempFolder()) {
  const child = spawn(program, args, { cwd, env: { PATH: process.env.PATH } })
  const closed = once(child, "close")
  await new Promise((resolve, reject) => {
    child.stdout.on("data", (text) => text.includes(ready) && resolve())
    closed.then(() => reject(new Error(`${program} did not start`)), reject)
  })
  return (signal = "SIGINT") => (child.kill(signal), closed)
}

/** It keeps nothing on disk, so each start is with no data. */
export async function startRedis() {
  const port = await freePort()
  const args = ["--port", port, "--bind", "127.0.0.1", "--save", ""]
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    start: async () => (redis.stop = await run("redis-server", args, "Ready to accept")),
  }
  await redis.start()
  return redis
}

/** A PostgreSQL that no other test uses. After a crash, its holder starts it again. */
export async function startPostgres() {
  const folder = tempFolder()
  const holder = `
    require("${ROOT}/dist/platform/settings/data-dir").ensureDataDir()
    require("${ROOT}/dist/runtime/cli/postgres/embedded").holdEmbeddedDatabase().then((release) => {
      process.on("SIGINT", () => release().then(() => process.exit()))
      setInterval(() => console.log("holding"), 100)
    })`
  const stop = await run(process.execPath, ["-e", holder], "holding", folder)
  const read = (name) => fs.readFileSync(`${folder}/.markethall/${name}`, "utf8").trim()
  return {
    url: read("database-url"),
    crash: () => process.kill(parseInt(read("postgres/postmaster.pid")), "SIGQUIT"),
    stop,
  }
}

export async function startS3() {
  const directory = tempFolder()
  const server = new S3rver({
    address: "127.0.0.1",
    port: await freePort(),
    silent: true,
    directory,
    configureBuckets: [{ name: "market" }],
  })
  const { port } = await server.run()
  return {
    settings: {
      S3_URL: `http://127.0.0.1:${port}`,
      S3_BUCKET: "market",
      S3_ACCESS_KEY_ID: "S3RVER",
      S3_SECRET_ACCESS_KEY: "S3RVER",
    },
    files: () => fs.readdirSync(directory, { recursive: true }).join("\n"),
    stop: () => server.close(),
  }
}

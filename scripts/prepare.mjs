// Installs and builds whatever is missing or stale. It runs on a bare clone, so it imports only Node.
import { spawn } from "node:child_process"
import { createHash } from "node:crypto"
import fs from "node:fs"
import path from "node:path"
import { fileURLToPath } from "node:url"

// The installation below runs this script again, as npm's `prepare`.
if (process.env.MARKETHALL_PREPARING) process.exit()
process.env.MARKETHALL_PREPARING = "true"
process.chdir(fileURLToPath(new URL("..", import.meta.url)))

const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((name) => path.join(folder, name))
    .filter((file) => fs.statSync(file).isFile())
    .sort()

function fingerprint(files) {
  const hash = createHash("sha256")
  for (const file of files) hash.update(file).update(fs.readFileSync(file))
  return hash.digest("hex")
}

/** Whether every package that the lockfile requires is there, whoever installed it. */
function isInstalled() {
  const packagesOf = (file) => JSON.parse(fs.readFileSync(file, "utf8")).packages
  // npm writes this file last, so an interrupted installation has none.
  if (!fs.existsSync("node_modules/.package-lock.json")) return false
  const installed = packagesOf("node_modules/.package-lock.json")
  return Object.entries(packagesOf("package-lock.json")).every(
    ([name, { version, optional, devOptional }]) =>
      !name || optional || devOptional || installed[name]?.version === version,
  )
}

/** Runs a command, counting the seconds, and shows its output only if it fails. Returns whether it worked. */
async function run(title, command, args) {
  const started = Date.now()
  const seconds = () => `${Math.round((Date.now() - started) / 1000)} s`
  console.log(`${title}...`)
  const ticker = setInterval(() => console.log(`${title}... ${seconds()}`), 15_000)
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"] })
  const output = []
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (part) => output.push(part))
  child.on("error", (error) => output.push(Buffer.from(`${error.message}\n`)))
  const code = await new Promise((resolve) => child.on("close", resolve))
  clearInterval(ticker)
  if (code !== 0) {
    console.error(`${Buffer.concat(output)}\n${title} failed.`)
    process.exitCode = 1
    return false
  }
  console.log(`${title}: done in ${seconds()}`)
  return true
}

/** `steps` are Node programs with their arguments, by title. */
async function build(folder, sources, steps) {
  const stamp = path.join(folder, ".fingerprint")
  const wanted = fingerprint([...sources, "package-lock.json"])
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === wanted) return
  // Medusa loads every file that it finds in dist/, so a deleted source must not linger there.
  fs.rmSync(folder, { recursive: true, force: true })
  for (const [title, args] of Object.entries(steps)) {
    if (!(await run(title, process.execPath, args))) process.exit()
  }
  fs.writeFileSync(stamp, wanted)
}

if (!isInstalled()) {
  console.log("The first run takes a few minutes.")
  if (
    !(await run("Installing packages", "npm", ["ci", "--include=dev", "--no-audit", "--no-fund"]))
  )
    process.exit()
}

const TSC = "node_modules/typescript/bin/tsc"
const among = (pattern) =>
  filesIn("src").filter((file) => pattern.test(file.replaceAll(path.sep, "/")))
const pages = among(/^src\/(modules\/[^/]+\/)?admin\//)
const server = filesIn("src").filter((file) => !pages.includes(file))

await build(
  "dist",
  [...server, ...among(/^src\/admin\/(index|shared)/), "index.d.ts", "tsconfig.json"],
  {
    "Compiling the server": [TSC],
    ...Object.fromEntries(
      among(/^src\/modules\/[^/]+\/browser\/tsconfig\.json$/).map((file) => [
        `Compiling ${path.dirname(file)}`,
        [TSC, "-p", file],
      ]),
    ),
    "Writing the dashboard's types": [TSC, "-p", "src/admin/tsconfig.types.json"],
  },
)
await build(
  "build",
  [...pages, ...among(/^src\/(runtime\/dashboard|platform\/(amounts|language)|types)\//)],
  {
    "Building the dashboard": ["dist/runtime/dashboard/build.js", "build"],
  },
)

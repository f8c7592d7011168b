import { execFile } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { promisify } from "node:util"
import { ROOT, tempFolder } from "../support/process"

/** Resolves to the exit code and all the output. */
export async function run(cwd, command, ...args) {
  const {
    code = 0,
    stdout,
    stderr,
  } = await promisify(execFile)(command, args, { cwd, maxBuffer: 1e8 }).catch((error) => error)
  return { code, output: (stdout + stderr).trim() }
}

async function npm(cwd, ...args) {
  const { code, output } = await run(cwd, "npm", ...args, "--loglevel=error")
  if (code) throw new Error(output)
}

/** A copy of an example that has installed the packed package, and these plugins from npm. */
export async function install(example, plugins) {
  const [packs, folder] = [tempFolder(), tempFolder()]
  await npm(ROOT, "pack", "--ignore-scripts", "--pack-destination", packs)
  const filter = (file) => !/^(node_modules|dist|build|\..*)$/.test(path.basename(file))
  fs.cpSync(path.join(ROOT, "examples", example), folder, { recursive: true, filter })
  // With our own versions locked, npm finds nearly every package in its cache.
  const lock = JSON.parse(fs.readFileSync(`${ROOT}/package-lock.json`, "utf8"))
  fs.writeFileSync(
    `${folder}/package-lock.json`,
    JSON.stringify({ ...lock, packages: { ...lock.packages, "": {} } }),
  )
  const tarball = path.join(packs, fs.readdirSync(packs)[0])
  await npm(folder, "install", "--prefer-offline", "--no-audit", "--no-fund", tarball, ...plugins)
  return folder
}

// Where processor time goes: by process, which needs Linux, and within a server.
import fs from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"

const TICK_MS = 10

/** Each process's parent, and the time that it and its ended children have used. */
function processes() {
  const pids = fs.existsSync("/proc") ? fs.readdirSync("/proc").filter(Number) : []
  return pids.flatMap((pid) => {
    try {
      const fields = fs.readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ")
      const ticks = fields.slice(11, 15).reduce((sum, field) => sum + Number(field), 0)
      return { pid: Number(pid), parent: Number(fields[1]), ms: TICK_MS * ticks }
    } catch {
      return [] // It has just ended.
    }
  })
}

function usedBy({ pid: server, folder }) {
  const postgres = parseInt(fs.readFileSync(`${folder}/.markethall/postgres/postmaster.pid`))
  const all = processes()
  const family = (head) =>
    all.reduce((sum, { pid, parent, ms }) => sum + (pid === head || parent === head ? ms : 0), 0)
  const { user, system } = process.cpuUsage()
  return { server: family(server), PostgreSQL: family(postgres), load: (user + system) / 1000 }
}

/** Returns a function that gives the milliseconds used since, for each of `count` requests. */
export function meter(server) {
  const before = usedBy(server)
  return (count) =>
    Object.fromEntries(
      Object.entries(usedBy(server)).map(([name, ms]) => [name, (ms - before[name]) / count]),
    )
}

/** Waits, for two minutes at most, until mail and other work in the background is done. Returns the seconds. */
export async function settled(server) {
  for (let seconds = 0; seconds < 120; seconds++) {
    const used = meter(server)
    await sleep(1000)
    const { server: own, PostgreSQL } = used(1)
    if (own + PostgreSQL < 250) return seconds
  }
  return 120
}

function ownerOf({ url, functionName }) {
  const [, library] = url.match(/.*node_modules\/((?:@[^/]+\/)?[^/]+)/) ?? []
  if (library) return library.replace(/^pg-.*|^postgres-.*/, "pg").replace(/^@medusajs.*/, "Medusa")
  if (url) return url.startsWith("node:") ? "Node" : "our code"
  if (/^write/.test(functionName)) return "writing to sockets"
  return functionName === "(garbage collector)" ? "garbage collection" : "Node"
}

/** Does the work under V8's profiler, and returns the largest shares of the server's busy time. */
export async function profile(server, work) {
  await server.profiler("start")
  await work()
  const { nodes } = (await server.profiler("stop")).profile
  const samples = {}
  for (const { callFrame, hitCount = 0 } of nodes) {
    if (callFrame.functionName === "(idle)") continue
    samples[ownerOf(callFrame)] = (samples[ownerOf(callFrame)] ?? 0) + hitCount
  }
  const all = Object.values(samples).reduce((sum, count) => sum + count, 0)
  return Object.entries(samples)
    .sort(([, a], [, b]) => b - a)
    .slice(0, 6)
    .map(([owner, count]) => `${owner} ${Math.round((100 * count) / all)}%`)
    .join(", ")
}

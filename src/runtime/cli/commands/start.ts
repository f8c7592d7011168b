import fs from "node:fs"
import express from "express"
import { asSystem } from "../../../access/actor"
import type { BannerLines } from "../../../modules/module"
import type { Context } from "../../../platform/context"
import {
  dataPath,
  ensureDataDir,
  readDataFile,
  writeDataFile,
} from "../../../platform/settings/data-dir"
import { type Role, settings } from "../../../platform/settings/settings"
import { assemble } from "../../extensions"
import type { Marketplace } from "../../server/boot"
import { listen } from "../../server/listen"
import { moveFileUrls } from "../../server/move-file-urls"
import { tryPort } from "../../server/ports"
import type { Scheduler } from "../../server/schedule"
import { startWorkers } from "../../server/workers"
import { banner } from "../banner"
import { withStartLock, stopRequested, withMarketplace } from "../lifecycle"
import { clusterExists } from "../postgres/cluster"
import { firstSuperAdmin } from "../super-admins"
import { watch } from "../watch"

/**
 * The name of a marker file. It is on disk so that, if the first start is interrupted, the next
 * start still counts as the first.
 */
const FIRST_START_MARKER = "demo-due"

/** Runs the steps that come before listening, and returns the banner. */
async function prepare(context: Context): Promise<string> {
  await asSystem("the address changed", () => moveFileUrls(context.manager))
  const isFirstTrial = !settings().databaseUrl && Boolean(readDataFile(FIRST_START_MARKER))
  const lines: BannerLines[] = []
  for (const extension of (await assemble()).extensions) {
    const own = await asSystem("the server starts", async () =>
      extension.starting?.({ isFirstTrial }, context),
    )
    if (own) lines.push(own)
  }
  fs.rmSync(dataPath(FIRST_START_MARKER), { force: true })
  return banner(await firstSuperAdmin(context), lines)
}

async function run({ app, probes, context, queues }: Marketplace, role: Role): Promise<void> {
  const greeting =
    role === "worker" ? "The worker is running." : await withStartLock(() => prepare(context))
  const stops: (() => Promise<unknown>)[] = []
  if (role !== "server") {
    const scheduler = context.use<Scheduler>("jobSchedulerService")
    stops.push(await withStartLock(() => scheduler.start()), startWorkers(context, queues))
  }
  if (role !== "worker") stops.push(await listen(app))
  else if (settings().hasPort)
    stops.push(await listen(express().disable("x-powered-by").use(probes)))

  // Medusa leaves some promises unhandled, and they reject when the database becomes unreachable.
  process.on("unhandledRejection", (error) => console.error(error))
  console.log(greeting)
  await stopRequested()
  console.log("\nStopping...")
  await Promise.all(stops.map((stop) => stop()))
}

export async function startCommand(options: { role?: Role; watch?: boolean }): Promise<void> {
  if (options.watch) return watch(process.argv.slice(2).filter((each) => each !== "--watch"))
  const role = options.role ?? settings().role
  const { port, hasPort, host, production, databaseUrl } = settings()
  if (role !== "worker" || hasPort) await tryPort(port, host)
  ensureDataDir()
  if (!databaseUrl && !production && !clusterExists()) writeDataFile(FIRST_START_MARKER, "yes")
  if (!production) console.log("Starting Markethall...")
  await withMarketplace((marketplace) => run(marketplace, role), {
    role,
    logsJson: production,
    serves: role !== "worker",
  })
}

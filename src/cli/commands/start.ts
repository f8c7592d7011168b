import fs from "node:fs"
import { asSystem } from "../../access/actor"
import { dataPath, ensureDataDir, readDataFile, writeDataFile } from "../../config/data-dir"
import { settings } from "../../config/settings"
import { listen } from "../../server/listen"
import { moveFileUrls } from "../../server/move-file-urls"
import { tryPort } from "../../server/ports"
import { schedulePayouts } from "../../server/schedule"
import { startWorkers } from "../../server/workers"
import { banner } from "../banner"
import { stopRequested, withMarketplace } from "../lifecycle"
import { clusterExists } from "../postgres/cluster"
import { firstSuperAdmin } from "../super-admins"

/** On disk, so that a first start that is interrupted still gets its demo at the next. */
const DEMO_DUE = "demo-due"

export async function startCommand(): Promise<void> {
  const { port, host, production, databaseUrl, demoData } = settings()
  await tryPort(port, host)
  ensureDataDir()
  if (!databaseUrl && !production && !clusterExists()) writeDataFile(DEMO_DUE, "yes")
  console.log("Starting Markethall...")

  await withMarketplace(async ({ app, services }) => {
    const demo = await import("../../demo/load.js")
    await asSystem("the address changed", () => moveFileUrls(services.manager))
    const wantsDemo = demoData ?? (!databaseUrl && Boolean(readDataFile(DEMO_DUE)))
    if (wantsDemo && (await demo.hasRoomForDemo(services))) {
      console.log("Loading the demo marketplace...")
      await demo.loadDemo(services)
    }
    fs.rmSync(dataPath(DEMO_DUE), { force: true })

    const staff = await demo.demoStaff(services)
    const admin = await firstSuperAdmin(services)
    const stopScheduling = await schedulePayouts(services)
    const stopListening = await listen(app)
    const stopWorkers = startWorkers(services)
    console.log(banner(admin, staff))
    await stopRequested()
    console.log("\nStopping...")
    await Promise.all([stopListening(), stopScheduling(), stopWorkers()])
  })
}

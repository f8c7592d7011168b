import type { Logger } from "@medusajs/medusa"
import PgBoss from "pg-boss"
import { asSystem } from "../../access/actor"
import type { Context } from "../../platform/context"
import { SetupError } from "../../platform/errors"
import { databaseUrl } from "../../platform/settings/data-dir"
import { settings } from "../../platform/settings/settings"
import type PayoutRunService from "../../services/payout-run"

const QUEUE = "payout-run"

/** Runs payouts by PAYOUT_SCHEDULE, in one process at each time. Returns a function that stops it. */
export async function schedulePayouts({ use }: Context): Promise<() => Promise<void>> {
  const logger = use<Logger>("logger")

  const cron = settings().payouts.schedule
  if (!cron) return async () => undefined

  const boss = new PgBoss({
    connectionString: databaseUrl(),
    max: 2,
    schema: "markethall_jobs",
    cronMonitorIntervalSeconds: 5,
  })
  boss.on("error", (error) => logger.error(error))
  const stop = (): Promise<void> => boss.stop({ timeout: 10_000 })
  try {
    await boss.start()
    await boss.createQueue(QUEUE, { name: QUEUE, policy: "short", expireInHours: 6 })
    await boss.schedule(QUEUE, cron, {}, { tz: "UTC" })
  } catch (error) {
    await stop().catch(() => undefined)
    throw new SetupError(`PAYOUT_SCHEDULE cannot be used: ${(error as Error).message}.`)
  }

  await boss.work(QUEUE, async () => {
    const { skipped } = await asSystem("the scheduled payout run", () =>
      use<PayoutRunService>("payoutRunService").run(),
    )
    for (const { store_id, currency_code, problem } of skipped) {
      logger.warn(`No ${currency_code} payout for ${store_id}: ${problem}`)
    }
  })
  return stop
}

import path from "node:path"
import type { Logger } from "@medusajs/medusa"
import * as validators from "../../api/validators/medusa"
import * as modules from "../../modules"
import type { Queue, Module } from "../../modules/module"
import type { Context } from "../../platform/context"
import { PACKAGE_ROOT } from "../../platform/settings/paths"
import { settings } from "../../platform/settings/settings"
import BatchRunnerService from "../../services/batch-runner"
import MailQueueService from "../../modules/mail/services/mail-queue"
import PayoutRunService from "../../modules/money/services/payout-run"
import StagedJobService from "../../services/staged-job"
import StripeTaskService from "../../modules/stripe/services/stripe-task"
import { coreHooks } from "../../services/support/hooks"
import { trimChanges } from "../../modules/browsing/change-feed"
import type { Extension } from "./extension"
import { findPlugin } from "./plugins"

const { schedule } = settings().payouts

const STRIPE_QUEUES: Queue[] = [
  { workNext: ({ use }) => use(StripeTaskService).workNext() },
  { workNext: ({ use }) => use(StripeTaskService).trim(), restMs: 3_600_000 },
]

async function runPayouts({ use }: Context): Promise<void> {
  const { skipped } = await use(PayoutRunService).run()
  for (const { store_id, currency_code, problem } of skipped) {
    use<Logger>("logger").warn(`No ${currency_code} payout for ${store_id}: ${problem}`)
  }
}

const CORE: Extension = {
  name: "Markethall",
  folder: path.join(PACKAGE_ROOT, "dist"),
  offers: coreHooks,
  validators: Object.values(validators),
  queues: [
    { workNext: ({ use }) => use(BatchRunnerService).runRound() },
    { workNext: ({ use }) => use(StagedJobService).handOn() },
    { workNext: ({ use }) => use(MailQueueService).workNext() },
    { workNext: ({ manager }) => trimChanges((sql) => manager.query(sql)), restMs: 60_000 },
    ...(settings().stripe ? STRIPE_QUEUES : []),
  ],
  jobs: schedule ? [{ name: "payout-run", schedule, run: runPayouts }] : [],
  pages: {
    "/a/overview": "staff",
    "/a/commission": "staff",
    "/a/payouts": "staff",
    "/a/reviews": "staff",
  },
}

const MANUAL_PROVIDERS = ["medusa-fulfillment-manual", "medusa-payment-manual"]

const withUsed = (module: Module): Module[] => [...module.uses.flatMap(withUsed), module]

/** The core, the modules and the manual providers, each after those that it uses. */
export const BUILT_IN: Extension[] = [
  CORE,
  ...[...new Set(Object.values<Module>(modules).flatMap(withUsed))].map((module) => ({
    ...module,
    name: `the module ${path.basename(module.folder)}`,
  })),
  ...MANUAL_PROVIDERS.map((name) => findPlugin(name, PACKAGE_ROOT)),
]

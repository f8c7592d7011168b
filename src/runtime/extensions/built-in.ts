import path from "node:path"
import { deleteExpiredKeys } from "../../api/support/idempotency/key-record"
import * as validators from "../../api/validators/medusa"
import { PACKAGE_ROOT } from "../../platform/settings/paths"
import { runBatchJobs } from "../../services/batch-job"
import BatchRunnerService from "../../services/batch-runner"
import InviteService from "../../services/invite"
import { eventPublisher } from "../../services/staged-job"
import type { Extension } from "./extension"
import { findModules } from "./modules"
import { findPlugin } from "./plugins"

/**
 * The core has none of these folders, so whatever a clone of Markethall puts in them counts as the
 * clone's project.
 */
export const CLONE_PROJECT_FOLDERS = ["jobs", "loaders", "strategies", "subscribers"]

const CORE: Extension = {
  name: "Markethall",
  folder: path.join(PACKAGE_ROOT, "dist"),
  ownsFolder: (folder) => !CLONE_PROJECT_FOLDERS.includes(folder),
  hooks: { userWithdrawing: ({ user }, { use }) => use(InviteService).withdrawFrom(user.id) },
  validators: Object.values(validators),
  outbox: [
    eventPublisher,
    runBatchJobs.handledBy(({ store_id }, { use }) =>
      use(BatchRunnerService).runNextStage(store_id),
    ),
  ],
  queues: [{ workNext: ({ manager }) => deleteExpiredKeys(manager), restMs: 60_000 }],
}

export const MANUAL_PROVIDERS = ["medusa-fulfillment-manual", "medusa-payment-manual"]

/** The core, the modules and the manual providers, each after the extensions that it uses. */
export const BUILT_IN: Extension[] = [
  CORE,
  ...findModules().map((module) => ({
    ...module,
    name: `the module ${path.basename(module.folder)}`,
  })),
  ...MANUAL_PROVIDERS.map((name) => findPlugin(name, PACKAGE_ROOT)),
]

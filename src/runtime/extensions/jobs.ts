import type { ScheduledJobArgs, ScheduledJobConfig, MedusaContainer } from "@medusajs/medusa"
import { SetupError } from "../../platform/errors"
import type { Scheduler } from "../server/schedule"
import { withLoadErrors, scriptsIn, exportsOf, type Extension } from "./extension"

interface JobFile {
  config?: ScheduledJobConfig
  default?: (args: ScheduledJobArgs) => Promise<void>
}

/** Schedules the jobs that an extension declares, and the jobs in its `jobs` folder. */
export async function loadJobs(container: MedusaContainer, extension: Extension): Promise<void> {
  const scheduler = container.resolve<Scheduler>("jobSchedulerService")
  for (const job of extension.jobs ?? [])
    await withLoadErrors(extension, "the jobs", () => scheduler.add(job))

  for (const file of scriptsIn(extension, "jobs", { recursive: true })) {
    await withLoadErrors(extension, file, () => {
      const { config, default: handler } = exportsOf<JobFile>(file)
      if (typeof handler !== "function" || !config?.name || !config.schedule) {
        throw new SetupError(
          "It must export a function as its default, and a `config` with a `name` and a `schedule`.",
        )
      }
      const run = (): Promise<void> =>
        handler({ container, data: config.data, pluginOptions: extension.options })
      return scheduler.add({ ...config, run })
    })
  }
}

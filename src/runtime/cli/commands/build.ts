import { exportMedusaEnvironment } from "../../../platform/settings/settings"
import { assemble } from "../../extensions"

/**
 * Builds the project ahead of time, instead of at `start`, for a folder that is read-only at run
 * time.
 */
export async function buildCommand(): Promise<void> {
  exportMedusaEnvironment("server")
  const { project } = await assemble()
  const { dashboardOf } = await import("../../project/dashboard.js")
  await dashboardOf(project)
  console.log("The project is built.")
}

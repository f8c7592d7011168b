import { exportMedusaEnvironment } from "../../../platform/settings/settings"
import { assemble } from "../../extensions"

/** Does ahead of time what `start` would, for a folder that is read-only when it runs. */
export async function buildCommand(): Promise<void> {
  exportMedusaEnvironment("server")
  const { project } = await assemble()
  const { dashboardOf } = await import("../../project/dashboard.js")
  await dashboardOf(project)
  console.log("The project is built.")
}

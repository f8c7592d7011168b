import path from "node:path"
import { SetupError } from "../../platform/errors"
import { OWN_ZONES } from "../../types/dashboard"
import { exportsIn } from "./exports"
import type { Part } from "./parts"

/** The lists that Medusa's builder exports. */
export interface MedusaLists {
  injectionZones: readonly string[]
  forbiddenRoutes: readonly string[]
}

/**
 * Whether a part is added to the dashboard. As in Medusa, a script in `widgets` that exports no
 * `config` is a helper.
 */
export const isShown = ({ type, file }: Part): boolean =>
  type !== "widget" || exportsIn(file).hasConfig

/** Refuses a part that the dashboard could never show, such as a widget with an unknown zone. */
export function assertShowable(
  { type, file, path: address = "" }: Part,
  { injectionZones, forbiddenRoutes }: MedusaLists,
): void {
  const { hasDefault, hasConfig, zones } = exportsIn(file)
  const refuse = (why: string): never => {
    throw new SetupError(
      `Cannot add ${path.relative(process.cwd(), file)} to the dashboard: ${why}.`,
    )
  }
  if (!hasDefault) refuse("it has no default export")
  if (type === "route" && forbiddenRoutes.includes(address))
    refuse(`/a${address} is one of Medusa's pages`)
  if (type === "setting" && !hasConfig) refuse("it must export a `config` with a `card`")
  const known = [...injectionZones, ...OWN_ZONES]
  const unknown = zones.find((zone) => !known.includes(zone))
  if (type === "widget" && unknown) refuse(`there is no zone ${unknown}`)
}

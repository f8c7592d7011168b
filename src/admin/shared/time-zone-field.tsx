import type { ReactElement } from "react"
import { SelectField, type Option } from "./fields"
import { t } from "./messages"

/** "America/New_York" reads as "America/New York". */
export const timeZoneName = (zone: string): string => zone.replaceAll("_", " ")

/** Chooses `time_zone`. With `inherited`, the empty choice follows the marketplace's zone. */
export function TimeZoneField({
  chosen,
  inherited,
}: {
  chosen: string | null
  inherited?: string
}): ReactElement {
  const zones = new Set(["UTC", ...(chosen ? [chosen] : []), ...Intl.supportedValuesOf("timeZone")])
  const following: Option[] = inherited
    ? [["", t("timeZone.inherited", { zone: timeZoneName(inherited) })]]
    : []
  return (
    <SelectField
      label={t("timeZone.label")}
      hint={t("timeZone.hint")}
      name="time_zone"
      defaultValue={chosen ?? ""}
      options={[...following, ...[...zones].map((zone): Option => [zone, timeZoneName(zone)])]}
    />
  )
}

import { calendarIn } from "../language/calendar"
import { t } from "./messages"
import { BadValue } from "./numbers"

/**
 * Converts a day to the form 2026-11-25, and returns any other text unchanged. Throws if the day
 * and the month could be in either order, as in 03/04/2026.
 */
export function toIsoDay(text: string): string {
  const pad = (...parts: string[]): string => parts.map((part) => part.padStart(2, "0")).join("-")
  const yearFirst = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text)
  if (yearFirst) return pad(...yearFirst.slice(1))
  const [, a, mark, b, year] = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(text) ?? []
  if (!year) return text
  if (mark === "." || Number(a) > 12 || Number(a) === Number(b)) return pad(year, b, a)
  if (Number(b) > 12) return pad(year, a, b)
  throw new BadValue(t("cell.ambiguousDay", { year }), { problem: "ambiguous_day", year })
}

/**
 * Parses a date with an optional time, in the time zone unless the text has an offset. A date without
 * a time means the start of that day, or its end if `isEnd` is set.
 */
export function toInstant(text: string, timeZone: string, isEnd = false): Date {
  const [, day = "", time, offset = ""] =
    /^([\d/.-]{8,10})(?:[T ](\d\d?:\d\d(?::[\d.]+)?) ?(Z|[+-]\d\d:?\d\d)?)?$/.exec(text) ?? []
  const clock = time?.replace(/^\d:/, "0$&") ?? (isEnd ? "23:59:59" : "00:00")
  const instant = calendarIn(timeZone).instantOf(`${toIsoDay(day)}T${clock}${offset}`)
  if (!(instant.getUTCFullYear() > 1900)) throw new BadValue(t("cell.notDate"))
  return instant
}

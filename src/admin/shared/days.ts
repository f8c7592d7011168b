// Converts between the days that a person picks in a date input, such as "2027-01-10", and the instants
// that the API stores. A day is a day in the browser's time zone.
import { isoLocalTime } from "./format"

export const dayOf = (instant: string | Date): string =>
  isoLocalTime(new Date(instant).toISOString()).slice(0, "YYYY-MM-DD".length)

export const today = (): string => dayOf(new Date())

export const startOfDay = (day: string): string => new Date(`${day}T00:00:00`).toISOString()

/** The day's last millisecond, so that a period's last day counts. */
export const endOfDay = (day: string): string => new Date(`${day}T23:59:59.999`).toISOString()

// Converts between what a person picks in a date input, such as "2027-01-10", and the instants that the
// API stores. The days are those of the dashboard's time zone.
import { calendarIn } from "../../platform/language/calendar"
import { timeZone } from "./time-zone"

export const dayOf = (instant: string | Date): string => calendarIn(timeZone()).dayOf(instant)

export const today = (): string => dayOf(new Date())

export const startOfDay = (day: string): string =>
  calendarIn(timeZone()).startOfDay(day).toISOString()

/** The day's last millisecond, so that a period's last day counts. */
export const endOfDay = (day: string): string => calendarIn(timeZone()).endOfDay(day).toISOString()

/** The value of a `datetime-local` input: "2027-01-10T14:30:00". */
export const clockTimeOf = (instant: string): string => calendarIn(timeZone()).clockTimeOf(instant)

export const instantOf = (clockTime: string): string =>
  calendarIn(timeZone()).instantOf(clockTime).toISOString()

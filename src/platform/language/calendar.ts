// A day is written as in a date input, such as "2027-01-10". It begins and ends at other instants in each
// time zone. The server and the dashboard both load this file.
import { DateTime, IANAZone } from "luxon"

type Instant = Date | string | number

/** Converts between instants and the days of one time zone. The methods can be destructured. */
export interface Calendar {
  dayOf(instant: Instant): string
  today(): string
  /** The day's first instant. On a day when the clocks skip midnight, that is 01:00. */
  startOfDay(day: string): Date
  /** The day's last millisecond, so that a period's last day counts. */
  endOfDay(day: string): Date
  /** The start and the exclusive end of a month, which has the form 2026-12. */
  boundsOfMonth(month: string): [from: Date, to: Date]
  /** The time on the zone's clocks, as in a `datetime-local` input: "2027-01-10T14:30:00". */
  clockTimeOf(instant: Instant): string
  /** ISO 8601 with the zone's offset: "2027-01-10T14:30:00.000+01:00". */
  isoTimeOf(instant: Instant): string
  /** Reads ISO 8601. A time without an offset is in the zone. Anything else gives an invalid date. */
  instantOf(text: string): Date
}

export function calendarIn(zone: string): Calendar {
  const at = (instant: Instant): DateTime => DateTime.fromJSDate(new Date(instant), { zone })
  const read = (text: string): DateTime => DateTime.fromISO(text, { zone })
  const dayOf = (instant: Instant): string => String(at(instant).toISODate())
  const startOfDay = (day: string): Date => read(day).toJSDate()
  return {
    dayOf,
    today: () => dayOf(Date.now()),
    startOfDay,
    endOfDay: (day) => new Date(Number(startOfDay(addDays(day, 1))) - 1),
    boundsOfMonth(month) {
      const next = DateTime.fromISO(month, { zone: "UTC" }).plus({ months: 1 })
      return [startOfDay(`${month}-01`), startOfDay(String(next.toISODate()))]
    },
    clockTimeOf: (instant) =>
      String(
        at(instant).startOf("second").toISO({ includeOffset: false, suppressMilliseconds: true }),
      ),
    isoTimeOf: (instant) => String(at(instant).toISO()),
    instantOf: (text) => read(text).toJSDate(),
  }
}

export const addDays = (day: string, days: number): string =>
  String(DateTime.fromISO(day, { zone: "UTC" }).plus({ days }).toISODate())

/**
 * Whether a text is `UTC`, or an IANA name such as `Europe/Berlin`. Offsets and abbreviations such as `CET`
 * are left out, because PostgreSQL reads them otherwise than `Intl` does.
 */
export const isTimeZone = (name: unknown): name is string =>
  typeof name === "string" &&
  /^(UTC|[A-Z][A-Za-z]+(\/[A-Z][\w+-]*){1,2})$/.test(name) &&
  IANAZone.isValidZone(name)

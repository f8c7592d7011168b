import fc from "fast-check"
import { addDays, calendarIn, isTimeZone } from "../../src/platform/language/calendar"

test("the days of any zone follow one another without a gap", () => {
  const zones = fc.constantFrom(...Intl.supportedValuesOf("timeZone"))
  const instants = fc.integer({ min: Date.UTC(2020, 0), max: Date.UTC(2035, 0) })
  fc.assert(
    fc.property(zones, instants, (zone, instant) => {
      const { dayOf, startOfDay, endOfDay } = calendarIn(zone)
      const day = dayOf(instant)
      expect(day).toBe(new Intl.DateTimeFormat("sv", { timeZone: zone }).format(instant))
      expect([dayOf(startOfDay(day)), dayOf(endOfDay(day))]).toEqual([day, day])
      expect(dayOf(+startOfDay(day) - 1)).toBe(addDays(day, -1))
      expect(dayOf(+endOfDay(day) + 1)).toBe(addDays(day, 1))
    }),
    { seed: 27, numRuns: 500 },
  )
})

test("a day on which the clocks change has 23 hours, and may begin at one o'clock", () => {
  const santiago = calendarIn("America/Santiago")
  expect(santiago.isoTimeOf(santiago.startOfDay("2024-09-08"))).toBe(
    "2024-09-08T01:00:00.000-03:00",
  )
  const { startOfDay, endOfDay, boundsOfMonth } = calendarIn("Europe/Berlin")
  expect(+endOfDay("2027-03-28") + 1 - +startOfDay("2027-03-28")).toBe(23 * 3_600_000)
  expect(boundsOfMonth("2027-03")).toEqual([
    new Date("2027-02-28T23:00Z"),
    new Date("2027-03-31T22:00Z"),
  ])
})

test("a time zone is an IANA name", () => {
  const good = ["UTC", "Europe/Berlin", "America/Argentina/Buenos_Aires", "Etc/GMT+5"]
  const bad = ["", "CET", "+01:00", "Berlin", "Europe/Atlantis", "europe/berlin", 1, null]
  expect(
    [...good, ...bad, ...Intl.supportedValuesOf("timeZone")].filter((name) => !isTimeZone(name)),
  ).toEqual(bad)
})

import fc from "fast-check"
import iconv from "iconv-lite"
import { decimalMarkOf, toMinorUnits, toPlainNumber } from "../../src/platform/csv/numbers"
import { toInstant, toIsoDay } from "../../src/platform/csv/dates"
import { decode } from "../../src/platform/csv/decode"
import { readTable } from "../../src/platform/csv/read"
import { tidy } from "../../src/platform/csv/table"
import { csvRows } from "../../src/platform/csv/write"

fc.configureGlobal({ seed: 1, numRuns: 300 })

test("an amount reads the same in every locale's way of writing it", () => {
  const locale = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE")
  fc.assert(
    fc.property(fc.nat(), locale, (cents, name) => {
      const text = (cents / 100).toLocaleString(name, { minimumFractionDigits: 2 })
      expect(toMinorUnits(toPlainNumber(text), 2)).toBe(cents)
    }),
  )
})

test("1.234 is read only where the rest of the file says how", () => {
  expect(() => toPlainNumber("1.234")).toThrow("could have thousands or decimals")
  expect(toPlainNumber("1.234", decimalMarkOf(["19,99", "1.234"]))).toBe("1234")
  expect(decimalMarkOf(["19,99", "19.99"])).toBeUndefined()
  expect(() => toMinorUnits(toPlainNumber("1.234", "."), 2)).toThrow("more than 2 decimals")
  for (const text of ["1,2,3", "1.23.4", "1e3", "-", "12 34"])
    expect(() => toPlainNumber(text)).toThrow("not a number")
  expect(() => toPlainNumber("1.23E+04")).toThrow("may have lost digits")
})

test("any text that is written comes back, and no cell starts a formula", async () => {
  const cell = fc
    .string({ unit: fc.constantFrom(..."=+-@'\";,\t\n aé0"), maxLength: 8 })
    .filter((text) => text === tidy(text) && text !== "")
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(cell, cell), { minLength: 1 }), async (rows) => {
      const text = csvRows([["First", "Second"], ...rows], ";")
      const table = await readTable(
        Buffer.from(text),
        (header) => header.filter((heading) => ["First", "Second"].includes(heading)).length,
      )
      expect(table.rows.map(({ values }) => values)).toEqual(rows)
      expect(text).not.toMatch(/(^|[,;\t\n])"*[=+\-@]/)
    }),
  )
})

test.each([
  ["Żółta miska, małe sito", "windows-1250"],
  ["Dřevěná lžíce", "windows-1250"],
  ["Hrnček čierny", "windows-1250"],
  ["Kaşık takımı", "windows-1254"],
  ["Müslischale", "macintosh"],
  ["Thé glacé", "macintosh"],
])("%s in %s is never read as something else", (text, encoding) => {
  const bytes = iconv.encode(`Name\n${text}`, encoding)
  expect(() => decode(bytes)).toThrow("choose its encoding")
  expect(decode(bytes, encoding).text).toBe(`Name\n${text}`)
})

test.each([
  "Crème brûlée, cœur, où, l’ère",
  "Größe ÄÖÜ £5, 2 m³",
  "¿Qué año? Così è più",
  "Smørrebrød på pão",
])("%s in Windows-1252 needs no choice", (text) =>
  expect(decode(iconv.encode(text, "windows-1252")).text).toBe(text),
)

test("a date is read where it has one reading", () => {
  expect(["31/12/2027", "12/31/2027", "1.2.2027", "2027/2/1"].map(toIsoDay)).toEqual([
    "2027-12-31",
    "2027-12-31",
    "2027-02-01",
    "2027-02-01",
  ])
  expect(() => toIsoDay("1/2/2027")).toThrow("its day or its month first")
  expect(toInstant("2027-02-01T9:00-0800", "Europe/Berlin").toISOString()).toBe(
    "2027-02-01T17:00:00.000Z",
  )
  expect(toInstant("1.7.2027", "Europe/Berlin", true).toISOString()).toBe(
    "2027-07-01T21:59:59.000Z",
  )
  expect(() => toInstant("soon", "UTC")).toThrow("is not a date")
})

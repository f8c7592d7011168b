import fc from "fast-check"
import { decimalMarkOf, toMinorUnits, toPlainNumber } from "../../src/platform/csv/numbers"
import { readTable, tidy } from "../../src/platform/csv/read"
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
})

test("any text that is written comes back, and no cell starts a formula", async () => {
  const cell = fc
    .string({ unit: fc.constantFrom(..."=+-@'\";,\t\n aé"), maxLength: 8 })
    .filter((text) => text === tidy(text) && text !== "")
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(cell, cell), { minLength: 1 }), async (rows) => {
      const text = csvRows([["First", "Second"], ...rows], ";")
      const table = await readTable(Buffer.from(text), (heading) =>
        ["First", "Second"].includes(heading),
      )
      expect(table.rows.map(({ values }) => values)).toEqual(rows)
      for (const [first] of rows) expect(csvRows([[first]])).not.toMatch(/^"?[=+\-@]/)
    }),
  )
})

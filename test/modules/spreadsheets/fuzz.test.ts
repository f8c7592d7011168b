import fs from "node:fs"
import fc from "fast-check"
import { adapt, headingsIn } from "../../../dist/modules/spreadsheets/formats"
import { ProductPlanner } from "../../../dist/modules/spreadsheets/plan-products"
import { readTable } from "../../../dist/platform/csv/read"
import { workbookParts, zipped } from "../../support/workbooks"

const SAMPLES = fs
  .readdirSync(`${__dirname}/files`)
  .map((name) => fs.readFileSync(`${__dirname}/files/${name}`, "utf8"))
const PIECES = [
  ",",
  ";",
  '"',
  "\n",
  "\t",
  "<",
  ">",
  "&#0;",
  "&#xd800;",
  "'",
  "-1",
  "1e999",
  "9999999999",
  "constructor",
  "__proto__",
  "variation",
  "parent",
  "\\",
  "é",
  "😀",
  "",
]

const context = {
  storeId: null,
  stored: [],
  customFields: {},
  needsReview: false,
  newId: (prefix) => `${prefix}_${context.count++}`,
  count: 0,
  locales: [],
  translations: () => undefined,
  reference: {
    currencies: ["usd", "eur"].map((code) => ({ code, symbol: "$", symbol_native: "$" })),
    regions: [],
    collections: [],
    categories: [],
    channels: [],
  },
}

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...PIECES)), {
  minLength: 1,
  maxLength: 6,
})
const edited = (text, changes) =>
  changes.reduce(
    (all, [at, cut, piece]) =>
      all.slice(0, at % all.length) + piece + all.slice((at % all.length) + cut),
    text,
  )

/** It gives a plan or faults that the database can hold, or is refused with a cause. */
async function endsClearly(bytes) {
  let outcome
  try {
    const { sheet } = await adapt(
      await readTable(bytes, (header) => headingsIn(header, {})),
      {},
      "usd",
    )
    outcome = [
      await new ProductPlanner(sheet, context).plan(),
      sheet.findings.allFaults(),
      sheet.findings.allNotices(),
    ]
  } catch (error) {
    if (error.type !== "invalid_data") throw error
    outcome = error.message
  }
  expect(JSON.stringify(outcome)).not.toMatch(/(?<!\\)\\u(0000|d[89a-f])/)
}

const holds = (input, numRuns) =>
  fc.assert(fc.asyncProperty(input, endsClearly), { seed: 1, numRuns, endOnFailure: true })

test("any bytes end clearly", () =>
  holds(
    fc.uint8Array({ maxLength: 200, size: "max" }).map((bytes) => Buffer.from(bytes)),
    300,
  ))

test("a damaged file of any format ends clearly", () =>
  holds(
    fc
      .tuple(fc.constantFrom(...SAMPLES), edits)
      .map(([text, changes]) => Buffer.from(edited(text, changes))),
    600,
  ))

test("a damaged workbook ends clearly", () => {
  const parts = workbookParts({
    rows: [
      ["Name", "Price", "Size"],
      ["Jar", { value: 2, formula: "1+1" }, { value: 46085, format: "m-d" }],
    ],
    merged: ["A2:A3"],
  })
  const inside = fc
    .tuple(fc.constantFrom(...Object.keys(parts)), edits)
    .map(([name, changes]) =>
      zipped({ ...parts, [name]: edited(parts[name], changes.slice(0, 1)) }),
    )
  const outside = edits.map((changes) =>
    Buffer.from(edited(zipped(parts).toString("latin1"), changes), "latin1"),
  )
  return holds(fc.oneof(inside, outside), 40)
})

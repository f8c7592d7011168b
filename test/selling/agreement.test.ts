import fc from "fast-check"
import * as forSale from "../../src/selling/for-sale"
import { UNITS_TO_SHIP, unitsToShip } from "../../src/selling/left-to-ship"
import { isOffered, listIsOfferedSql } from "../../src/selling/prices"
import { isRunning, isRunningSql } from "../../src/selling/schedule"
import { availableStock, availableStockSql, isInStockSql } from "../../src/selling/stock"
import { sql } from "../support/database"

const NOW = new Date("2030-01-01T00:00:00Z")
const upTo = (max) => fc.integer({ min: 0, max })
/** In milliseconds from now, so that the very instant is among them. */
const offset = fc.constantFrom(null, -1000, -1, 0, 1, 1000)
const timeAt = (ms) => (ms === null ? null : new Date(+NOW + ms))
const sqlTime = (name) => `now() + (sample ->> '${name}')::int * interval '1 ms' AS ${name}`
const column = (name, type) => `(sample ->> '${name}')::${type} AS ${name}`

/** `query` reads one case, as the JSON `sample`, and gives what `rule` has to give for it. */
async function expectAgreement(fields, query, rule) {
  const samples = fc.sample(fc.record(fields), { seed: 1, numRuns: 1000 })
  const rows = await sql(
    `SELECT (${query}) AS result FROM json_array_elements($1) WITH ORDINALITY each (sample, place) ORDER BY place`,
    [JSON.stringify(samples)],
  )
  expect(rows.map(({ result }, index) => [samples[index], result])).toEqual(
    samples.map((sample) => [sample, rule(sample)]),
  )
  expect(new Set(rows.map(({ result }) => JSON.stringify(result))).size).toBeGreaterThan(1)
}

describe("a rule's SQL agrees with its TypeScript", () => {
  const schedule = { starts_at: offset, ends_at: offset }
  const times = ({ starts_at, ends_at }) => ({
    starts_at: timeAt(starts_at),
    ends_at: timeAt(ends_at),
  })

  test("on what is running", () =>
    expectAgreement(
      schedule,
      `SELECT ${isRunningSql("list")} FROM (SELECT ${sqlTime("starts_at")}, ${sqlTime("ends_at")}) list`,
      (sample) => isRunning(times(sample), NOW),
    ))

  test("on the price lists that a shopper is offered", () => {
    const groups = fc.subarray(["members", "trade", "staff"])
    const status = fc.constantFrom("active", "active", "draft")
    const shopperGroups = "ARRAY(SELECT json_array_elements_text(sample -> 'shopper'))"
    return expectAgreement(
      { ...schedule, status, deleted_at: fc.constantFrom(null, null, 0), groups, shopper: groups },
      `WITH price_list_customer_groups AS (
         SELECT 'list' AS price_list_id, json_array_elements_text(sample -> 'groups') AS customer_group_id)
       SELECT ${listIsOfferedSql("list", shopperGroups)} FROM (
         SELECT 'list' AS id, ${column("status", "text")}, ${["starts_at", "ends_at", "deleted_at"].map(sqlTime)}) list`,
      (sample) => {
        const list = JSON.parse(JSON.stringify({ ...sample, ...times(sample) }))
        const price_list = sample.deleted_at === null ? list : null
        return isOffered(
          { price_list_id: "list", price_list, group_ids: sample.groups },
          { groupIds: sample.shopper, now: NOW.toISOString() },
        )
      },
    )
  })

  test("on available stock", () =>
    expectAgreement(
      {
        manage_inventory: fc.boolean(),
        allow_backorder: fc.boolean(),
        inventory_quantity: fc.integer({ min: -2, max: 3 }),
      },
      `SELECT json_build_array(${availableStockSql("variant")}, ${isInStockSql("variant")}) FROM (
         SELECT ${column("manage_inventory", "bool")}, ${column("allow_backorder", "bool")},
           ${column("inventory_quantity", "int")}) variant`,
      (variant) => {
        const units = availableStock(variant)
        return [units === Infinity ? null : units, units > 0]
      },
    ))

  test("on what is for sale, and who is away", () =>
    expectAgreement(
      {
        status: fc.constantFrom("published", "published", "draft", "proposed", "rejected"),
        deleted_at: fc.constantFrom(null, null, 0),
        store_id: fc.constantFrom("store", "store", null),
        store_status: fc.constantFrom("active", "active", "pending", "suspended", "closed"),
        away_until: offset,
      },
      `WITH store AS (SELECT 'store' AS id, sample ->> 'store_status' AS status, ${sqlTime("away_until")}),
         product AS (SELECT 'product' AS id, ${column("status", "text")}, ${column("store_id", "text")}, ${sqlTime("deleted_at")})
       SELECT json_build_array(${forSale.productIsForSaleSql("'product'")}, ${forSale.isAwaySql("store")}) FROM store`,
      ({ status, deleted_at, store_id, store_status, away_until }) => [
        forSale.isPublished({ status, deleted_at: timeAt(deleted_at) }) &&
          (!store_id || forSale.isOpen({ status: store_status })),
        forSale.isAway({ away_until: timeAt(away_until) }, NOW),
      ],
    ))

  test("on what is left to ship", () => {
    const columns = (...names) => names.map((name) => column(name, "int"))
    return expectAgreement(
      {
        quantity: upTo(4),
        shipped_quantity: fc.option(upTo(3)),
        units_withdrawn: upTo(3),
        paid: upTo(20),
        paid_back: upTo(12),
      },
      `SELECT ${UNITS_TO_SHIP} FROM (SELECT ${columns("quantity", "shipped_quantity")}) line,
         (SELECT ${columns("units_withdrawn", "paid", "paid_back")}) settlement`,
      (sample) => unitsToShip(sample, sample),
    )
  })
})

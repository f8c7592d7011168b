import { superAdmin } from "../support/client"
import { inside } from "../support/inside"
import { buy, linesOfX, twoSellers } from "../support/shopping"

let seen
beforeAll(async () => {
  const sellers = await twoSellers(await superAdmin())
  const { id, cart_id, customer_id } = await buy(sellers.region, linesOfX(sellers))
  const ids = { id, cart_id, customer_id, region: sellers.region.id, variant: sellers.a.variant.id }
  const env = { DATABASE_URL: process.env.TEST_DATABASE_URL }
  seen = await inside(
    env,
    ({ services, load, asSystem }, ids) =>
      asSystem("test", async () => {
        const { In, IsNull, Like, Not } = load("node_modules/typeorm")
        const { manager } = services
        const statements = []
        manager.connection.logger.logQuery = (sql) => statements.push(sql)
        /** Only TypeORM's query builder quotes an alias. */
        const run = async (work) => {
          statements.length = 0
          const result = await work()
          const isDirect = !statements.some((sql) => /FROM "\S+" "/.test(sql))
          return { result, isDirect, count: statements.length }
        }

        const reads = {}
        for (const [title, name, options] of [
          [
            "a list",
            "lineItem",
            { where: { cart_id: ids.cart_id }, relations: ["variant.product", "tax_lines"] },
          ],
          [
            "a page",
            "lineItem",
            { where: { cart_id: In([ids.cart_id]) }, order: { title: "DESC" }, skip: 1, take: 1 },
          ],
          [
            "some fields",
            "customer",
            { where: { id: ids.customer_id }, select: ["id", "email", "created_at"] },
          ],
          [
            "many to many",
            "region",
            { where: { id: ids.region }, relations: ["payment_providers", "currency"] },
          ],
          [
            "a tree",
            "order",
            { where: { id: ids.id }, relations: { payments: true, children: { items: true } } },
          ],
          [
            "operators",
            "payment",
            { where: { order_id: ids.id, canceled_at: IsNull(), amount: Not(0) } },
          ],
          ["nothing", "productVariant", { where: { id: In([]) } }],
          ["a pattern", "productVariant", { where: { id: Like(ids.variant) } }],
          ["a relation's column", "lineItem", { where: { cart: { id: ids.cart_id } } }],
        ]) {
          const repository = services[`${name}Repository`]
          reads[title] = {
            ours: await run(() => repository.find(options)),
            theirs: await run(() => manager.find(repository.target, options)),
            counts: [
              await repository.count({ where: options.where }),
              await manager.count(repository.target, { where: options.where }),
            ],
          }
        }

        const addresses = services.addressRepository
        const save = (record) => run(async () => ({ ...(await addresses.save(record)) }))
        const inserted = await save(addresses.create({ city: "Ghent", metadata: { floor: 2 } }))
        const { id } = inserted.result
        const stored = () => manager.findOneBy("Address", { id })
        const saves = { inserted, afterInsert: await stored() }
        await save({ id, city: "Ghent" })
        saves.afterNoChange = await stored()
        saves.updated = await save({ id, city: "Bruges", metadata: null })
        saves.afterUpdate = await stored()
        return { reads, saves }
      }),
    ids,
  )
})

/** Neither way sorts a list that was not asked to be sorted. */
const sorted = (value) =>
  JSON.parse(JSON.stringify(value), (_, each) =>
    Array.isArray(each) ? each.toSorted((a, b) => String(a.id).localeCompare(b.id)) : each,
  )

test("a direct read gives what TypeORM gives", () => {
  for (const [title, { ours, theirs, counts }] of Object.entries(seen.reads)) {
    expect([title, sorted(ours.result), counts[0]]).toEqual([
      title,
      sorted(theirs.result),
      counts[1],
    ])
    expect([title, ours.result.length > 0]).toEqual([title, title !== "nothing"])
  }
})

test("a plain read takes one statement, and any other is left to TypeORM", () => {
  const titles = Object.keys(seen.reads)
  expect(titles.filter((title) => !seen.reads[title].ours.isDirect)).toEqual([
    "a pattern",
    "a relation's column",
  ])
  expect(seen.reads["a tree"].ours.count).toBe(1)
})

test("the entity manager is TypeORM's own", () => {
  expect(Object.values(seen.reads).some(({ theirs }) => theirs.isDirect)).toBe(false)
})

test("a direct save stores the record in one statement, and stamps only a change", () => {
  const { inserted, afterInsert, afterNoChange, updated, afterUpdate } = seen.saves
  expect([inserted.count, updated.count]).toEqual([1, 1])
  expect(inserted.result).toEqual(afterInsert)
  expect(afterNoChange).toEqual(afterInsert)
  expect(afterUpdate).toMatchObject({
    city: "Bruges",
    metadata: null,
    updated_at: updated.result.updated_at,
  })
  expect(afterUpdate.updated_at > afterInsert.updated_at).toBe(true)
})

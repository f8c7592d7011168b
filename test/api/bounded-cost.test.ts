import { Client as Connection } from "pg"
import { Client, shopper, superAdmin } from "../support/client"
import { migratedDatabase, sql } from "../support/database"
import { eventually, newProduct, newStore } from "../support/fixtures"
import { startServer } from "../support/process"
import { buy, linesOfX, newCart, twoSellers } from "../support/shopping"

const TOO_LARGE = "400 The answer would be over 20 MiB: ask for fewer records or relations"
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

let server, admin, guest, shop, product, cart
beforeAll(async () => {
  server = await startServer({
    DATABASE_URL: await migratedDatabase(),
    DEMO_DATA: "false",
    TRUST_PROXY: "1",
    NODE_OPTIONS: "--max-old-space-size=512",
  })
  ;[admin, guest] = [await superAdmin(server.url), shopper(server.url)]
  shop = await twoSellers(admin)
  product = await newProduct(shop.a.staff, {
    images: times(6, (n) => `http://localhost/${n}.png`),
    options: [{ title: "Size" }, { title: "Colour" }],
    variants: times(24, (n) => ({
      title: `Variant ${n}`,
      inventory_quantity: 9,
      options: [{ value: `Size ${n % 6}` }, { value: `Colour ${n % 4}` }],
      prices: [{ currency_code: "usd", amount: 100 + n }],
    })),
  })
  cart = await newCart(shop.region, [[product, 1]], { client: guest })
})
afterAll(() => server?.stop())

const query = (text, values) => sql(text, values, server.databaseUrl)
const from = (address) => new Client({ "x-forwarded-for": address }, server.url)
const checkOut = async () => (await buy(shop.region, linesOfX(shop), { client: guest })).total

/** Sends the requests while a lock holds them up, and counts the connections that they have got. */
async function heldUp(lock, send, meanwhile) {
  const connection = new Connection(server.databaseUrl)
  await connection.connect()
  await connection.query(`BEGIN; ${lock}`)
  const answers = Promise.all(send())
  const waiting = async () =>
    (
      await query(
        "SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND datname = current_database()",
      )
    ).length
  try {
    await eventually(waiting)
    await meanwhile()
    return { connections: await waiting(), answers }
  } finally {
    await connection.end()
  }
}

describe("expand", () => {
  test("sibling lists do not multiply", async () => {
    const below = [
      "product.variants.options",
      "product.options.values",
      "product.images",
      "options.option.values",
    ]
    const expand = below.map((path) => `items.variant.${path}`)
    const [{ variant }] = (await guest.get(`/store/carts/${cart.id}?expand=${expand}`)).cart.items
    const { variants, options, images } = variant.product
    const lengths = (records, name) => records.map((record) => record[name].length)
    expect([images.length, lengths(variants, "options"), lengths(options, "values")]).toEqual([
      6,
      Array(24).fill(2),
      [24, 24],
    ])
    expect(variant.options.map(({ option }) => option.values.length)).toEqual([24, 24])
  })

  test("gives the records that the default relations give", async () => {
    const { id } = await buy(shop.region, linesOfX(shop), { client: guest })
    const sorted = (_, value) =>
      Array.isArray(value) ? value.toSorted((x, y) => `${x.id}`.localeCompare(y.id)) : value
    for (const [path, name, expand] of [
      [
        `/admin/products/${product.id}`,
        "product",
        "variants.prices,variants.options,images,options.values,profiles",
      ],
      [`/admin/orders/${id}`, "order", "payments,shipping_address,shipping_methods.tax_lines"],
      [`/admin/regions/${shop.region.id}`, "region", "payment_providers,fulfillment_providers"],
    ]) {
      const [whole, chosen] = await Promise.all(
        [path, `${path}?expand=${expand}`].map(async (each) =>
          JSON.parse(JSON.stringify((await admin.get(each))[name], sorted)),
        ),
      )
      for (const relation of expand.split(",").map((each) => each.split(".")[0])) {
        expect(whole[relation]).toMatchObject(chosen[relation])
      }
    }
  })

  test("an answer that would be too large is shortened or refused, from few rows or from many", async () => {
    const { staff, id } = await newStore(admin)
    const large = await newProduct(staff, {
      description: "x".repeat(900_000),
      variants: times(30, (n) => ({ title: `${n}`, options: [{ value: `${n}` }], prices: [] })),
    })
    expect(
      (await staff.get(`/admin/products/${large.id}?expand=variants.product`)).omitted_fields,
    ).toEqual(["description"])
    expect(
      await staff.refusal("GET", `/admin/variants?expand=options.option.values.variant.product`),
    ).toBe(TOO_LARGE)

    await query(
      "UPDATE product_variant SET metadata = jsonb_build_object('a', repeat('x', 900000)) WHERE product_id = $1",
      [large.id],
    )
    expect((await guest.get(`/store/products?store_id=${id}`)).omitted_fields).toEqual([
      "description",
      "metadata",
    ])
    expect((await guest.get(`/store/products/${large.id}`)).omitted_fields).toEqual([
      "description",
      "metadata",
    ])
    expect(await checkOut()).toBe(6820)
  })
})

test("JSON that is short on the wire and vast in memory is refused", async () => {
  const add = ({ id }, count, n) =>
    guest.status("POST", `/store/carts/${id}/line-items`, {
      variant_id: shop.a.variant.id,
      quantity: 1,
      metadata: { n, a: Array(count).fill({}) },
    })
  const carts = await Promise.all(
    times(10, async () => (await guest.post("/store/carts", { region_id: shop.region.id })).cart),
  )
  expect(await add(carts[0], 330_000)).toBe(400)
  const statuses = new Set()
  for (let n = 0; n < 5; n++)
    for (const status of await Promise.all(carts.map((each) => add(each, 99_000, n))))
      statuses.add(status)
  expect([200, 400, 429]).toEqual(expect.arrayContaining([...statuses]))
  expect(await checkOut()).toBe(6820)
})

test("such JSON that is stored already is left out or refused, however many ask at once", async () => {
  const { staff } = await newStore(admin)
  const { id } = await newProduct(staff)
  await query(
    "UPDATE product SET metadata = ('{\"a\":[' || repeat('{},', 3000000) || '{}]}')::jsonb WHERE id = $1",
    [id],
  )
  const answers = await Promise.all(
    times(10, (n) => from(`192.0.2.${n + 10}`).try("GET", `/store/products/${id}`)),
  )
  const outcomes = answers.map(({ status, body }) => body.omitted_fields?.join() ?? status)
  expect(["metadata", 429]).toEqual(expect.arrayContaining(outcomes))
  await query("UPDATE product SET metadata = NULL WHERE id = $1", [id])
  expect(await checkOut()).toBe(6820)
})

test("pages lose no record that was made in the same moment as another", async () => {
  const pages = await Promise.all(
    times(9, (n) => shop.a.staff.get(`/admin/variants?limit=3&offset=${3 * n}`)),
  )
  expect(new Set(pages.flatMap(({ variants }) => variants.map(({ id }) => id))).size).toBe(25)
})

describe("shares", () => {
  test("a store's reads hold two connections, and checkout goes on", async () => {
    const { staff } = await newStore(admin)
    const { connections, answers } = await heldUp(
      "LOCK note",
      () => times(30, () => staff.status("GET", "/admin/notes")),
      async () => expect(await checkOut()).toBe(6820),
    )
    expect([connections, await answers]).toEqual([2, Array(30).fill(200)])
  })

  test("its writes hold one transaction", async () => {
    const { staff } = await newStore(admin)
    const { id } = await newProduct(staff)
    const { connections, answers } = await heldUp(
      `SELECT FROM product WHERE id = '${id}' FOR UPDATE`,
      () => times(10, (n) => staff.status("POST", `/admin/products/${id}`, { title: `${n}` })),
      async () => expect(await checkOut()).toBe(6820),
    )
    expect([connections, await answers]).toEqual([1, Array(10).fill(200)])
  })

  test("an address's requests wait for each other, and past 200 are refused", async () => {
    let refused = 0
    const { connections, answers } = await heldUp(
      "LOCK return_reason",
      () =>
        times(
          220,
          async () =>
            (await from("192.0.2.1").status("GET", "/store/return-reasons")) === 429 && refused++,
        ),
      async () => {
        await eventually(() => refused >= 4)
        expect(await checkOut()).toBe(6820)
      },
    )
    await answers
    expect([connections, refused]).toEqual([2, 4])
  })

  test("a shopper's statement has a time limit", async () => {
    await query(`
      CREATE FUNCTION note_limit() RETURNS trigger LANGUAGE plpgsql AS
        'BEGIN NEW.metadata = jsonb_build_object(''limit'', current_setting(''statement_timeout'')); RETURN NEW; END';
      CREATE TRIGGER note_limit BEFORE INSERT ON cart FOR EACH ROW EXECUTE FUNCTION note_limit()`)
    const made = await guest.post("/store/carts", { region_id: shop.region.id })
    await query("DROP FUNCTION note_limit CASCADE")
    expect(made.cart.metadata).toEqual({ limit: "30s" })
  })

  test("a store has 20 jobs waiting at most, and another store's job does not wait for them", async () => {
    const [busy, other] = [await newStore(admin), await newStore(admin)]
    const start = ({ staff }) =>
      staff.status("POST", "/admin/batch-jobs", { type: "product-export", context: {} })
    const connection = new Connection(server.databaseUrl)
    await connection.connect()
    await connection.query("BEGIN; LOCK product")
    try {
      const statuses = await Promise.all(times(22, () => start(busy)))
      expect(statuses.sort()).toEqual([...Array(20).fill(201), 429, 429])
      expect(await start(other)).toBe(201)
    } finally {
      await connection.end()
    }
    const finished = await eventually(
      () =>
        query(
          "SELECT store_id FROM batch_job WHERE completed_at IS NOT NULL ORDER BY completed_at",
        ),
      (jobs) => jobs.length === 21,
    )
    expect(finished.slice(0, 3)).toContainEqual({ store_id: other.id })
  })
})

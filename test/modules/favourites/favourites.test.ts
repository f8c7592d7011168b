import { shopper, superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { newProduct, newStore, unique } from "../../support/fixtures"
import { newCustomer } from "../../support/shopping"

const FAVOURITES = "/store/customers/me/favourites"
const FOLLOWED = "/store/customers/me/followed-stores"

let admin, store, product

beforeAll(async () => {
  admin = await superAdmin()
  store = await newStore(admin)
  product = await newProduct(store.staff)
})

describe.each([
  [FAVOURITES, "favourites", "product_id", () => product.id],
  [FOLLOWED, "followed_stores", "store_id", () => store.id],
])("%s", (path, name, field, idOf) => {
  test("adding and removing can be repeated", async () => {
    const { client } = await newCustomer()
    const add = () => client.post(path, { [field]: idOf() })
    const [first, second] = await Promise.all([add(), add()])
    expect(second).toEqual(first)
    expect(await client.get(path)).toEqual({
      [name]: [{ [field]: idOf(), created_at: expect.any(String) }],
      ...{ count: 1, offset: 0, limit: 50 },
    })
    expect((await client.get(`${path}?${field}=other`)).count).toBe(0)
    for (let times = 0; times < 2; times++) await client.delete(`${path}/${idOf()}`)
    expect((await client.get(path)).count).toBe(0)
  })

  test("no other shopper, guest or store reaches a customer's list", async () => {
    const [own, other] = [await newCustomer(), await newCustomer()]
    await own.client.post(path, { [field]: idOf() })
    expect((await other.client.get(`${path}?${field}=${idOf()}`)).count).toBe(0)
    await other.client.delete(`${path}/${idOf()}`)
    for (const caller of [shopper(), store.staff]) {
      expect([
        await caller.status("GET", path),
        await caller.status("POST", path, { [field]: idOf() }),
        await caller.status("DELETE", `${path}/${idOf()}`),
      ]).toEqual([401, 401, 401])
    }
    expect((await own.client.get(path)).count).toBe(1)
  })

  test("bad input gets a 4xx", async () => {
    const { client } = await newCustomer()
    const statuses = []
    for (const id of [undefined, "", 5, [idOf()], "none"])
      statuses.push(await client.status("POST", path, { [field]: id }))
    statuses.push(await client.status("GET", `${path}?limit=5000`))
    expect(statuses).toEqual([400, 400, 400, 400, 404, 400])
  })
})

test("a draft cannot be saved, and a suspended store cannot be followed", async () => {
  const [{ client }, suspended] = [await newCustomer(), await newStore(admin)]
  const draft = await newProduct(store.staff, { status: "draft" })
  await admin.post(`/admin/stores/${suspended.id}/suspend`)
  expect([
    await client.status("POST", FAVOURITES, { product_id: draft.id }),
    await client.status("POST", FOLLOWED, { store_id: suspended.id }),
  ]).toEqual([404, 404])
})

test("of two products that are saved at once, only one gets the 1,000th place", async () => {
  const { client, customer } = await newCustomer()
  await sql(
    `WITH made AS (
       INSERT INTO product (id, title, deleted_at) SELECT $2 || n, 'Filler', now() FROM generate_series(1, 999) n RETURNING id)
     INSERT INTO markethall_favourite (customer_id, product_id) SELECT $1, id FROM made`,
    [customer.id, unique("prod_filler")],
  )
  const save = ({ id }) => client.try("POST", FAVOURITES, { product_id: id })
  const products = [product, await newProduct(store.staff)]
  const answers = await Promise.all(products.map(save))
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 400])
  expect(answers.find(({ status }) => status === 400).body).toMatchObject({
    reason: "too_many_favourites",
    values: { limit: 1000 },
  })
  expect((await save(products[answers.findIndex(({ status }) => status === 200)])).status).toBe(200)
})

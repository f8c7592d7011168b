import { shopper, superAdmin } from "../support/client"
import { newDiscount, newRegion, unique } from "../support/fixtures"
import { buy, newSeller } from "../support/shopping"

const PATH = "/admin/discount-codes"
let admin, region, other, store, rival, staff
beforeAll(async () => {
  admin = await superAdmin()
  ;[region, other] = await Promise.all([newRegion(admin), newRegion(admin)])
  ;[store, rival] = await Promise.all([newSeller(admin, region), newSeller(admin, region)])
  staff = store.staff
})

const terms = (fields = {}) => ({
  code: unique("CODE").toUpperCase(),
  type: "percentage",
  value: 20,
  region_ids: [region.id],
  ...fields,
})
const create = async (fields?, client = staff) => (await client.post(PATH, terms(fields))).code
const change = async ({ id }, fields, client = staff) =>
  (await client.post(`${PATH}/${id}`, fields)).code
const read = async ({ id }, client = staff) => (await client.get(`${PATH}/${id}`)).code
const onlyFor = ({ id }) => ({ type: "products", operator: "in", added_ids: [id] })

async function takenOff({ code }) {
  const items = [{ variant_id: store.variant.id, quantity: 2 }]
  const { cart } = await shopper().post("/store/carts", { region_id: region.id, items })
  return (await shopper().post(`/store/carts/${cart.id}`, { discounts: [{ code }] })).cart
    .discount_total
}

test("one request saves a code whole, and a cart obeys each change", async () => {
  const code = await create({ max_amount: 150, conditions: [onlyFor(store.product)] })
  expect(code).toMatchObject({
    store_id: store.id,
    state: "active",
    currency_codes: ["usd"],
    conditions: [{ members: [{ name: store.product.title }] }],
  })
  expect(await takenOff(code)).toBe(150)
  const conditions = [{ type: "products", operator: "in", is_removed: true }]
  const fixed = await change(code, {
    type: "fixed",
    value: 120,
    allocation: "item",
    max_amount: null,
    conditions,
  })
  expect([fixed.conditions, await takenOff(code)]).toEqual([[], 240])
})

test("a refused save changes nothing, and a repeated one makes one code", async () => {
  const [code, taken] = [await create(), await create({}, rival.staff)]
  const edits = { value: 50, ends_at: "2099-01-01", conditions: [onlyFor(store.product)] }
  expect(await staff.status("POST", `${PATH}/${code.id}`, { ...edits, code: taken.code })).toBe(422)
  expect(await read(code)).toEqual(code)

  const foreign = terms({ conditions: [onlyFor(rival.product)] })
  expect(await staff.status("POST", PATH, foreign)).toBe(404)
  expect((await staff.get(`${PATH}?q=${foreign.code}`)).count).toBe(0)
  expect(await rival.staff.status("GET", `${PATH}/${code.id}`)).toBe(404)

  const [body, key] = [terms(), { "idempotency-key": crypto.randomUUID() }]
  for (let count = 0; count < 2; count++)
    expect((await staff.try("POST", PATH, body, key)).status).toBe(200)
  expect((await staff.get(`${PATH}?q=${body.code}`)).count).toBe(1)
})

test("bad terms are refused with their cause", async () => {
  for (const [fields, answer] of [
    [{ value: 101 }, /^400 value/],
    [{ type: "fixed", value: 0 }, /^400 value/],
    [{ type: "fixed", region_ids: [region.id, other.id] }, /^400 .*exactly one/],
    [{ region_ids: [] }, /^400 region_ids/],
    [{ ends_at: "2020-01-01" }, /^400 ends_at/],
    [{ conditions: [{ type: "products", operator: "in" }] }, /^400 A condition/],
    [{ conditions: [{ type: "customer_groups", operator: "in", is_removed: true }] }, /^403/],
  ])
    expect(await staff.refusal("POST", PATH, terms(fields))).toMatch(answer)
})

test("both dates can move to before the old start, and a used code keeps its kind", async () => {
  const code = await create({ starts_at: "2090-01-01", usage_limit: 1 })
  expect(code.state).toBe("scheduled")
  expect((await change(code, { starts_at: null, ends_at: "2080-01-01" })).state).toBe("active")
  await buy(region, [[store, 1]], { discounts: [{ code: code.code }] })
  expect(await read(code)).toMatchObject({ state: "used_up", is_on_orders: true })
  expect(await staff.refusal("POST", `${PATH}/${code.id}`, { type: "free_shipping" })).toMatch(
    /^400 The type/,
  )
})

test("a generated code follows its parent, which keeps its duration", async () => {
  const parent = await newDiscount(
    staff,
    region,
    { type: "percentage", value: 5 },
    { is_dynamic: true, valid_duration: "P3D" },
  )
  const code = unique("CHILD").toUpperCase()
  await staff.post(`/admin/discounts/${parent.id}/dynamic-codes`, { code })
  expect(await change(parent, { is_disabled: true })).toMatchObject({
    is_dynamic: true,
    valid_duration: "P3D",
    generated_count: 1,
  })
  const [child] = (await staff.get(`${PATH}?q=${code}`)).codes
  expect(child).toMatchObject({
    state: "disabled",
    region_ids: [region.id],
    parent: { id: parent.id },
  })
  expect(await staff.status("POST", `${PATH}/${child.id}`, { value: 90 })).toBe(400)
  expect((await change(child, { usage_limit: 3 })).usage_limit).toBe(3)
})

test("a copy is off, stays its store's, and keeps the groups that staff cannot read", async () => {
  const { customer_group: group } = await admin.post("/admin/customer-groups", {
    name: unique("VIP"),
  })
  const code = await create({ max_amount: 500 })
  await change(
    code,
    { conditions: [{ type: "customer_groups", operator: "in", added_ids: [group.id] }] },
    admin,
  )
  expect((await read(code)).conditions).toEqual([
    { type: "customer_groups", operator: "in", members: [] },
  ])
  for (const [client, suffix] of [
    [staff, "_COPY"],
    [admin, "_COPY2"],
  ]) {
    const { code: copy } = await client.post(`${PATH}/${code.id}/duplicate`)
    expect(await read(copy, admin)).toMatchObject({
      code: code.code + suffix,
      store_id: store.id,
      state: "disabled",
      max_amount: 500,
      conditions: [{ members: [{ id: group.id }] }],
    })
  }
})

import { superAdmin } from "../support/client"
import { newDiscount, newProduct, newRegion, unique } from "../support/fixtures"
import { newGiftCard, newSeller } from "../support/shopping"

let admin
beforeAll(async () => (admin = await superAdmin()))

const pricedIn = async ({ id }) => {
  const { variant } = await newProduct(admin)
  const prices = [{ region_id: id, amount: 1000 }]
  await admin.post("/admin/variants/bulk", { variants: [{ id: variant.id, prices }] })
}

test.each([
  ["gift cards", (region) => newGiftCard(admin, region, 1000)],
  ["shipping options", (region) => newSeller(admin, region)],
  ["prices", pricedIn],
  [
    "codes for a fixed amount",
    (region) => newDiscount(admin, region, { type: "fixed", value: 1000 }),
  ],
])("a market with %s keeps its currency", async (kind, add) => {
  const region = await newRegion(admin)
  await add(region)
  const path = `/admin/markets/${region.id}`
  expect(await admin.refusal("POST", path, { currency_code: "jpy" })).toMatch(
    new RegExp(`^400 The currency cannot be changed.*${kind}: 1`),
  )
  expect(await admin.status("POST", path, { currency_code: "usd", tax_rate: 5 })).toBe(200)
})

test("a market cannot take another market's name", async () => {
  const [first, second] = [
    await newRegion(admin, { name: unique("Market") }),
    await newRegion(admin),
  ]
  const name = first.name.toUpperCase()
  expect(await admin.refusal("POST", `/admin/markets/${second.id}`, { name })).toMatch(
    /^422 There is already a market named/,
  )
  expect(await admin.status("POST", `/admin/markets/${first.id}`, { name })).toBe(200)
})

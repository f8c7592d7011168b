import { REMOVABLE_KINDS } from "../../src/types/dependents"
import { superAdmin } from "../support/client"
import { newDiscount, newRegion, newStore, unique } from "../support/fixtures"
import { buy, newCart, newGiftCard, newSeller } from "../support/shopping"

let admin, region, seller, card
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin)
  seller = await newSeller(admin, region)
  card = await newGiftCard(admin, region, 2500)
  await buy(region, [[seller, 1]])
  await newCart(region, [[seller, 1]])
})
const pathOf = (kind, { id }) => `/admin/dependents?kind=${kind}&id=${id}`
const said = async (kind, record, client = admin) =>
  (await client.get(pathOf(kind, record))).dependents.map(({ sentence }) => sentence)
const created = async (path, body) => Object.values(await admin.post(`/admin/${path}`, body))[0]

test("a market names its open orders and gift cards", async () => {
  expect(await said("region", region)).toEqual(
    expect.arrayContaining([
      "1 gift card with $25.00 left can no longer be spent.",
      "1 open order in this market still has to be shipped.",
      "1 shipping option can no longer be used.",
    ]),
  )
})

test("staff ask only about their own records", async () => {
  expect((await said("product", seller.product, seller.staff)).sort()).toEqual([
    "1 open order with this product still has to be shipped.",
    "1 shopper has this item in a recent cart, and can no longer buy it.",
  ])
  const { staff } = await newStore(admin)
  const theirs = {
    product: seller.product,
    product_variant: seller.variant,
    shipping_option: seller.option,
    user: seller.user,
    store: seller,
    region,
    gift_card: card,
  }
  for (const [kind, record] of Object.entries(theirs))
    expect([kind, await staff.status("GET", pathOf(kind, record))]).toEqual([kind, 404])
  expect([
    await admin.status("GET", pathOf("cart", seller)),
    await admin.status("GET", pathOf("store", region)),
  ]).toEqual([400, 404])
})

test("every kind answers", async () => {
  const name = unique("name")
  const records = {
    customer_group: await created("customer-groups", { name }),
    discount: await newDiscount(seller.staff, region, { type: "percentage", value: 10 }),
    gift_card: card,
    price_list: await created("price-lists", { name, description: name, type: "sale", prices: [] }),
    product: seller.product,
    product_category: await created("product-categories", { name }),
    product_collection: await created("collections", { title: name }),
    product_variant: seller.variant,
    region,
    return_reason: await created("return-reasons", { label: name, value: name }),
    sales_channel: await created("sales-channels", { name }),
    shipping_option: seller.option,
    store: seller,
    tax_rate: await created("tax-rates", { name, code: name, rate: 5, region_id: region.id }),
    user: seller.user,
  }
  for (const kind of REMOVABLE_KINDS)
    expect([kind, await admin.status("GET", pathOf(kind, records[kind]))]).toEqual([kind, 200])
})

test("a category's commission rule is named before the deletion, in its answer and in the log", async () => {
  const category = await created("product-categories", { name: unique("Mugs") })
  await created("commission-rules", { rate: 12.5, category_id: category.id })
  const loss =
    "A commission rule of 12.5% is deleted with this category. Its products fall under the next rule, or pay no commission if there is none."
  expect(await said("product_category", category)).toEqual([loss])
  expect(await admin.delete(`/admin/product-categories/${category.id}`)).toMatchObject({
    deleted: true,
    lost_dependents: [{ sentence: loss }],
  })
  expect((await admin.get(`/admin/audit-log?resource_id=${category.id}`)).entries[0]).toMatchObject(
    {
      sentence: `admin@example.com deleted the category “${category.name}”.`,
      loss_sentences: [loss],
    },
  )
})

test("a category cannot move below itself", async () => {
  const top = await created("product-categories", { name: unique("Top") })
  const below = await created("product-categories", {
    name: unique("Below"),
    parent_category_id: top.id,
  })
  for (const { id } of [top, below])
    expect(
      (await admin.try("POST", `/admin/product-categories/${top.id}`, { parent_category_id: id }))
        .body.reason,
    ).toBe("category_below_itself")
})

test("removing a store's only admin names what is left behind", async () => {
  expect(await said("user", seller.user)).toEqual(
    expect.arrayContaining([
      expect.stringContaining(`the only admin of ${seller.name}`),
      expect.stringContaining("Nobody else is on the team"),
      "1 open order of the store still has to be shipped.",
    ]),
  )
})

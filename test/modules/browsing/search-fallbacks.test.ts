import qs from "qs"
import { shopper, superAdmin } from "../../support/client"
import { newProduct, newStore, unique } from "../../support/fixtures"
import { Visitor } from "../../support/shop"

const SKU = unique("QX").toUpperCase()

let store
beforeAll(async () => {
  store = await newStore(await superAdmin())
  for (const [title, sku] of [
    ["Brass Hinge", `${SKU}204-BRS`],
    ["Steel Hinge", `${SKU}204-STL`],
    ["Latch", `${SKU}305`],
    ["Unisex Bomber Jacket"],
    ["Rain Jacket"],
    ["Round Teapot"],
  ])
    await newProduct(store.staff, { title, variant: { sku } })
})

const search = (q, more) =>
  shopper().get(`/store/search?${qs.stringify({ q, store_id: [store.id], ...more })}`)

async function answerTo(q, more) {
  const { hits, corrected_query, is_partial_match } = await search(q, more)
  expect(corrected_query).toBeNull()
  return [hits.map(({ title }) => title).sort(), Boolean(is_partial_match)]
}

test("the start of a SKU finds the products whose SKUs begin with it", async () => {
  for (const q of [`${SKU}204`, `${SKU}2`.toLowerCase(), `${SKU}204-`])
    expect(await answerTo(q)).toEqual([["Brass Hinge", "Steel Hinge"], false])
  expect(await answerTo("QX")).toEqual([[], false])
})

test.each(["tea pot", "round tea pots", "tea pot round"])("%s finds a Teapot", async (q) => {
  expect(await answerTo(q)).toEqual([["Round Teapot"], false])
})

test("if no product has every word, those with the most words are shown, and the answer says so", async () => {
  expect(await answerTo("mens bomber jacket")).toEqual([["Unisex Bomber Jacket"], true])
  expect(await answerTo("teapot latch")).toEqual([["Latch", "Round Teapot"], true])
  expect(await answerTo("bomber jacket")).toEqual([["Unisex Bomber Jacket"], false])
  expect(await answerTo("the zzzzzz qqqqqq")).toEqual([[], false])
  expect(await answerTo("bomber jacket", { price_max: 1 })).toEqual([[], false])

  const body = { q: "mens bomber jacket", filter: { store_id: store.id } }
  expect((await shopper().post("/store/products/search", body)).is_partial_match).toBe(true)
  const page = await new Visitor(process.env.TEST_URL).open(
    `/search?q=mens+bomber+jacket&store_id=${store.id}`,
  )
  expect(page.text).toContain("No product matches every word of “mens bomber jacket”")
})

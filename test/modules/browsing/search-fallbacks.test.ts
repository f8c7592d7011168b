import qs from "qs"
import { shopper, superAdmin } from "../../support/client"
import { newProduct, newStore, unique } from "../../support/fixtures"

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

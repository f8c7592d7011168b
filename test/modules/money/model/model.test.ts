import fc from "fast-check"
import { newDiscount, newProduct, newRegion, newShippingOption } from "../../../support/fixtures"
import { startMarketplace } from "../../../support/money"
import { newSeller } from "../../../support/shopping"
import { COMMANDS, OWN_GOODS_STORY, tally } from "./commands"
import { COMMISSION, Model, POSTAGE, REGIONS, REVIEW_LIMIT } from "./model"

const RUNS = Number(process.env.MODEL_RUNS ?? 12)
const SEED = Number(process.env.MODEL_SEED ?? 11)

let market
beforeAll(async () => {
  market = await startMarketplace({ FUNDING_REVIEW_LIMIT: String(REVIEW_LIMIT) })
  await market.admin.post("/admin/commission-rules", { rate: COMMISSION })
})
afterAll(() => market?.server.stop())

async function marketplaceAsSeller(admin, region, { shipping, variant }) {
  const product = await newProduct(admin, { variant })
  const option = await newShippingOption(admin, region, shipping)
  const { store } = await admin.get("/admin/store")
  return { id: store.id, staff: admin, product, variant: product.variant, option }
}

const sumOf = (rows, name) => rows.reduce((sum, row) => sum + (row[name] ?? 0), 0)

/** In the model's terms. */
async function reportsOf({ id }) {
  const { rows } = await market.admin.get(`/admin/reports/tax?store_id=${id}`)
  const { currencies } = (await market.admin.get(`/admin/overview?store_id=${id}`)).overview
  return Object.fromEntries([
    ...["sales", "tax", "tax_refunded"].map((name) => [name, sumOf(rows, name)]),
    ["credited", sumOf(rows, "refunds")],
    ...["refunds", "gift_card_refunds", "code_cost", "earnings"].map((name) => [
      name,
      sumOf(currencies, name),
    ]),
  ])
}

/** The default store has sold in every story, so its reports are compared with what they were `before`. */
async function expectReports(model, world, before) {
  for (const store of ["a", "b", "own"]) {
    const now = Object.entries(await reportsOf(world[store]))
    const grown = now.map(([name, amount]) => [name, amount - (store === "own" ? before[name] : 0)])
    expect([store, Object.fromEntries(grown)]).toEqual([store, model.reportsOf(store)])
  }
}

/** The regions, stores and codes that a new model starts with. */
async function newWorld({ prices, codes }) {
  const { admin, client } = market
  const world = { admin, client, regions: {} }
  for (const [name, { rate, includes }] of Object.entries(REGIONS)) {
    world.regions[name] = await newRegion(admin, { tax_rate: rate, includes_tax: includes })
  }
  const { onTop, included } = world.regions
  for (const name of ["a", "b", "own"]) {
    const variant = {
      inventory_quantity: 1000,
      prices: Object.entries(prices[name]).map(([where, amount]) => ({
        region_id: world.regions[where].id,
        amount,
      })),
    }
    const seller = await (name === "own" ? marketplaceAsSeller : newSeller)(admin, onTop, {
      shipping: POSTAGE[name],
      variant,
    })
    const option = await newShippingOption(seller.staff, included, POSTAGE[name], {
      includes_tax: true,
    })
    world[name] = { ...seller, options: { onTop: seller.option, included: option } }
  }
  const everywhere = { regions: [onTop.id, included.id] }
  world.codes = {
    ofA: await newDiscount(world.a.staff, onTop, { type: "fixed", ...codes.ofA }),
    percent: await newDiscount(admin, onTop, { type: "percentage", ...codes.percent }, everywhere),
    postage: await newDiscount(admin, onTop, { type: "free_shipping", value: 0 }, everywhere),
  }
  return world
}

test(
  "whatever people do in whatever order, each total, balance, document, report and refusal is the model's",
  async () => {
    const stories = fc.commands(COMMANDS, { maxCommands: 140, size: "max" })
    const holds = fc.asyncProperty(stories, async (commands) => {
      const model = new Model()
      const real = await newWorld(model)
      const before = await reportsOf(real.own)
      await fc.asyncModelRun(() => ({ model, real }), commands)
      await expectReports(model, real, before)
    })
    const examples = [[OWN_GOODS_STORY]]
    await fc.assert(holds, {
      seed: SEED,
      numRuns: RUNS + examples.length,
      examples,
      unbiased: true,
      endOnFailure: true,
    })

    const untried = [
      "complete",
      "refund",
      "return",
      "claim",
      "cancel",
      "ship",
      "pay out",
      "cancel items",
      "open a case",
      "decide a case",
    ]
      .flatMap((name) => [`${name} 200`, `${name} 400`])
      .concat(
        ["refund", "return", "claim", "cancel", "card restored"].flatMap((name) => [
          `${name} split`,
          `${name} unsplit`,
        ]),
      )
      .filter((outcome) => !tally[outcome])
    expect(untried).toEqual([])
    expect((await market.reconcile()).output).toMatch(/The books balance/)
  },
  RUNS * 60_000,
)

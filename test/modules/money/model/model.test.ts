import fc from "fast-check"
import { newDiscount, newRegion, newShippingOption } from "../../../support/fixtures"
import { startMarketplace } from "../../../support/money"
import { newSeller } from "../../../support/shopping"
import { COMMANDS, tally } from "./commands"
import { COMMISSION, Model, POSTAGE, REGIONS, REVIEW_LIMIT } from "./model"

const RUNS = Number(process.env.MODEL_RUNS ?? 8)
const SEED = Number(process.env.MODEL_SEED ?? 11)

let market
beforeAll(async () => {
  market = await startMarketplace({ FUNDING_REVIEW_LIMIT: String(REVIEW_LIMIT) })
  await market.admin.post("/admin/commission-rules", { rate: COMMISSION })
})
afterAll(() => market?.server.stop())

/** The regions, stores and codes that a new model starts with. */
async function newWorld({ prices, codes }) {
  const { admin, client } = market
  const world = { admin, client, regions: {} }
  for (const [name, { rate, includes }] of Object.entries(REGIONS)) {
    world.regions[name] = await newRegion(admin, { tax_rate: rate, includes_tax: includes })
  }
  const { onTop, included } = world.regions
  for (const name of ["a", "b"]) {
    const variant = {
      inventory_quantity: 1000,
      prices: Object.entries(prices[name]).map(([where, amount]) => ({
        region_id: world.regions[where].id,
        amount,
      })),
    }
    const seller = await newSeller(admin, onTop, { shipping: POSTAGE[name], variant })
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
  "whatever people do in whatever order, each total, balance and refusal is the model's",
  async () => {
    const stories = fc.commands(COMMANDS, { maxCommands: 140, size: "max" })
    const holds = fc.asyncProperty(stories, async (commands) => {
      const model = new Model()
      const real = await newWorld(model)
      await fc.asyncModelRun(() => ({ model, real }), commands)
    })
    await fc.assert(holds, { seed: SEED, numRuns: RUNS, unbiased: true, endOnFailure: true })

    const untried = ["complete", "refund", "return", "claim", "cancel", "ship", "pay out"]
      .flatMap((name) => [`${name} 200`, `${name} 400`])
      .filter((outcome) => !tally[outcome])
    expect(untried).toEqual([])
    expect((await market.reconcile()).output).toMatch(/The books balance/)
  },
  RUNS * 60_000,
)

import fc from "fast-check"
import { allocate, proportion, sum } from "../../../src/platform/amounts/allocate"
import { chooseRules } from "../../../src/modules/money/commission"
import { toDecimal } from "../../../src/platform/amounts/currencies"
import { amountsOff } from "../../../src/modules/orders/quote/discounts"
import { earningsByType } from "../../../src/modules/money/earnings"
import { spendCards } from "../../../src/modules/orders/quote/gift-cards"
import { divideRefund } from "../../../src/modules/orders/settlement/refunds"
import {
  allUnits,
  giveBack,
  undoPayback,
  worthLeft,
} from "../../../src/modules/orders/settlement/settlement"
import { shareOut } from "../../../src/modules/orders/settlement/shares"
import { amountsOf, cutOf, taxWithin } from "../../../src/selling/tax"

fc.configureGlobal({ seed: 1, numRuns: 500 })
const amount = fc.integer({ min: 0, max: 2 ** 31 - 1 })
const small = fc.integer({ min: 0, max: 10_000 })

test("the leftover cent goes to the largest remainder, and among equals to the first", () => {
  expect(allocate(100, [1, 1, 1])).toEqual([34, 33, 33])
  expect(allocate(1000, [2750, 4070])).toEqual([403, 597])
  expect(allocate(3, [0, 0])).toEqual([2, 1])
  expect(() => allocate(1.5, [1])).toThrow(RangeError)
})

test("shares add up, and none is a whole unit from its exact part", () => {
  const weights = fc.array(amount, { minLength: 1 }).filter(sum)
  fc.assert(
    fc.property(amount, weights, (whole, by) => {
      const shares = allocate(whole, by)
      expect(sum(shares)).toBe(whole)
      shares.forEach((share, i) =>
        expect(Math.abs(share - (whole * by[i]) / sum(by))).toBeLessThan(1.000001),
      )
    }),
  )
})

test("a proportion rounds half up, where floating point would not", () => {
  expect([proportion(5, 1, 2), proportion(1005, 1, 10), proportion(-5, 1, 2)]).toEqual([3, 101, -3])
  expect(proportion(50, 29, 100)).toBe(15)
})

test("a code takes no line below zero, and no more than its cap", () => {
  const targets = fc.array(fc.record({ left: small, quantity: fc.integer({ min: 1, max: 9 }) }))
  const terms = fc.record({
    kind: fc.constantFrom("percentage", "per-unit", "total", "free-shipping"),
    value: small,
    max_amount: fc.option(small),
  })
  fc.assert(
    fc.property(terms, targets, (code, lines) => {
      const off = amountsOff(code, lines)
      expect(off.every((each, i) => Number.isInteger(each) && each <= lines[i].left)).toBe(true)
      expect(sum(off)).toBeLessThanOrEqual(code.max_amount ?? Infinity)
    }),
  )
})

test("cuts take exactly their amounts off a price that includes tax", () => {
  const rates = fc.array(fc.constantFrom(0, 7.7, 19, 20, 25), { maxLength: 2 })
  fc.assert(
    fc.property(small, rates, fc.array(small, { maxLength: 3 }), (listed, someRates, wanted) => {
      const line = { listed, includes_tax: true, rates: someRates }
      let left = listed
      const cuts = wanted.map((each) => {
        const cut = cutOf(line, left, Math.min(each, left))
        left -= Math.min(each, left)
        return cut
      })
      expect(amountsOf(line, cuts)).toMatchObject({ total: left, tax: taxWithin(left, someRates) })
    }),
  )
})

test("gift cards never take a total below zero, nor more than their balances", () => {
  const card = fc.record({ id: fc.uuid(), balance: small, tax_rate: fc.option(fc.nat(30)) })
  fc.assert(
    fc.property(fc.array(card), small, small, fc.boolean(), (cards, net, tax, areTaxable) => {
      const uses = spendCards(cards, { net, tax }, areTaxable)
      expect(sum(uses.map((use) => use.amount + use.tax))).toBeLessThanOrEqual(net + tax)
      for (const { id, amount } of uses) {
        expect(amount).toBeLessThanOrEqual(cards.find((each) => each.id === id).balance)
      }
    }),
  )
})

test("each store's part of the payment is its own total", () => {
  const parts = fc.array(fc.record({ net: small, tax: small }), { minLength: 1 })
  fc.assert(
    fc.property(
      parts,
      fc.boolean(),
      fc.integer({ min: 0, max: 100 }),
      (given, giftCardsTaxable, percent) => {
        const [net, tax] = [sum(given.map((part) => part.net)), sum(given.map((part) => part.tax))]
        const gift_card_total = proportion(giftCardsTaxable ? net : net + tax, percent, 100)
        const gift_card_tax_total = giftCardsTaxable ? proportion(tax, percent, 100) : 0
        const paid = net + tax - gift_card_total - gift_card_tax_total
        const shares = shareOut(
          { paid, gift_card_total, gift_card_tax_total, giftCardsTaxable },
          given,
        )
        expect(
          shares.map((share) => share.paid + share.gift_card_total + share.gift_card_tax_total),
        ).toEqual(given.map((part) => part.net + part.tax))
      },
    ),
  )
})

test("rules win in the documented order, whatever order they come in", () => {
  const categoryDistances = new Map([
    ["near", 0],
    ["far", 1],
  ])
  const product = {
    id: "p",
    store_id: "s",
    collection_id: "c",
    type_id: "t",
    categoryDistances,
    assignedCategories: new Set(),
    internalCategories: new Set(),
  }
  const kinds = [
    { category_id: "near" },
    { category_id: "far" },
    { collection_id: "c" },
    { type_id: "t" },
    {},
  ]
  const none = {
    store_id: null,
    product_id: null,
    category_id: null,
    collection_id: null,
    type_id: null,
  }
  const scopes = [
    { product_id: "p" },
    ...kinds.map((kind) => ({ ...kind, store_id: "s" })),
    ...kinds,
  ]
  const rules = scopes
    .flatMap((scope) => [2, 1].map((time) => ({ ...none, ...scope, created_at: new Date(time) })))
    .map((rule, rank) => ({ ...rule, rank, id: `${rank}` }))
  const foreign = { ...none, product_id: "other", id: "x", created_at: new Date(3) }
  fc.assert(
    fc.property(fc.shuffledSubarray(rules, { minLength: 1 }), (some) => {
      expect(chooseRules(product, [foreign, ...some]).goods.rank).toBe(
        Math.min(...some.map(({ rank }) => rank)),
      )
    }),
  )
})

test("whatever goes back, no line gives more than it took, and the last step undoes the sale", () => {
  const terms = fc.record({ paid: small, funded: small, rate: fc.nat(100), quantity: fc.nat(4) })
  const steps = fc.array(fc.tuple(small, fc.nat(9), fc.nat(2)))
  fc.assert(
    fc.property(fc.array(terms, { minLength: 1 }), fc.nat(100), steps, (given, byCard, some) => {
      let settlements = given.map(({ rate, ...line }, id) => ({
        ...{
          ...line,
          id: `${id}`,
          units_back: 0,
          units_withdrawn: 0,
          units_replaced: 0,
          left_out: 0,
        },
        ...{ paid_back: 0, funded_back: 0, commission_back: 0, tax_back: 0 },
        commission: proportion(line.paid + line.funded, rate, 100),
        tax_withheld: proportion(line.paid, 1, 11),
      }))
      const card = proportion(worthLeft(settlements), byCard, 100)
      const tender = { paid: worthLeft(settlements) - card, refunded: 0, gift_card_refunded: 0 }
      tender.gift_card_total = proportion(card, 10, 11)
      const step = (wanted, draws) => {
        const left = worthLeft(settlements)
        const { money, card } = divideRefund(Math.min(wanted, left), left, tender)
        settlements = giveBack(settlements, Math.min(wanted, left), draws)
        tender.refunded += money
        tender.gift_card_refunded += card
        expect(worthLeft(settlements)).toBe(Math.max(0, left - wanted))
        for (const each of settlements) {
          const overdrawn = ["paid", "funded", "commission"].filter(
            (of) => each[`${of}_back`] > each[of],
          )
          expect(overdrawn).toEqual([])
        }
      }
      for (const [wanted, line, count] of some) {
        const draws = allUnits(settlements).slice(line, line + 1)
        step(
          wanted,
          draws.map((all) => ({ ...all, count: Math.min(count, all.count), withdrawn: 0 })),
        )
      }
      step(Infinity, allUnits(settlements))
      expect([tender.refunded, tender.gift_card_refunded]).toEqual([
        tender.paid,
        tender.gift_card_total,
      ])
      expect(sum(Object.values(earningsByType(tender, settlements)))).toBe(0)
    }),
  )
})

test("amounts are written with their currency's decimals", () => {
  const written = [
    [5, "usd"],
    [-2550, "eur"],
    [777, "jpy"],
    [1230, "kwd"],
  ].map((each) => toDecimal(...each))
  expect(written).toEqual(["0.05", "-25.50", "777", "1.230"])
})

test("undoing a bare refund restores the settlements exactly", () => {
  const amounts = fc.record({ paid: fc.nat(9999), funded: fc.nat(9999), rate: fc.nat(100) })
  fc.assert(
    fc.property(fc.array(amounts, { minLength: 1, maxLength: 4 }), fc.nat(), (lines, wanted) => {
      const before = lines.map(({ paid, funded, rate }, index) => ({
        ...{
          id: `${index}`,
          quantity: 1,
          paid: paid + 1,
          funded,
          tax_withheld: Math.floor(paid / 11),
        },
        commission: Math.floor(((paid + funded) * rate) / 100),
        ...{ paid_back: 0, funded_back: 0, commission_back: 0, tax_back: 0 },
        ...{ units_back: 0, units_withdrawn: 0, units_replaced: 0, left_out: 0 },
      }))
      const amount = 1 + (wanted % worthLeft(before))
      expect(undoPayback(giveBack(before, amount), amount, false)).toEqual(before)
    }),
    { seed: 1 },
  )
})

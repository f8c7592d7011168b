import fc from "fast-check"
import { amountsOfOrder } from "../../../src/modules/orders/checkout/order-amounts"
import { spendCards } from "../../../src/modules/orders/quote/gift-cards"
import { shareOut } from "../../../src/modules/orders/settlement/shares"
import { lineAmount, optionAmount, summarize } from "../../../src/modules/orders/summary/summary"
import { sumOf } from "../../../src/platform/amounts/allocate"
import { amountsOf, cutOf } from "../../../src/selling/tax"

const rate = fc.constantFrom(0, 5.5, 7.25, 8, 19, 20, 25)
const price = fc.integer({ min: 0, max: 20_000 })
const percent = fc.constantFrom(0, 0, 10, 33, 100)

const part = (includes_tax) =>
  fc.record({
    isCanceled: fc.boolean(),
    lines: fc.array(
      fc.record({
        unit_price: price,
        quantity: fc.integer({ min: 1, max: 7 }),
        includes_tax,
        rate,
        percent,
      }),
      { minLength: 1, maxLength: 3 },
    ),
    option: fc.record({ price, includes_tax: fc.boolean(), rate, percent }),
  })

const story = fc.record({
  parts: fc
    .constantFrom(fc.constant(true), fc.constant(false), fc.boolean())
    .chain((includesTax) => fc.array(part(includesTax), { minLength: 1, maxLength: 3 })),
  cards: fc.array(fc.record({ balance: price, tax_rate: rate }), { maxLength: 2 }),
  areCardsTaxable: fc.boolean(),
})

function lineOf({ rate, percent, ...line }) {
  const taxable = {
    listed: line.unit_price * line.quantity,
    includes_tax: line.includes_tax,
    rates: [rate],
  }
  const off = Math.floor((taxable.listed * percent) / 100)
  const { subtotal, discount, tax, total } = amountsOf(taxable, [
    cutOf(taxable, taxable.listed, off),
  ])
  return { ...line, off, subtotal, raw_discount_total: discount, tax_total: tax, total }
}

function methodOf({ price, includes_tax, rate, percent }) {
  const waived_price = Math.floor((price * percent) / 100)
  const whole = amountsOf({ listed: price, includes_tax, rates: [rate] })
  const left = amountsOf({ listed: price - waived_price, includes_tax, rates: [rate] })
  return {
    ...{ price: price - waived_price, waived_price, includes_tax, tax_lines: [{ rate }] },
    ...{ subtotal: left.subtotal, tax_total: left.tax },
    option: { price_incl_tax: whole.total, tax_amount: whole.tax },
  }
}

function payableOf({ items, shipping_methods }) {
  const all = [...items, ...shipping_methods]
  return {
    net: sumOf(all, (each) => each.subtotal - (each.raw_discount_total ?? 0)),
    tax: sumOf(all, (each) => each.tax_total),
  }
}

/** A purchase with its store orders, made by the arithmetic that a checkout uses. */
function purchaseOf({ parts, cards, areCardsTaxable }) {
  const contents = parts.map(({ lines, option }) => ({
    items: lines.map(lineOf),
    shipping_methods: [methodOf(option)],
  }))
  const whole = {
    items: contents.flatMap(({ items }) => items),
    shipping_methods: contents.flatMap(({ shipping_methods }) => shipping_methods),
  }
  const uses = spendCards(
    cards.map(({ balance, tax_rate }, id) => ({
      ...{ id: String(id), balance, ends_at: null },
      tax_rate: areCardsTaxable ? tax_rate : null,
    })),
    payableOf(whole),
    areCardsTaxable,
  )
  const spent = {
    gift_card_total: sumOf(uses, ({ amount }) => amount),
    gift_card_tax_total: sumOf(uses, ({ tax }) => tax),
  }
  const { totals } = amountsOfOrder(whole, spent)
  const shares = shareOut(
    { ...spent, paid: totals.total, giftCardsTaxable: areCardsTaxable },
    contents.map(payableOf),
  )
  const children = contents.map((each, index) => ({
    ...each,
    ...amountsOfOrder(each, shares[index]).totals,
    share: shares[index],
    status: parts[index].isCanceled ? "canceled" : "pending",
  }))
  const status = parts.every(({ isCanceled }) => isCanceled) ? "canceled" : "pending"
  return { ...whole, ...totals, children, status }
}

const forEveryPurchase = (check) =>
  fc.assert(
    fc.property(story, (given) => void check(purchaseOf(given))),
    { seed: 25, numRuns: 2000 },
  )

const rowOf = (basket, wanted) =>
  (summarize(basket).rows.find(({ name }) => name === wanted)?.amount ?? 0) + 0

test("the rows shown add up to the total shown, for a purchase and for each store order", () =>
  forEveryPurchase((purchase) => {
    for (const basket of [purchase, ...purchase.children]) {
      const { rows, total } = summarize(basket)
      expect(sumOf(rows, ({ amount }) => amount)).toBe(total)
      expect(rows.every(({ amount }) => Number.isInteger(amount))).toBe(true)
      expect(rowOf(basket, "subtotal")).toBe(sumOf(basket.items, lineAmount))
    }
  }))

test("the total is what the parts that are not canceled cost in money", () =>
  forEveryPurchase((purchase) => {
    const open = purchase.children.filter(({ status }) => status !== "canceled")
    expect(summarize(purchase).total).toBe(sumOf(open, ({ share }) => share.paid))
  }))

test("each row is the figure that the shopper knows", () =>
  forEveryPurchase((purchase) => {
    const { items, shipping_methods, gift_card_total, gift_card_tax_total } = purchase
    const addedTax = items.every(({ includes_tax }) => includes_tax)
      ? 0
      : purchase.shipping_tax_total +
        sumOf(items, (line) => (line.includes_tax ? 0 : line.tax_total))
    expect({
      discount: 0 - rowOf(purchase, "discount"),
      shipping: rowOf(purchase, "shipping"),
      giftCards: 0 - rowOf(purchase, "giftCards"),
      tax: rowOf(purchase, "tax"),
      giftCardTax: 0 - rowOf(purchase, "giftCardTax"),
    }).toEqual({
      discount: sumOf(items, ({ off }) => off),
      shipping: sumOf(shipping_methods, ({ option }) => optionAmount(purchase, option)),
      giftCards: gift_card_total,
      tax: Math.max(0, addedTax - gift_card_tax_total),
      giftCardTax: Math.max(0, gift_card_tax_total - addedTax),
    })
  }))

import { shopper, superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { newProduct, newRegion, newShippingOption } from "../../support/fixtures"
import { balanceOf } from "../../support/money"
import {
  buy,
  complete,
  newCart,
  newGiftCard,
  newSeller,
  orderOf,
  refund,
  ship,
  stockOf,
} from "../../support/shopping"

let admin, region
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin)
})

/** 4 × 1000 and shipping of 500, shipped. With 10% tax it is worth 4950, and commission is 400. */
async function shippedSale(cardValue) {
  const store = await newSeller(admin, region)
  await admin.post("/admin/commission-rules", { rate: 10, store_id: store.id })
  const card = cardValue && (await newGiftCard(admin, region, cardValue))
  const purchase = await buy(region, [[store, 4]], { giftCards: card && [card] })
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const order = purchase.partOf(store)
  await ship(store.staff, order)
  return {
    store,
    order,
    units: (quantity) => [{ item_id: order.items[0].id, quantity }],
    act: async (action, body) =>
      (await store.staff.post(`/admin/orders/${order.id}/${action}`, body)).order,
    /** The money refunded, the gift card's balance, and what the store still earns. */
    figures: async () => [
      (await orderOf(admin, purchase)).refunded_total,
      card ? (await admin.get(`/admin/gift-cards/${card.id}`)).gift_card.balance : 0,
      (await balanceOf(store))[0],
    ],
  }
}

describe("with a gift card", () => {
  test("a return is paid in money while there is any, and then onto the card", async () => {
    const { act, units, figures } = await shippedSale(4000)
    expect(await figures()).toEqual([0, 0, 4150])
    await act("return", { items: units(1), receive_now: true })
    expect(await figures()).toEqual([550, 500, 3200])

    const rest = { items: units(3), receive_now: true }
    await expect(act("return", { ...rest, refund: 3851 })).rejects.toThrow(/400 .*over the 3850/)
    await act("return", { ...rest, refund: 3850 })
    expect(await figures()).toEqual([550, 4000, 0])
  })

  test("a claim on an order that the card paid in full goes onto the card", async () => {
    const { act, units, figures } = await shippedSale(4500)
    await act("claims", { type: "refund", claim_items: [{ ...units(1)[0], reason: "other" }] })
    expect(await figures()).toEqual([0, 1000, 3200])
  })

  test("a refund costs the store its amount, and the last one undoes the sale", async () => {
    const { store, order, figures } = await shippedSale(4000)
    await refund(store.staff, order, 99)
    expect(await figures()).toEqual([99, 0, 4059])
    await refund(store.staff, order, 451)
    expect(await figures()).toEqual([550, 4000, 0])
  })

  test("a card that was bought pays a store only while its own payment stands", async () => {
    const store = await newSeller(admin, region)
    const product = await newProduct(admin, { price: 5000, is_giftcard: true })
    const { id, children } = await buy(region, [
      [store, 1],
      [product, 1],
    ])
    const giftCards = await sql("SELECT code FROM gift_card WHERE order_id = $1", [id])
    const spend = async () => {
      const { status, body } = await complete(await newCart(region, [[store, 1]], { giftCards }))
      return body.message ?? status
    }

    expect(await spend()).toMatch(/has not been paid for/)
    await admin.post(`/admin/orders/${id}/capture`)
    expect(await spend()).toBe(200)
    const own = children.find(({ store_id }) => store_id !== store.id)
    await admin.post(`/admin/orders/${own.id}/cancel`)
    expect(await spend()).toMatch(/has not been paid for/)
  })
})

test("a return counts and refunds what has arrived, not what was announced", async () => {
  const { store, order, units, figures } = await shippedSale()
  const giveBack = async (announced, arrived) => {
    const made = await shopper().post("/store/returns", {
      order_id: order.parent_order_id,
      items: units(announced),
    })
    await store.staff.post(`/admin/returns/${made.return.id}/receive`, { items: units(arrived) })
    const [{ returned_quantity }] = (await orderOf(admin, order)).items
    return [(await figures())[0], returned_quantity, await stockOf(store)]
  }
  expect(await giveBack(3, 1)).toEqual([1100, 1, 97])
  expect(await giveBack(1, 2)).toEqual([3300, 3, 99])
  await expect(giveBack(1, 0)).rejects.toThrow(/400 .*at least one unit/)
})

test("the goods of a claim come back without another refund, and a canceled one is restocked", async () => {
  const { store, act, units, figures } = await shippedSale()
  const label = await newShippingOption(store.staff, region, 0, { is_return: true })
  const claim = async (type, fields) => {
    const claim_items = [{ ...units(1)[0], reason: "other" }]
    const { claims } = await act("claims", { type, claim_items, ...fields })
    return claims.sort((x, y) => x.id.localeCompare(y.id)).at(-1)
  }
  const additional_items = [{ variant_id: store.variant.id, quantity: 1 }]
  const return_shipping = { option_id: label.id }

  for (const { return_order } of [
    await claim("refund", { return_shipping }),
    await claim("replace", { return_shipping, additional_items }),
  ]) {
    await store.staff.post(`/admin/returns/${return_order.id}/receive`, { items: units(1) })
  }
  expect([(await figures())[0], await stockOf(store)]).toEqual([1100, 97])

  const { id } = await claim("replace", { additional_items })
  await act(`claims/${id}/cancel`)
  await expect(act(`claims/${id}/cancel`)).rejects.toThrow(/400 .*canceled already/)
  expect(await stockOf(store)).toBe(97)
})

test("a shopper cannot announce a unit that is in an open return, also by asking twice at once", async () => {
  const { order, units } = await shippedSale()
  const ask = (count) =>
    shopper().status("POST", "/store/returns", {
      order_id: order.parent_order_id,
      items: units(count),
    })
  expect((await Promise.all([ask(3), ask(3)])).sort()).toEqual([200, 400])
  expect([await ask(2), await ask(1), await ask(1)]).toEqual([400, 200, 400])
})

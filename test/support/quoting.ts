import { shopper } from "./client"
import { complete } from "./shopping"

export const percent = (value) => ({ type: "percentage", value })
export const FREE_SHIPPING = { type: "free_shipping", value: 0 }

export const change = async ({ id }, path, body) =>
  (await shopper().post(`/store/carts/${id}${path}`, body)).cart
const totalOf = async ({ id }) => (await shopper().get(`/store/carts/${id}`)).cart.total

/** Completion is refused, the cart shows the new total, and with new sessions it is bought for that. */
export async function expectRequoted(cart, total, reason = /The total is now/) {
  expect(await complete(cart)).toMatchObject({
    status: 400,
    body: { message: expect.stringMatching(reason) },
  })
  expect(await totalOf(cart)).toBe(total)
  await change(cart, "/payment-sessions")
  expect((await complete(cart)).body.data).toMatchObject({ total, paid_total: total })
}

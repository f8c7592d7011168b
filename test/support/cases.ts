import sharp from "sharp"
import { shopper } from "./client"

export const PHOTO = () =>
  sharp({ create: { width: 60, height: 40, channels: 3, background: "#b4471f" } })
    .withExif({ IFD0: { Copyright: "secret place" } })
    .jpeg()
    .toBuffer()

/** Calls the routes below a purchase as the guest who has its mailed link. */
export async function asGuestOf(purchase, client = shopper()) {
  const { token } = await client.get(`/store/orders/cart/${purchase.cart_id}/token`)
  const at = (path) => `/store/orders/${purchase.id}${path}?token=${token}`
  return {
    page: `/orders/${purchase.id}?token=${token}`,
    get: (path) => client.get(at(path)),
    post: (path, body) => client.post(at(path), body),
    try: (path, body = {}) => client.try("POST", at(path), body),
    upload: (name, content) => client.upload(name, content, at("/photos")),
  }
}

export const complaintAbout = ({ id }, fields = {}) => ({
  store_order_id: id,
  reason: "not_received",
  text: "Never arrived",
  ...fields,
})

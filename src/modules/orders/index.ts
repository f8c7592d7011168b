import brand from "../brand"
import { partOf, resource } from "../../access/routes/policy"
import { anyOf, childOf, OWN, readOnly, where } from "../../access/table-rules"
import type { Module } from "../module"
import translations from "../translations"
import { CART_HANDLERS } from "./api/cart-handlers"
import { receiveReturn } from "./api/receive-return"
import { ADDRESS_MAIL } from "./mail/addresses"
import { GIFT_CARD_MAIL } from "./mail/gift-cards"
import { ORDER_MAIL } from "./mail/composers"
import { warnAboutIgnoredOverrides } from "./cart/overrides"
import EarlierPurchaseService from "./services/earlier-purchase"
import { assertAllShipped } from "./after-sale/to-ship"
import "./dependents"

/** The quote, the checkout, the split into store orders, and all that follows a sale. */
const orders: Module = {
  folder: __dirname,
  uses: [brand, translations],
  routes: [
    resource("/admin/payment-standings", {}, { staff: ["GET /"] }),
    resource("/admin/shipping-states", {}, { staff: ["GET /"] }),
    resource(
      "/admin/carriers",
      { ids: { ":id": { exemption: "within" } } },
      { staff: ["GET POST /", "DELETE /:id"] },
    ),
    resource("/admin/packing-slips", {}, { staff: ["GET /"] }),
    resource("/admin/returns/:id", { entity: "Return" }, { staff: ["GET /refund-preview"] }),
    resource(
      "/admin/orders/:id",
      { entity: "Order", ids: { "items.item_id": partOf("line_item", "order_id") } },
      {
        staff: [
          "GET /address-changes",
          "GET /cancellations",
          "GET /claim-preview",
          "GET /refund-preview",
        ],
        staffEvenIfSuspended: ["GET POST /ship", "GET /packing-slip", "POST /cancel-items"],
      },
    ),
    resource(
      "/store/orders/:id",
      {
        ids: {
          ":id": { exemption: "proven order" },
          store_order_id: { exemption: "within" },
          "items.item_id": { exemption: "within" },
        },
      },
      {
        anyone: [
          "GET /actions",
          "GET /gift-cards",
          "GET /parcel-addresses",
          "GET /replacements",
          "GET /return-addresses",
          "POST /cancel",
        ],
      },
    ),
    resource(
      "/store/orders/cart/:cart_id",
      { ids: { ":cart_id": { exemption: "secret" } } },
      { anyone: ["GET /token"] },
    ),
    resource(
      "/store/carts/:id",
      { ids: { ":id": { exemption: "secret" }, last_id: { exemption: "within" } } },
      { anyone: ["POST /default-shipping", "GET /removals", "POST /removals/dismiss"] },
    ),
    resource(
      "/store/customers/me",
      { ids: { cart_id: { exemption: "secret" } } },
      { customer: ["POST /cart", "POST /order-claims"] },
    ),
  ].flat(),
  pages: { "/a/settings/carriers": "staff" },
  routeHandlers: { ...CART_HANDLERS, "admin/returns/receive-return": receiveReturn },
  tables: {
    order_share: readOnly(childOf({ order_id: "order" })),
    markethall_order_amounts: readOnly(childOf({ order_id: "order" })),
    markethall_address_change: readOnly(childOf({ order_id: "order" })),
    markethall_cancellation: readOnly(childOf({ order_id: "order" })),
    markethall_carrier: () => ({ ...where(OWN), read: anyOf(OWN, "store_id IS NULL") }),
    markethall_earlier_purchase: "super-admin",
    settlement: readOnly(childOf({ order_id: "order" })),
    line_commission: readOnly(childOf({ item_id: "line_item" })),
  },
  hooks: {
    storeStatusChanging: ({ store, to }, { manager }) =>
      to === "closed" && assertAllShipped(manager, store),
  },
  queues: [{ workNext: ({ use }) => use(EarlierPurchaseService).workNext(), restMs: 3_600_000 }],
  mail: { ...ORDER_MAIL, ...ADDRESS_MAIL, ...GIFT_CARD_MAIL },
  loaded: warnAboutIgnoredOverrides,
}

export default orders

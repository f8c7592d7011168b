import { resource } from "../../access/routes/policy"
import type { Module } from "../module"
import orders from "../orders"
import { messageMail } from "./mail"
import MarkethallOrderPhotoService from "./services/markethall-order-photo"
import "./audit-sentences"

/** The shopper, the store and the marketplace write to each other about an order. */
const messages: Module = {
  folder: __dirname,
  uses: [orders],
  routes: [
    resource(
      "/admin/orders/:id/messages",
      { entity: "Order" },
      { staffEvenIfSuspended: ["GET POST /"] },
    ),
    resource(
      "/admin/orders/:id/photos",
      { entity: "Order", takesLong: true },
      { staffEvenIfSuspended: ["POST /"] },
    ),
    resource(
      "/store/orders/:id/photos",
      { ids: { ":id": { exemption: "proven order" } }, takesLong: true },
      { anyone: ["POST /"] },
    ),
    resource("/admin/messages", {}, { staff: ["GET /"] }),
    resource(
      "/store/orders/:id/messages",
      { ids: { ":id": { exemption: "proven order" }, store_order_id: { exemption: "within" } } },
      { anyone: ["GET POST /"] },
    ),
  ].flat(),
  tables: { order_message: "owned", markethall_order_photo: "super-admin" },
  queues: [
    { workNext: ({ use }) => use(MarkethallOrderPhotoService).removeUnsent(), restMs: 3_600_000 },
  ],
  pages: { "/a/messages": "staff" },
  mail: { "order_message.created": messageMail },
}

export default messages

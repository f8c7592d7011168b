import { Router } from "express"
import { addLine, addShipping, createPaymentSessions, showCart } from "./quick-carts"
import { staffOrders } from "./staff-orders"

export default (): Router =>
  Router()
    .get("/store/carts/:id", showCart)
    .post("/store/carts/:id/line-items", addLine)
    .post("/store/carts/:id/shipping-methods", addShipping)
    .post("/store/carts/:id/payment-sessions", createPaymentSessions)
    .get("/admin/orders", staffOrders)

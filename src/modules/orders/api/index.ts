import { Router } from "express"
import { addLine, showCart } from "./quick-carts"
import { staffOrders } from "./staff-orders"

export default (): Router =>
  Router()
    .get("/store/carts/:id", showCart)
    .post("/store/carts/:id/line-items", addLine)
    .get("/admin/orders", staffOrders)

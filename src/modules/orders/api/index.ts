import { Router } from "express"
import { staffOrders } from "./staff-orders"

export default (): Router => Router().get("/admin/orders", staffOrders)

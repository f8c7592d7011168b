import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import MarkethallPackingService from "../../../services/markethall-packing"
import { AdminGetShippingStatesParams } from "../../validators"

/** Says for each of the given orders whether a replacement waits, and whether its address is unusable. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { order_id = [] } = await validator(AdminGetShippingStatesParams, req.query)
  res.json({
    shipping_states: await resolve(req, MarkethallPackingService).statesOf([order_id].flat()),
  })
}

import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { managerOf } from "../../../../../../../api/support/request"
import { parcelAddressesOf } from "../../../../../after-sale/parcel-addresses"

/** Lists the address that each shipped parcel of a purchase went to. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ parcel_addresses: await parcelAddressesOf(managerOf(req), req.params.id) })
}

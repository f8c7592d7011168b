import { SwapService as MedusaSwapService, type Swap } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { In, IsNull, Not } from "typeorm"
import { isVisitor } from "../../../access/actor"
import { invalid, notAllowed } from "../../../platform/errors"
import { Uses } from "../../../platform/uses"
import type PurchaseService from "./purchase"

export default class SwapService extends MedusaSwapService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly purchaseService!: PurchaseService

  override async create(...request: Parameters<MedusaSwapService["create"]>): Promise<Swap> {
    await this.purchaseService.refuseIfSplit(request[0].id, "Swaps")
    if (isVisitor() && !request[1]?.length)
      throw invalid("return_items must have at least one line")
    const id = In(request[2]?.map(({ variant_id }) => variant_id) ?? [])
    if (
      await this.activeManager_.existsBy("ProductVariant", {
        id,
        product: { store_id: Not(IsNull()) },
      })
    ) {
      throw notAllowed("A swap cannot take in a store's products")
    }
    return super.create(...request)
  }

  /** The cart's completion has taken the stock, unless on backorder. Medusa would take it again. */
  override async registerCartCompletion(id: string): Promise<Swap> {
    if ((await this.retrieve(id)).allow_backorder) return super.registerCartCompletion(id)
    const sparing = Object.assign(this.withTransaction(this.activeManager_), {
      productVariantInventoryService_: { reserveQuantity: async () => undefined },
    })
    return MedusaSwapService.prototype.registerCartCompletion.call(sparing, id)
  }
}

import { SwapService as MedusaSwapService } from "@medusajs/medusa"
import type { Swap } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { Container } from "./support/container"

export default class SwapService extends MedusaSwapService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  override async create(...request: Parameters<MedusaSwapService["create"]>): Promise<Swap> {
    const purchases = this.__container__.purchaseService.withTransaction(this.activeManager_)
    await purchases.refuseIfSplit(request[0].id, "Swaps")
    return super.create(...request)
  }
}

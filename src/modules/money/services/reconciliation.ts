import type { Overrides } from "../../../platform/overrides"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { mustAsk } from "../../orders/overrides"
import { RECONCILIATION, type Reconciliation } from "../reconcile/checks"

export default class ReconciliationService extends BaseService {
  @Uses() protected readonly overrides!: Overrides

  async reconcile(): Promise<Reconciliation> {
    const [reconciliation] = await this.activeManager_.query(RECONCILIATION, [
      !mustAsk(this.overrides, "total"),
    ])
    return reconciliation
  }
}

import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type EarlierPurchaseService from "../../orders/services/earlier-purchase"
import { RECONCILIATION_SQL, type Reconciliation } from "../reconcile/checks"

export default class ReconciliationService extends BaseService {
  @Uses() protected readonly earlierPurchaseService!: EarlierPurchaseService

  async reconcile(): Promise<Reconciliation> {
    await this.earlierPurchaseService.finish({ retry: true })
    const [reconciliation] = await this.activeManager_.query(RECONCILIATION_SQL)
    return reconciliation
  }
}

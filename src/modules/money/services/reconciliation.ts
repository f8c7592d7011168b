import { RECONCILIATION, type Reconciliation } from "../reconcile/checks"
import { BaseService } from "../../../services/support/base-service"

export default class ReconciliationService extends BaseService {
  async reconcile(): Promise<Reconciliation> {
    const [reconciliation] = await this.activeManager_.query(RECONCILIATION)
    return reconciliation
  }
}

import { actingStoreId } from "../../../access/actor"
import type { Checklist } from "../../../types/readiness"
import BaseReadinessService from "../../readiness/services/readiness"

const HAS_PAYOUT_ACCOUNT = `
  SELECT EXISTS (SELECT 1 FROM payout_account
    WHERE store_id = $1 AND (bank_account IS NOT NULL OR stripe_account_id IS NOT NULL)) AS payouts`

const HAS_COMMISSION = "SELECT EXISTS (SELECT 1 FROM commission_rule) AS commission"

/** Adds a store's payout account and the marketplace's commission to the setup checklist. */
export default class ReadinessService extends BaseReadinessService {
  override async checklist(): Promise<Checklist> {
    const checklist = await super.checklist()
    const storeId = actingStoreId()
    if (storeId) {
      const [{ payouts }] = await this.activeManager_.query(HAS_PAYOUT_ACCOUNT, [storeId])
      return { ...checklist, payouts }
    }
    const [{ commission }] = await this.activeManager_.query(HAS_COMMISSION)
    // The dashboard lists the steps in this order.
    return { region: checklist.region, commission, ...checklist }
  }
}

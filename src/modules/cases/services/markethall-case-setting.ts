import { asSystem } from "../../../access/actor"
import { BaseService } from "../../../services/support/base-service"
import { DAYS_SQL } from "../eligibility"

export interface CaseSettings {
  /** For how many days after shipment a shopper can open a case. */
  days: number
}

export default class MarkethallCaseSettingService extends BaseService {
  async retrieve(): Promise<CaseSettings> {
    const [settings] = await asSystem("stores are bound by the period", () =>
      this.activeManager_.query(`SELECT ${DAYS_SQL} AS days`),
    )
    return settings
  }

  async update({ days }: CaseSettings): Promise<CaseSettings> {
    await this.activeManager_.query(
      "INSERT INTO markethall_case_setting (days) VALUES ($1) ON CONFLICT (is_only_row) DO UPDATE SET days = $1",
      [days],
    )
    return this.retrieve()
  }
}

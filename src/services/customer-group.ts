import { CustomerGroupService as MedusaCustomerGroupService } from "@medusajs/medusa"
import { Lifetime } from "awilix"

const DEACTIVATE_ORPHANED_LISTS = `
  UPDATE price_list SET status = 'draft', updated_at = now() WHERE id IN (
    SELECT price_list_id FROM price_list_customer_groups GROUP BY 1 HAVING bool_and(customer_group_id = $1))`

export default class CustomerGroupService extends MedusaCustomerGroupService {
  static LIFE_TIME = Lifetime.SCOPED

  /**
   * A price list that lost its last group would apply to everybody, so that list becomes a draft.
   */
  override delete(id: string): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      await manager.query(DEACTIVATE_ORPHANED_LISTS, [id])
      await super.delete(id)
    })
  }
}

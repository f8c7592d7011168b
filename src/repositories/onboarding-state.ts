import { dataSource } from "@medusajs/medusa/dist/loaders/database"
import { IsNull } from "typeorm"
import { OnboardingState } from "../models/onboarding-state"

export default dataSource.getRepository(OnboardingState).extend({
  /**
   * Returns the store's row, which is created on first use, and locks it until the transaction
   * ends.
   */
  async lockFor(storeId: string | null): Promise<OnboardingState> {
    await this.query("SELECT pg_advisory_xact_lock(hashtext($1))", [`onboarding:${storeId}`])
    const state = await this.findOne({
      where: { store_id: storeId ?? IsNull() },
      order: { created_at: "ASC" },
    })
    return state ?? this.save(this.create({ store_id: storeId }))
  },
})

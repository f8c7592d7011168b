import { UserRoles, type User } from "@medusajs/medusa"
import { UserRepository as MedusaUserRepository } from "@medusajs/medusa/dist/repositories/user"
import { IsNull, Not } from "typeorm"
import { withDirectStatements } from "../platform/database/records/direct-repository"

export default withDirectStatements(MedusaUserRepository).extend({
  /**
   * Whether someone other than this user can manage the user's team: another admin of the store, or
   * another super-admin. An advisory lock keeps the answer true until the transaction ends.
   */
  async hasOtherManager({ id, store_id }: User): Promise<boolean> {
    await this.query("SELECT pg_advisory_xact_lock(hashtext($1))", [`team:${store_id}`])
    const team = store_id ? { store_id, role: UserRoles.ADMIN } : { store_id: IsNull() }
    return this.existsBy({ ...team, id: Not(id) })
  },
})

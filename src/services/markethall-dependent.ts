import { actingStoreId, asSystem } from "../access/actor"
import { contextOfService } from "../platform/context"
import { recordNotFound } from "../platform/database/refusals"
import type { Dependent, RemovableKind } from "../types/dependents"
import { BaseService } from "./support/base-service"
import { findDependents } from "./support/dependents"
import "./support/core-dependents"

/** The kinds that belong to a store. Only super-admins may ask about the other kinds. */
const STAFF_KINDS: RemovableKind[] = [
  "discount",
  "price_list",
  "product",
  "product_variant",
  "shipping_option",
  "user",
]

export default class MarkethallDependentService extends BaseService {
  /** Lists what deleting or closing a record would affect. Staff may ask about their own records. */
  async list(kind: RemovableKind, id: string): Promise<Dependent[]> {
    if (!(await this.isVisible(kind, id))) throw recordNotFound(kind, id)
    return this.find(kind, id)
  }

  /** Lists what would be lost with a record. The list is empty for an unknown record. */
  async listLosses(kind: RemovableKind, id: string): Promise<Dependent[]> {
    if (!(await this.isVisible(kind, id))) return []
    return this.find(kind, id, "lost")
  }

  private find(
    kind: RemovableKind,
    id: string,
    effect?: Dependent["effect"],
  ): Promise<Dependent[]> {
    return asSystem("carts and features are counted, although staff cannot read them", () =>
      findDependents(contextOfService(this), { kind, id, effect }),
    )
  }

  private async isVisible(kind: RemovableKind, id: string): Promise<boolean> {
    const storeId = actingStoreId()
    if (storeId && !STAFF_KINDS.includes(kind)) return false
    const rows = storeId
      ? await this.activeManager_.query(`SELECT 1 FROM "${kind}" WHERE id = $1 AND store_id = $2`, [
          id,
          storeId,
        ])
      : await this.activeManager_.query(`SELECT 1 FROM "${kind}" WHERE id = $1`, [id])
    return rows.length > 0
  }
}

import { BaseService } from "../../../services/support/base-service"
import type { CustomFieldOwner, CustomFieldValues } from "../../../types/custom-fields"
import { customFields } from "../current"
import { refusal } from "../refusals"
import { validated, withDefaults } from "../values"

/** The values are in their owner's row, so whoever can reach the one can reach the other. */
export default class CustomFieldService extends BaseService {
  /** Sets the fields that are given, and leaves the others. Returns them all. */
  async upsert(
    owner: CustomFieldOwner,
    id: string,
    values: CustomFieldValues = {},
  ): Promise<CustomFieldValues> {
    const changes = validated(customFields()[owner], values)
    if (!Object.keys(changes).length) return (await this.list(owner, [id]))[id]
    return this.change(owner, id, "custom_fields || $2::jsonb", JSON.stringify(changes))
  }

  /** By the owners' ids. An id that names nothing is left out. */
  async list(owner: CustomFieldOwner, ids: string[]): Promise<Record<string, CustomFieldValues>> {
    const fields = customFields()[owner]
    const rows: { id: string; custom_fields: CustomFieldValues }[] =
      await this.activeManager_.query(
        `SELECT id, custom_fields FROM "${owner}" WHERE id = ANY($1)`,
        [ids],
      )
    return Object.fromEntries(rows.map((row) => [row.id, withDefaults(fields, row.custom_fields)]))
  }

  /** Takes these fields, or all that are declared, back to their defaults. */
  delete(
    owner: CustomFieldOwner,
    id: string,
    names = Object.keys(customFields()[owner]),
  ): Promise<CustomFieldValues> {
    return this.change(owner, id, "custom_fields - $2::text[]", names)
  }

  private async change(
    owner: CustomFieldOwner,
    id: string,
    to: string,
    value: unknown,
  ): Promise<CustomFieldValues> {
    const [[row]] = await this.activeManager_.query(
      `UPDATE "${owner}" SET custom_fields = ${to}, updated_at = now() WHERE id = $1 RETURNING custom_fields`,
      [id, value],
    )
    if (!row) throw refusal("custom_field_owner_not_found", { entity: owner, id })
    return withDefaults(customFields()[owner], row.custom_fields)
  }
}

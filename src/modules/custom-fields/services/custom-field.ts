import { BaseService } from "../../../services/support/base-service"
import type { CustomFieldOwner, CustomFieldValues } from "../../../types/custom-fields"
import { customFields } from "../current"
import { refusal } from "../refusals"
import { validateValues, withDefaults } from "../values"

/**
 * Reads and writes custom fields. The values are a column of their owner's row, so access to the
 * row decides access to its values.
 */
export default class CustomFieldService extends BaseService {
  /** Sets the given fields and leaves the others unchanged. Returns the values of all fields. */
  async upsert(
    owner: CustomFieldOwner,
    id: string,
    values: CustomFieldValues = {},
  ): Promise<CustomFieldValues> {
    const changes = validateValues(customFields()[owner], values)
    if (!Object.keys(changes).length) return (await this.list(owner, [id]))[id]
    return this.change(owner, id, "custom_fields || $2::jsonb", JSON.stringify(changes))
  }

  /** Returns each owner's values by its id. An unknown id is left out. */
  async list(owner: CustomFieldOwner, ids: string[]): Promise<Record<string, CustomFieldValues>> {
    const fields = customFields()[owner]
    const rows: { id: string; custom_fields: CustomFieldValues }[] =
      await this.activeManager_.query(
        `SELECT id, custom_fields FROM "${owner}" WHERE id = ANY($1)`,
        [ids],
      )
    return Object.fromEntries(rows.map((row) => [row.id, withDefaults(fields, row.custom_fields)]))
  }

  /** Resets the named fields, or all declared fields, to their defaults. */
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
    newValueSql: string,
    value: unknown,
  ): Promise<CustomFieldValues> {
    const [[row]] = await this.activeManager_.query(
      `UPDATE "${owner}" SET custom_fields = ${newValueSql}, updated_at = now() WHERE id = $1 RETURNING custom_fields`,
      [id, value],
    )
    if (!row) throw refusal("custom_field_owner_not_found", { entity: owner, id })
    return withDefaults(customFields()[owner], row.custom_fields)
  }
}

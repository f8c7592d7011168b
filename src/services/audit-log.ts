import { buildQuery, type FindConfig } from "@medusajs/medusa"
import type { Repository } from "typeorm"
import { actingStoreId, actingUser, asSystem } from "../access/actor"
import { scoped } from "../access/scope"
import { AuditEntry } from "../models/audit-entry"
import { newId } from "../platform/database/ids"
import { insertRecords } from "../platform/database/records/write"
import { NAME_SQL, sentenceOf } from "./support/audit-sentences"
import { BaseService } from "./support/base-service"

export type Attempt = Pick<AuditEntry, "action" | "resource_type" | "resource_id" | "fields">

const SYSTEM_REASON = "staff cannot write to their own audit log"

export default class AuditLogService extends BaseService {
  async listAndCount(
    selector: object,
    config: FindConfig<AuditEntry>,
  ): Promise<[(AuditEntry & { sentence: string })[], number]> {
    const order = { ...config.order, id: "DESC" as const }
    const [entries, count] = await this.entries().findAndCount(
      buildQuery(scoped(selector), { ...config, order }),
    )
    const names = await this.namesIn(entries)
    return [
      entries.map((entry) =>
        Object.assign(entry, { sentence: sentenceOf(entry, names.get(entry.resource_id)) }),
      ),
      count,
    ]
  }

  /**
   * Writes an entry before the audited write starts, so that no write can happen without an entry.
   */
  async begin(attempt: Attempt): Promise<AuditEntry> {
    const user = actingUser()
    const entry = this.entries().create({
      ...attempt,
      id: newId("audit"),
      user_id: user?.id ?? null,
      user_email: user?.email ?? null,
      store_id: actingStoreId() ?? (await this.storeOf(attempt)),
    })
    await asSystem(SYSTEM_REASON, () => insertRecords(this.entries(), [entry]))
    return entry
  }

  /** Records the write's outcome. A refused write changed nothing, so its entry is deleted. */
  finish(entry: AuditEntry, status: number, createdId: string | null): Promise<unknown> {
    return asSystem(SYSTEM_REASON, async () => {
      if (status >= 400 && status < 500) return this.entries().delete(entry.id)
      const resource_id = entry.resource_id ?? createdId
      const store_id = entry.store_id ?? (await this.storeOf({ ...entry, resource_id }))
      return this.entries().update(entry.id, { status, resource_id, store_id })
    })
  }

  /**
   * Looks up the current names of the entries' records, as far as the reader can see those records.
   */
  private async namesIn(entries: AuditEntry[]): Promise<Map<string | null, string>> {
    const tables = [...new Set(entries.map(({ resource_type }) => resource_type))].filter((table) =>
      Object.hasOwn(NAME_SQL, table),
    )
    const sql = tables
      .map((table) => `SELECT id, ${NAME_SQL[table]} AS name FROM "${table}" WHERE id = ANY($1)`)
      .join(" UNION ALL ")
    const rows: { id: string; name: string }[] = sql
      ? await this.activeManager_.query(sql, [entries.map(({ resource_id }) => resource_id)])
      : []
    return new Map(rows.map(({ id, name }) => [id, name]))
  }

  private async storeOf({ resource_type, resource_id }: Attempt): Promise<string | null> {
    const column = resource_type === "store" ? "id" : "store_id"
    const metadata = this.activeManager_.connection.entityMetadatas.find(
      (entity) => entity.tableName === resource_type && entity.hasColumnWithPropertyPath(column),
    )
    if (!resource_id || !metadata) return null
    const [row] = await this.activeManager_.query(
      `SELECT ${column} AS store_id FROM "${metadata.tableName}" WHERE id = $1`,
      [resource_id],
    )
    return row?.store_id ?? null
  }

  private entries(): Repository<AuditEntry> {
    return this.activeManager_.getRepository(AuditEntry)
  }
}

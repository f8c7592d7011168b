import { buildQuery, type FindConfig } from "@medusajs/medusa"
import {
  And,
  ILike,
  LessThan,
  LessThanOrEqual,
  MoreThan,
  MoreThanOrEqual,
  type Repository,
} from "typeorm"
import { actingStoreId, actingUser, asSystem } from "../access/actor"
import { scoped } from "../access/scope"
import { AuditEntry } from "../models/audit-entry"
import { newId } from "../platform/database/ids"
import { insertRecords } from "../platform/database/records/write"
import { containing } from "../platform/text/like"
import { lossesOf, sentenceOf } from "./support/audit/describe"
import type { AuditedRequest } from "./support/audit/details"
import {
  beforeOf,
  detailedKeyOf,
  detailsOf,
  RECORD_NAMES,
  sentenceKeyOf,
} from "./support/audit/sentences"
import { BaseService } from "./support/base-service"

export type Attempt = Pick<
  AuditEntry,
  "action" | "resource_type" | "resource_id" | "fields" | "losses"
>

const COMPARISONS = { gt: MoreThan, gte: MoreThanOrEqual, lt: LessThan, lte: LessThanOrEqual }

interface AuditSelector {
  /** A part of the user's email address. */
  q?: string
  created_at?: Partial<Record<keyof typeof COMPARISONS, Date | null>>
}

type DescribedEntry = AuditEntry & { sentence: string; loss_sentences: string[] }

const isDeletion = ({ action }: Attempt): boolean => action.startsWith("DELETE ")

const MAX_NAME_LENGTH = 300

const SYSTEM_REASON = "staff cannot write to their own audit log"

export default class AuditLogService extends BaseService {
  async listAndCount(
    { q, created_at = {}, ...filters }: AuditSelector,
    config: FindConfig<AuditEntry>,
  ): Promise<[DescribedEntry[], number]> {
    const bounds = Object.entries(COMPARISONS).flatMap(([name, compare]) => {
      const time = created_at[name as keyof typeof COMPARISONS]
      return time ? compare(time) : []
    })
    const selector: object = {
      ...filters,
      ...(q && { user_email: ILike(containing(q)) }),
      ...(bounds.length && { created_at: And(...bounds) }),
    }
    const order = { ...config.order, id: "DESC" as const }
    const [entries, count] = await this.entries().findAndCount(
      buildQuery(scoped(selector), { ...config, order }),
    )
    const names = await this.namesIn(
      entries.filter(({ sentence_values }) => !sentence_values?.name),
    )
    return [
      entries.map((entry) =>
        Object.assign(entry, {
          sentence: sentenceOf(entry, names.get(entry.resource_id)),
          loss_sentences: lossesOf(entry),
        }),
      ),
      count,
    ]
  }

  /**
   * Writes an entry before the audited write starts, so that no write can happen without an entry.
   * Sets `request.before` for `finish`.
   */
  async begin(attempt: Attempt, request: AuditedRequest): Promise<AuditEntry> {
    const user = actingUser()
    request.before = await beforeOf(attempt.action)?.({
      ...request,
      id: attempt.resource_id,
      manager: this.activeManager_,
    })
    const entry = this.entries().create({
      ...attempt,
      id: newId("audit"),
      user_id: user?.id ?? null,
      user_email: user?.email ?? null,
      store_id: actingStoreId() ?? (await this.storeOf(attempt)),
      sentence_key: sentenceKeyOf(attempt.action),
      ...(isDeletion(attempt) && (await this.sentenceFor(attempt, request))),
    })
    await asSystem(SYSTEM_REASON, () => insertRecords(this.entries(), [entry]))
    return entry
  }

  /** Records the write's outcome. A refused write changed nothing, so its entry is deleted. */
  finish(
    entry: AuditEntry,
    status: number,
    createdId: string | null,
    request: AuditedRequest,
  ): Promise<unknown> {
    return asSystem(SYSTEM_REASON, async () => {
      if (status >= 400 && status < 500) return this.entries().delete(entry.id)
      const resource_id = entry.resource_id ?? createdId
      const store_id = entry.store_id ?? (await this.storeOf({ ...entry, resource_id }))
      const isDescribedNow = status < 400 && !isDeletion(entry)
      const sentence: object = isDescribedNow
        ? await this.sentenceFor({ ...entry, resource_id }, request)
        : {}
      return this.entries().update(entry.id, { status, resource_id, store_id, ...sentence })
    })
  }

  /** Chooses the action's sentence, and reads its values as they are now. */
  private async sentenceFor(
    attempt: Attempt,
    request: AuditedRequest,
  ): Promise<Pick<AuditEntry, "sentence_key" | "sentence_values">> {
    const { action, resource_id: id } = attempt
    const name = (await this.namesIn([attempt])).get(id)
    const details = await detailsOf(action)?.({ ...request, id, manager: this.activeManager_ })
    return {
      sentence_key: details ? detailedKeyOf(action) : sentenceKeyOf(action),
      sentence_values: { ...(name && { name }), ...details },
    }
  }

  /**
   * Looks up the current names of the entries' records, as far as the reader can see those records.
   */
  private async namesIn(entries: Attempt[]): Promise<Map<string | null, string>> {
    const tables = [...new Set(entries.map(({ resource_type }) => resource_type))].filter((table) =>
      RECORD_NAMES.has(table),
    )
    const sql = tables
      .map(
        (table) =>
          `SELECT id, left(${RECORD_NAMES.get(table)}, ${MAX_NAME_LENGTH}) AS name FROM "${table}" WHERE id = ANY($1)`,
      )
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

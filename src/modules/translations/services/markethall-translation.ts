import { isDeepStrictEqual } from "node:util"
import { actingStoreId, asSystem } from "../../../access/actor"
import { recordNotFound } from "../../../platform/database/refusals"
import { afterCommit } from "../../../platform/database/transactions"
import { canonicalLocale } from "../../../platform/language/locales"
import { BaseService } from "../../../services/support/base-service"
import { savingProducts } from "../../../services/support/saving"
import type {
  TranslatedKind,
  TranslationAnswer,
  TranslationChanges,
} from "../../../types/translations"
import { type Original, ORIGINAL_SOURCES, withoutPlaceholders } from "../originals"
import { refusal } from "../refusals"
import { forgetSoleLocale } from "../sole-locale"
import {
  NOT_TRANSLATED,
  shownTranslation,
  withChanges,
  type StoredTranslation,
  type StoredTranslations,
} from "../translation"

export interface TranslationEdit {
  id: string
  locale: string
  changes: TranslationChanges
}

const WRITE_SQL = `
  WITH given AS (
    SELECT * FROM jsonb_to_recordset($2) given (record_id text, locale text, store_id text, fields jsonb, sources jsonb)),
  emptied AS (
    DELETE FROM markethall_translation stored USING given
    WHERE kind = $1::text AND stored.record_id = given.record_id AND stored.locale = given.locale AND given.fields = '{}')
  INSERT INTO markethall_translation (kind, record_id, locale, store_id, fields, sources)
  SELECT $1::text, record_id, locale, store_id, fields, sources FROM given WHERE fields <> '{}'
  ON CONFLICT (record_id, kind, locale)
    DO UPDATE SET fields = excluded.fields, sources = excluded.sources, updated_at = now()`

/** Reads and writes translations for staff and super-admins. Staff reach only their store's records. */
export default class MarkethallTranslationService extends BaseService {
  /** The marketplace's locales, which are the ones that a record can be translated into. */
  async locales(): Promise<string[]> {
    const [{ locales }] = await asSystem("the marketplace's locales are public", () =>
      this.activeManager_.query("SELECT markethall_locales() AS locales"),
    )
    return locales
  }

  async retrieve(kind: TranslatedKind, id: string, asked: string): Promise<TranslationAnswer> {
    const [original] = await this.originals(kind, [id])
    if (!original) throw this.notFound(kind, id)
    // The translations of a language that is no longer offered are kept, and can still be read.
    const locale = canonicalLocale(asked) ?? (await this.offeredLocale(asked))
    const stored = (await this.stored(kind, [id]))(id, locale)
    const { id: _id, store_id: _storeId, ...texts } = original
    return { translation: shownTranslation(kind, locale, original, stored), original: texts }
  }

  update(
    kind: TranslatedKind,
    id: string,
    asked: string,
    changes: TranslationChanges,
  ): Promise<TranslationAnswer> {
    return this.atomicPhase_(async () => {
      const locale = await this.offeredLocale(asked)
      await this.save(kind, [{ id, locale, changes }])
      return this.retrieve(kind, id, locale)
    })
  }

  /** Saves edits. A product's translation passes the same hooks as its original, and so its approval. */
  save(kind: TranslatedKind, edits: TranslationEdit[]): Promise<void> {
    return this.atomicPhase_(async () => {
      const { rows, changedIds } = await this.prepare(kind, edits)
      const write = (): Promise<void> => this.writeRows(kind, rows)
      await (kind === "product" && changedIds.length
        ? savingProducts(this, changedIds, write)
        : write())
    })
  }

  /** Saves the edits of products inside a write that already runs the products' hooks. */
  async saveWithinProducts(edits: TranslationEdit[]): Promise<void> {
    if (edits.length) await this.writeRows("product", (await this.prepare("product", edits)).rows)
  }

  /** The originals with these ids that the actor may reach. */
  originals(kind: TranslatedKind, ids: string[], { lock = false } = {}): Promise<Original[]> {
    return this.selectOriginals(
      kind,
      "id = ANY($1) AND ($2::text IS NULL OR store_id = $2)",
      [ids, actingStoreId() ?? null],
      lock,
    )
  }

  /** All of the acting store's originals, or for a super-admin the marketplace's own. */
  ownOriginals(kind: TranslatedKind): Promise<Original[]> {
    return this.selectOriginals(
      kind,
      `store_id = $1 OR $1::text IS NULL AND (store_id IS NULL OR store_id IN (SELECT id FROM store WHERE is_default))`,
      [actingStoreId() ?? null],
    )
  }

  async stored(kind: TranslatedKind, ids: string[]): Promise<StoredTranslations> {
    const rows: (StoredTranslation & { record_id: string; locale: string })[] =
      await this.activeManager_.query(
        "SELECT record_id, locale, fields, sources FROM markethall_translation WHERE record_id = ANY($1) AND kind = $2",
        [ids, kind],
      )
    const byKey = new Map(
      rows.map(({ record_id, locale, ...stored }) => [`${record_id} ${locale}`, stored]),
    )
    return (id, locale) => byKey.get(`${id} ${locale}`) ?? NOT_TRANSLATED
  }

  /** Locks the records, and works out the rows that the edits change. */
  private async prepare(
    kind: TranslatedKind,
    edits: TranslationEdit[],
  ): Promise<{ rows: object[]; changedIds: string[] }> {
    const ids = edits.map(({ id }) => id)
    const originals = await this.originals(kind, ids, { lock: true })
    const originalsById = new Map(originals.map((original) => [original.id, original]))
    const stored = await this.stored(kind, ids)
    const changedIds = new Set<string>()
    const rows = edits.flatMap(({ id, locale, changes }) => {
      const original = originalsById.get(id)
      if (!original) throw this.notFound(kind, id)
      const before = stored(id, locale)
      const after = withChanges(kind, original, before, changes)
      if (!isDeepStrictEqual(before.fields, after.fields)) changedIds.add(id)
      if (isDeepStrictEqual(before, after)) return []
      return { record_id: id, locale, store_id: original.store_id, ...after }
    })
    return { rows, changedIds: [...changedIds] }
  }

  private async writeRows(kind: TranslatedKind, rows: object[]): Promise<void> {
    if (!rows.length) return
    await this.activeManager_.query(WRITE_SQL, [kind, JSON.stringify(rows)])
    await afterCommit(async () => forgetSoleLocale())
  }

  private async selectOriginals(
    kind: TranslatedKind,
    condition: string,
    values: unknown[],
    lock = false,
  ): Promise<Original[]> {
    const source = ORIGINAL_SOURCES[kind]
    if (!source) return []
    const originals: Original[] = await this.activeManager_.query(
      `SELECT * FROM (${source.sql}) original WHERE ${condition} ORDER BY id ${lock ? "FOR NO KEY UPDATE" : ""}`,
      values,
    )
    return originals.map(withoutPlaceholders)
  }

  private async offeredLocale(asked: string): Promise<string> {
    const [locale, offered] = [canonicalLocale(asked), await this.locales()]
    if (locale && offered.includes(locale)) return locale
    throw refusal("locale_not_offered", { locale: asked.slice(0, 40), offered: offered.join(", ") })
  }

  private notFound(kind: TranslatedKind, id: string): Error {
    return recordNotFound(ORIGINAL_SOURCES[kind]?.entity ?? kind, id)
  }
}

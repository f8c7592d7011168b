import type { Order, UserRoles } from "@medusajs/medusa"
import { EntityNotFoundError, type FindOptionsRelations } from "typeorm"
import type { Context } from "../../platform/context"
import { findRecords } from "../../platform/database/records/direct-repository"
import { canonicalLocale, SOURCE_LOCALE } from "../../platform/language/locales"
import type { Audience } from "../../platform/letters"
import type { OptionalMail } from "../../types/dashboard"

const TEAM_SQL = `
  SELECT markethall_locale AS locale, ARRAY(
    SELECT email FROM "user" WHERE (store_id = $1 OR store_id IS NULL AND $1 IS NULL) AND deleted_at IS NULL
      AND ($2::text IS NULL OR role::text = $2) AND metadata -> $3::text IS DISTINCT FROM 'false') AS "to"
  FROM store WHERE id = $1 OR is_default AND $1 IS NULL`

/** A store's staff, or the super-admins if `storeId` is null. They read the default store's language. */
export async function teamOf(
  { manager }: Context,
  storeId: string | null,
  role?: `${UserRoles}`,
): Promise<Audience> {
  const [team] = await manager.query(TEAM_SQL, [storeId, role, null])
  return team
}

/**
 * The team members who want this kind of email. A user opts out by setting `key` to false in their
 * `metadata`.
 */
export async function subscribersOf(
  { manager }: Context,
  storeId: string | null,
  key: OptionalMail,
): Promise<Audience> {
  const [team] = await manager.query(TEAM_SQL, [storeId, null, key])
  return team
}

/** A project's own `locale` field takes the place of Markethall's, and may hold anything. */
export const localeOfOrder = ({ locale }: Order): string => canonicalLocale(locale) ?? SOURCE_LOCALE

export const shopperOf = (order: Order): Audience => ({
  to: [order.email],
  locale: localeOfOrder(order),
})

/**
 * Loads the record that an event is about, even if the record was deleted before the event's email
 * is written.
 */
export async function subjectOf<T extends object>(
  { manager }: Context,
  entity: string,
  id: string,
  relations?: FindOptionsRelations<T>,
): Promise<T> {
  const options = { where: { id } as never, relations, withDeleted: true }
  const [subject] = await findRecords(manager.getRepository<T>(entity), options)
  if (!subject) throw new EntityNotFoundError(entity, { id })
  return subject
}

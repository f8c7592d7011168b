import type { User, UserRoles } from "@medusajs/medusa"
import { EntityNotFoundError, IsNull, type FindOptionsRelations } from "typeorm"
import type { Context } from "../../platform/context"
import { findRecords } from "../../platform/database/records/direct-repository"
import type { OptionalMail } from "../../types/dashboard"

/** Returns the email addresses of a store's staff, or of the super-admins if `storeId` is null. */
export async function teamOf(
  { manager }: Context,
  storeId: string | null,
  role?: `${UserRoles}`,
): Promise<string[]> {
  const users = await findRecords(manager.getRepository<User>("User"), {
    where: { store_id: storeId ?? IsNull(), role: role as UserRoles },
  })
  return users.map(({ email }) => email)
}

/**
 * Returns the email addresses of the team members who want this kind of email. A user opts out by
 * setting `key` to false in their `metadata`.
 */
export async function subscribersOf(
  { manager }: Context,
  storeId: string | null,
  key: OptionalMail,
): Promise<string[]> {
  const users = await findRecords(manager.getRepository<User>("User"), {
    where: { store_id: storeId ?? IsNull() },
  })
  return users.filter(({ metadata }) => metadata?.[key] !== false).map(({ email }) => email)
}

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

import type { User, UserRoles } from "@medusajs/medusa"
import { IsNull, type FindOptionsRelations } from "typeorm"
import type { Context } from "../../platform/context"
import type { OptionalMail } from "../../types/dashboard"

/** The addresses of a store's staff, or of the super-admins for null. */
export async function teamOf(
  { manager }: Context,
  storeId: string | null,
  role?: `${UserRoles}`,
): Promise<string[]> {
  const users = await manager.findBy<User>("User", {
    store_id: storeId ?? IsNull(),
    role: role as UserRoles,
  })
  return users.map(({ email }) => email)
}

/** Those of a team who have not turned this mail off, by setting its key in their `metadata` to false. */
export async function subscribersOf(
  { manager }: Context,
  storeId: string | null,
  key: OptionalMail,
): Promise<string[]> {
  const users = await manager.findBy<User>("User", { store_id: storeId ?? IsNull() })
  return users.filter(({ metadata }) => metadata?.[key] !== false).map(({ email }) => email)
}

/** The record that an event is about, which may have been deleted before its mail is written. */
export const subjectOf = <T extends object>(
  { manager }: Context,
  entity: string,
  id: string,
  relations?: FindOptionsRelations<T>,
): Promise<T> =>
  manager.findOneOrFail<T>(entity, { where: { id } as never, relations, withDeleted: true })

export type Access = "anyone" | "staff" | "store-admin" | "super-admin"

/**
 * What an id must name. A table alone is checked for staff, who find only their own rows in it.
 * With `where`, everyone is checked; in that condition, `$2` is the route's `:id`. With `prefix`,
 * only the ids that start with it are, for a list that can hold several kinds. With `staffOnly`, a
 * super-admin gets Medusa's own answer.
 */
export type IdRule = string | { table: string; where: string; prefix?: string; staffOnly?: boolean }

export interface Resource {
  /** The entity that `:id` names, and from which `expand`, `fields` and `order` start. */
  entity?: string
  /** By `:parameter`, or by path in the body. A path runs through arrays. */
  ids?: Record<string, IdRule>
  /** Whether Medusa's route takes no notice of `expand`, `fields` and `order`. */
  ignoresListing?: boolean
  /** Whether an amount in the body may be below zero. */
  signedAmounts?: boolean
  /**
   * For a super-admin who views the dashboard as a store: whether they still call it as themselves,
   * or may only read it because it decides who can sign in or where money goes.
   */
  inStoreView?: "as themselves" | "read only"
}

export interface RoutePolicy extends Resource {
  method: string
  path: string
  access: Access
  /** Whether the staff of a suspended store may call it. */
  whileSuspended: boolean
  audited: boolean
}

const GROUPS = {
  anyone: { access: "anyone" },
  /** Signing in changes no record. */
  signIn: { access: "anyone", audited: false },
  staff: { access: "staff" },
  /** What it takes to see open orders through. */
  staffEvenIfSuspended: { access: "staff", whileSuspended: true },
  /** Not a GET, though it changes no record. */
  staffReading: { access: "staff", whileSuspended: true, audited: false },
  storeAdmin: { access: "store-admin" },
  superAdmin: { access: "super-admin" },
} satisfies Record<string, Partial<RoutePolicy>>

type Groups = Partial<Record<keyof typeof GROUPS, string[]>>

/** Each line of a group is one or more methods and a path: `"GET POST /:id"`. */
export function resource(base: string, details: Resource, groups: Groups): RoutePolicy[] {
  return Object.entries(groups).flatMap(([group, lines]) =>
    lines.flatMap((line) => {
      const methods = line.split(" ")
      const path = `${base}${methods.pop()}`.replace(/\/$/, "")
      return methods.map((method) => ({
        ...details,
        method,
        path,
        whileSuspended: method === "GET",
        audited: method !== "GET" && base.startsWith("/admin"),
        ...GROUPS[group as keyof Groups],
      }))
    }),
  )
}

/** The row must belong to the record in the route's `:id`, by this key. */
export const partOf = (table: string, key: string): IdRule => ({ table, where: `${key} = $2` })

/** Staff can read more price lists than they can change. */
export const OWN_PRICE_LIST: IdRule = {
  table: "price_list",
  where: "store_id IS NOT NULL",
  staffOnly: true,
}

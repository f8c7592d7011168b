import type { RequestHandler } from "express"
import { productIsForSaleSql } from "../../selling/for-sale"

/** The access levels of routes. A `customer` is a shopper who has signed in. */
export const ACCESSES = ["anyone", "customer", "staff", "store-admin", "super-admin"] as const

export type Access = (typeof ACCESSES)[number]

/**
 * A database check for an id in a request. The id must name a matching row that the actor can see.
 */
export interface IdLookup {
  table: string
  /**
   * An SQL condition, in which `$2` is the route's `:id` and `$3` is the signed-in customer's id.
   */
  where: string
  /**
   * Checks only the ids that start with this prefix, for a list that can hold ids of several kinds.
   */
  prefix?: string
  /**
   * Refuses an empty string. By default it is skipped, because most of Medusa's routes treat it as
   * no id.
   */
  refusesEmpty?: boolean
  /**
   * Also allows an id that does not exist at all, for a route in which Medusa handles that case
   * itself.
   */
  orUnknown?: boolean
  /**
   * The check for super-admins. Without it, their ids are not checked on admin routes, and Medusa
   * answers.
   */
  forSuperAdmins?: Pick<IdLookup, "where" | "orUnknown">
}

/** The reason why an id needs no database check. */
export type Exemption =
  /** The id names a record that every shopper may see, or filters a list of public records. */
  | "public"
  /** Only the id's owner is ever told the id, so knowing it proves ownership. */
  | "secret"
  /** The route looks for the id only inside a record that the caller already has access to. */
  | "within"
  /** The id names an order, which the `ownOrders` middleware checks. */
  | "own order"
  /** The id names an order, and the caller must be signed in as its customer or have its token. */
  | "proven order"

/**
 * The rule for one id in a request. A bare table name accepts any row of that table which the actor
 * can see.
 */
export type IdRule =
  | string
  | IdLookup
  | { exemption: Exemption }
  /** @deprecated Write `exemption`. */
  | { standing: Exemption }

export function exemptionOf(rule: IdRule): Exemption | undefined {
  if (typeof rule === "string" || "table" in rule) return undefined
  return "exemption" in rule ? rule.exemption : rule.standing
}

/**
 * Medusa's routes call the same service method for different purposes. The intent tells the service
 * which applies.
 */
export type RouteIntent = "look at the cart" | "request a return"

export interface Resource {
  /** The entity that `:id` names, and from which `expand`, `fields` and `order` start. */
  entity?: string
  /**
   * The rule for each id, keyed by `:parameter`, `?query_parameter`, or a dotted path in the body.
   * A path also looks inside arrays.
   */
  ids?: Record<string, IdRule>
  /** The only columns of the entity that a shopper may name in `fields` and `order`. */
  publicFields?: readonly string[]
  /** Whether Medusa's route ignores `expand`, `fields` and `order`. */
  ignoresListing?: boolean
  /** Whether the answer has no records, so that a field named `store` is not filtered as a store. */
  answersNoRecords?: boolean
  /** Extra names that `order` accepts, each mapped to a field path. */
  orderAliases?: Record<string, string>
  intent?: RouteIntent
  /** The body parser of a plugin's or a project's route, if the body is not JSON. */
  parser?: RequestHandler
  /** Whether the route may take minutes, and so gets the longer timeout. */
  takesLong?: boolean
  /** Whether `amount` in the body may be negative. */
  signedAmounts?: boolean
  /**
   * How the route behaves for a super-admin who is viewing the dashboard as a store. With "as
   * themselves", they call the route as a super-admin. With "read only", they cannot write, because
   * the route decides who can sign in or where money goes.
   */
  inStoreView?: "as themselves" | "read only"
}

export interface RoutePolicy extends Resource {
  method: string
  path: string
  access: Access
  /** Whether the staff of a suspended store may call the route. */
  whileSuspended: boolean
  audited: boolean
  /** Set for a route of a plugin or a project, which validates its own input. */
  isThirdParty?: boolean
  /** Set for a route that was found in the router and that nobody has declared. */
  isUndeclared?: boolean
  /** Set for a route of Markethall's or Medusa's whose access the project has declared again. */
  isRedeclared?: boolean
}

/**
 * Who may call each route. A key is one or more methods and a path: `"GET POST /admin/posts/:id"`.
 */
export type RouteTable = Record<
  string,
  Access | (Resource & { access: Access; whileSuspended?: boolean })
>

const GROUPS = {
  anyone: { access: "anyone" },
  customer: { access: "customer" },
  /** Signing in changes no record, so it is not audited. */
  signIn: { access: "anyone", audited: false },
  staff: { access: "staff" },
  /** The routes that a suspended store needs to finish its open orders. */
  staffEvenIfSuspended: { access: "staff", whileSuspended: true },
  /** Routes that change no record, although their method is not GET. */
  staffReading: { access: "staff", whileSuspended: true, audited: false },
  storeAdmin: { access: "store-admin" },
  superAdmin: { access: "super-admin" },
} satisfies Record<string, Partial<RoutePolicy>>

type Groups = Partial<Record<keyof typeof GROUPS, string[]>>

function policiesOf(
  line: string,
  base: string,
  details: Partial<RoutePolicy> & { access: Access },
): RoutePolicy[] {
  const methods = line.split(" ")
  const path = `${base}${methods.pop()}`.replace(/\/$/, "")
  return methods.map((method) => ({
    method,
    path,
    whileSuspended: method === "GET",
    audited: method !== "GET" && !path.startsWith("/store/"),
    ...details,
  }))
}

/**
 * Builds the policies of the routes below `base`. Each line of a group is one or more methods and a
 * path: `"GET POST /:id"`.
 */
export const resource = (base: string, details: Resource, groups: Groups): RoutePolicy[] =>
  Object.entries(groups).flatMap(([group, lines]) =>
    lines.flatMap((line) =>
      policiesOf(line, base, { ...details, ...GROUPS[group as keyof Groups] }),
    ),
  )

export const policiesIn = (table: RouteTable): RoutePolicy[] =>
  Object.entries(table).flatMap(([line, rule]) =>
    policiesOf(line, "", typeof rule === "string" ? { access: rule } : rule),
  )

/** Requires a row to belong to the record in the route's `:id`, through the foreign key `key`. */
export const partOf = (table: string, key: string): IdLookup => ({ table, where: `${key} = $2` })

/**
 * Requires a row to exist, even for a super-admin. Markethall's own routes would otherwise store a
 * dangling id.
 */
export const existing = (table: string): IdLookup => ({
  table,
  where: "true",
  forSuperAdmins: { where: "true" },
})

/** Staff can also read some of the marketplace's price lists, but can change only their own. */
export const OWN_PRICE_LIST: IdLookup = { table: "price_list", where: "store_id IS NOT NULL" }

export const PRODUCT_FOR_SALE: IdLookup = {
  table: "product",
  where: productIsForSaleSql("product.id"),
}

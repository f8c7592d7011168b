import type { RequestHandler } from "express"
import { productIsForSaleSql } from "../../selling/for-sale"

/** A `customer` is a shopper who has signed in. */
export const ACCESSES = ["anyone", "customer", "staff", "store-admin", "super-admin"] as const

export type Access = (typeof ACCESSES)[number]

/** A row that an id must name, among those that the actor can see. */
export interface LookUp {
  table: string
  /** An SQL condition, in which `$2` is the route's `:id` and `$3` the signed-in customer's. */
  where: string
  /** Checks only the ids that start with this, in a list that can hold several kinds. */
  prefix?: string
  /** Most of Medusa's routes take an empty text for no id at all. */
  refusesEmpty?: boolean
  /** Lets an id through that names nothing at all, where Medusa's route has an answer for that. */
  orUnknown?: boolean
  /** On an admin route, a super-admin gets Medusa's own answer, unless this says what to look up. */
  forSuperAdmins?: Pick<LookUp, "where" | "orUnknown">
}

/** Why an id needs no look-up of its own. */
export type Exemption =
  /** It names what every shopper may see, or narrows a list of that. */
  | "public"
  /** Nobody but its holder is ever told it, so having it is the proof. */
  | "secret"
  /** The route looks for it only inside a record that the caller has been let into. */
  | "within"
  /** It names an order: see `ownOrders`. */
  | "own order"
  /** It names an order, and only its customer's sign-in or its token will do. */
  | "proven order"

/** What an id must name. A table's name alone asks for any row of it that the actor can see. */
export type IdRule =
  | string
  | LookUp
  | { exemption: Exemption }
  /** @deprecated Write `exemption`. */
  | { standing: Exemption }

export function exemptionOf(rule: IdRule): Exemption | undefined {
  if (typeof rule === "string" || "table" in rule) return undefined
  return "exemption" in rule ? rule.exemption : rule.standing
}

/** Medusa's routes call one service method for several ends. This tells the service which. */
export type RouteIntent = "look at the cart" | "request a return"

export interface Resource {
  /** The entity that `:id` names, and from which `expand`, `fields` and `order` start. */
  entity?: string
  /** By `:parameter`, `?query_parameter`, or path in the body. A path runs through arrays. */
  ids?: Record<string, IdRule>
  /** The only columns of the entity that a shopper may name in `fields` and `order`. */
  publicFields?: readonly string[]
  /** Whether Medusa's route takes no notice of `expand`, `fields` and `order`. */
  ignoresListing?: boolean
  /** Other names that `order` takes, each for a path. */
  orderAliases?: Record<string, string>
  intent?: RouteIntent
  /** How a plugin's or a project's route reads its body, if not as JSON. */
  parser?: RequestHandler
  /** Whether it may take minutes, and so gets the longer deadline. */
  takesLong?: boolean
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
  /** Set for a route of a plugin or a project, which has its own rules for its input. */
  isForeign?: boolean
  /** Set for one that has been found in the router, and that nobody has declared. */
  isUndeclared?: boolean
  /** Set for one of ours or of Medusa's that the project has declared anew. */
  isRedeclared?: boolean
}

/** Who may call each route, by one or more methods and a path: `"GET POST /admin/posts/:id"`. */
export type RouteTable = Record<
  string,
  Access | (Resource & { access: Access; whileSuspended?: boolean })
>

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

/** Each line of a group is one or more methods and a path: `"GET POST /:id"`. */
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

/** The row must belong to the record in the route's `:id`, by this key. */
export const partOf = (table: string, key: string): LookUp => ({ table, where: `${key} = $2` })

/** For a route of Markethall's own, which would otherwise store an id that names nothing. */
export const existing = (table: string): LookUp => ({
  table,
  where: "true",
  forSuperAdmins: { where: "true" },
})

/** Staff can read more price lists than they can change. */
export const OWN_PRICE_LIST: LookUp = { table: "price_list", where: "store_id IS NOT NULL" }

export const PRODUCT_FOR_SALE: LookUp = {
  table: "product",
  where: productIsForSaleSql("product.id"),
}

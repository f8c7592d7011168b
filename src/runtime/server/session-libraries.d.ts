// The published types of express-session change Express's `Request` in a way that conflicts with
// Medusa's types.
declare module "express-session" {
  import type { RequestHandler } from "express"
  export type Store = object
  export default function session(options: object): RequestHandler
}

declare module "connect-redis" {
  import type { Store } from "express-session"
  export default function connectRedis(session: unknown): new (options: object) => Store
}

declare module "connect-pg-simple" {
  import type { Store } from "express-session"
  export default function connectPostgres(session: unknown): new (options: object) => Store
}

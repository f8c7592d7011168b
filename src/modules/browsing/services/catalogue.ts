import { Lifetime } from "awilix"
import type { Pool } from "pg"
import { readingPool } from "../../../platform/database/connect"
import { meteredRead } from "../../../platform/fairness/metered-read"
import { databaseUrl } from "../../../platform/settings/data-dir"
import { ChangeFeed } from "../change-feed"
import type { Read } from "../search/stems"

/** The connections that storefront reads share, and what they know of changes. */
export default class CatalogueService {
  static LIFE_TIME = Lifetime.SINGLETON
  readonly pool: Pool = readingPool(databaseUrl())
  readonly feed = new ChangeFeed(this.pool)
  readonly read: Read = (query) => meteredRead(this.pool, query)
}

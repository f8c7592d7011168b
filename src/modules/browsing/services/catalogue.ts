import { Lifetime } from "awilix"
import type { Pool } from "pg"
import { readingPool } from "../../../platform/database/connect"
import { meteredRead } from "../../../platform/fairness/metered-read"
import { databaseUrl } from "../../../platform/settings/data-dir"
import { translateAnswer } from "../../translations/translate"
import { ChangeFeed } from "../change-feed"
import type { Read } from "../search/stems"

/** Holds the connection pool and the change feed that all storefront reads share. */
export default class CatalogueService {
  static LIFE_TIME = Lifetime.SINGLETON
  readonly pool: Pool = readingPool(databaseUrl())
  readonly feed = new ChangeFeed(this.pool)
  readonly read: Read = (query) => meteredRead(this.pool, query)

  /** Translates an answer in place, into the locale that was asked for. */
  async translate(answer: object): Promise<void> {
    await translateAnswer(answer, (text, values) =>
      this.read({ name: "translations", text, values }),
    )
  }
}

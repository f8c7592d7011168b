import approval from "../approval"
import customFields from "../custom-fields"
import type { Module } from "../module"
import { trimChanges } from "./change-feed"
import FastPathService from "./services/fast-path"

/** The fast path of the storefront's product lists. */
const browsing: Module = {
  folder: __dirname,
  uses: [approval, customFields],
  // Written by triggers. This lets them where the policies bind the tables' owner too.
  tables: { catalogue_change: () => ({ create: "true" }) },
  loaded: ({ use }) => use(FastPathService).checkOverrides(),
  queues: [{ workNext: ({ manager }) => trimChanges((sql) => manager.query(sql)), restMs: 60_000 }],
}

export default browsing

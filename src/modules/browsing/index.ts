import approval from "../approval"
import customFields from "../custom-fields"
import type { Module } from "../module"
import orders from "../orders"
import translations from "../translations"
import { trimChanges } from "./change-feed"
import FastPathService from "./services/fast-path"
import RevisionService from "./services/revision"
import SearchIndexService from "./services/search-index"

const PUBLIC_ID_PARAMS = [
  "?region_id",
  "?sales_channel_id",
  "?id",
  "?store_id",
  "?category_id",
  "?collection_id",
  "?tags",
]

/** Search, and the fast path of the storefront's reads. */
const browsing: Module = {
  folder: __dirname,
  uses: [approval, customFields, orders, translations],
  routes: {
    "GET /store/search": {
      access: "anyone",
      ignoresListing: true,
      ids: {
        ...Object.fromEntries(
          PUBLIC_ID_PARAMS.map((param) => [param, { exemption: "public" as const }]),
        ),
        "?cart_id": { exemption: "secret" },
      },
    },
    "GET /store/revision": "anyone",
    "GET /admin/products/:id/popularity": { access: "staff", entity: "Product" },
  },
  tables: {
    product_search: "super-admin",
    search_count: "super-admin",
    search_setup: "super-admin",
    search_text: "super-admin",
    search_word: "super-admin",
  },
  queues: [
    { workNext: ({ manager }) => trimChanges((sql) => manager.query(sql)), restMs: 60_000 },
    { workNext: ({ use }) => use(SearchIndexService).catchUpIfStale(), restMs: 5000 },
  ],
  loaded({ use }) {
    use(FastPathService).checkOverrides()
    use(RevisionService).checkOverrides()
  },
}

export default browsing

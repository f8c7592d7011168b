import approval from "../approval"
import customFields from "../custom-fields"
import type { Module } from "../module"

/** The fast path of the storefront's product lists. */
const browsing: Module = {
  folder: __dirname,
  uses: [approval, customFields],
}

export default browsing

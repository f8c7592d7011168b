import customFields from "../custom-fields"
import type { Module } from "../module"

/** With PRODUCT_APPROVAL, a super-admin sees what staff write before shoppers do. */
const approval: Module = {
  folder: __dirname,
  uses: [customFields],
}

export default approval

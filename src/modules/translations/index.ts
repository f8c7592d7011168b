import type { Module } from "../module"

/** The texts of products, stores and the marketplace in other languages than their original. */
const translations: Module = {
  folder: __dirname,
  uses: [],
  tables: { markethall_translation: "owned" },
}

export default translations

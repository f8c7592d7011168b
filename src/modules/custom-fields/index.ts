import * as validators from "./api/validators"
import type { Module } from "../module"
import { customFields as readDeclarations } from "./current"
import CustomFieldService from "./services/custom-field"

/** Extra fields on products, stores, customers and orders, by configuration. */
const customFields: Module = {
  folder: __dirname,
  uses: [],
  checkSettings: readDeclarations,
  validators: Object.values(validators),
  routes: {
    "GET /admin/custom-fields": "staff",
    "GET /store/custom-fields": { access: "anyone", answersNoRecords: true },
  },
  hooks: {
    async recordSaved({ kind, record, input }, { use }) {
      const custom_fields = await use(CustomFieldService).upsert(
        kind,
        record.id,
        input.custom_fields,
      )
      Object.assign(record, { custom_fields })
    },
  },
}

export default customFields

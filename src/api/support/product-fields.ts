import type { Request } from "express"
import { refusal } from "../../services/support/catalogue-refusals"

/** The product's own fields in the body of a product form. */
export function productFieldsIn({ body }: Request): object {
  const field = ["options", "variants"].find((name) => name in body)
  if (field) throw refusal("field_belongs_in_grid", { field })
  return Object.fromEntries(Object.entries(body).filter(([name]) => name !== "grid"))
}

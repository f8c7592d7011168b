import { Customer as MedusaCustomer } from "@medusajs/medusa"
import { Entity } from "typeorm"
import type { CustomFieldValues } from "../types/custom-fields"
import { ReadOnlyColumn } from "./support/columns"

@Entity()
export class Customer extends MedusaCustomer {
  @ReadOnlyColumn({ type: "jsonb" })
  override custom_fields!: CustomFieldValues
}

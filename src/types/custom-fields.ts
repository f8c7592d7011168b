export const CUSTOM_FIELD_OWNERS = ["product", "store", "customer", "order"] as const

export type CustomFieldOwner = (typeof CUSTOM_FIELD_OWNERS)[number]

export const CUSTOM_FIELD_TYPES = [
  "string",
  "text",
  "integer",
  "float",
  "boolean",
  "date",
  "time",
  "datetime",
  "json",
  "array",
  "enum",
] as const

export interface CustomField {
  type: (typeof CUSTOM_FIELD_TYPES)[number]
  label: string
  nullable: boolean
  defaultValue?: unknown
  enum?: string[]
  /** Whether shoppers can see the field, and filter products by it. */
  public: boolean
}

export type CustomFieldDeclarations = Record<CustomFieldOwner, Record<string, CustomField>>

export type CustomFieldValues = Record<string, unknown>

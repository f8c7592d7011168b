import { z } from "zod"
import { SetupError } from "../../platform/errors"
import {
  CUSTOM_FIELD_TYPES,
  type CustomField,
  type CustomFieldDeclarations,
} from "../../types/custom-fields"
import { checkValue, describeFault, isRequired } from "./values"

const field = z
  .object({
    type: z.enum(CUSTOM_FIELD_TYPES),
    label: z.string().min(1).optional(),
    nullable: z.boolean().default(true),
    defaultValue: z.unknown(),
    enum: z.array(z.string().min(1)).min(1).optional(),
    public: z.boolean().default(false),
  })
  .strict()

const name = z
  .string()
  .regex(
    /^[a-z][a-z0-9]*(_[a-z0-9]+)*$/,
    "A name has lower-case letters, digits and single underscores",
  )
  .refine((text) => !["constructor", "prototype"].includes(text), "That name is reserved")

const fields = z.record(name, field).default({})

const file = z.object({ product: fields, store: fields, customer: fields, order: fields }).strict()

/** Fills in a declared field's label, and validates its `enum` and its default value. */
function completeField(owner: string, name: string, declared: z.infer<typeof field>): CustomField {
  const refuse = (why: string): Error => new SetupError(`${owner}.${name}: ${why}`)
  const label =
    declared.label ?? name.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase())
  const complete: CustomField = { ...declared, label }
  if ((complete.type === "enum") !== Boolean(complete.enum))
    throw refuse("The type enum, and no other, takes a list in enum")
  // Stores, customers and orders are also created by sign-up and checkout, where nobody could give
  // a value.
  if (owner !== "product" && isRequired(complete))
    throw refuse("A field that is not nullable needs a defaultValue")
  if (complete.defaultValue === undefined) return complete
  const result = checkValue(complete, complete.defaultValue)
  if ("fault" in result) throw refuse(`defaultValue ${describeFault(complete, result.fault)}`)
  return { ...complete, defaultValue: result.value }
}

export function parseDeclarations(json: unknown): CustomFieldDeclarations {
  const parsed = file.safeParse(json)
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues
    throw new SetupError(path.length ? `${path.join(".")}: ${message}` : message)
  }
  const owners = Object.entries(parsed.data).map(([owner, declared]) => [
    owner,
    Object.fromEntries(
      Object.entries(declared).map(([name, each]) => [name, completeField(owner, name, each)]),
    ),
  ])
  return Object.fromEntries(owners)
}

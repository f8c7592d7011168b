import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  product_form_stale: [
    "conflict",
    "The product's options or variants have changed since they were read",
    {
      sentence:
        "Somebody has changed this product's options or variants since you opened it, so nothing was saved. Discard your changes to see the product as it is now.",
    },
  ],
  product_handle_malformed: [
    "invalid",
    "{field} must be lower-case letters and digits, with single hyphens between them",
    { sentence: "Use only the letters a to z, digits and single hyphens, as in blue-cup-2." },
  ],
  field_belongs_in_grid: ["invalid", "{field} belongs in grid"],
  product_option_repeated: [
    "invalid",
    "{field}: another option has this title",
    { sentence: "Another option has this name." },
  ],
  variant_values_incomplete: ["invalid", "{field} must have one value for each option"],
  variant_values_repeated: [
    "invalid",
    "Two variants are both {name}. Change or remove one of them.",
  ],
  variant_value_is_placeholder: [
    "invalid",
    "“{value}” is not a value that a shopper can choose. Rename it.",
  ],
  too_many_new_variants: ["invalid", "One save can add at most {limit} variants."],
  variant_code_taken: [
    "duplicate",
    "{field}: another variant of the store has {code}",
    { sentence: "Another variant in this store has {code}." },
  ],
  sale_ends_before_start: [
    "invalid",
    "{field} must be after starts_at",
    { sentence: "The last day cannot be before the first day." },
  ],
  sale_has_no_prices: [
    "invalid",
    "A sale needs at least one product that has a price",
    { sentence: "Choose at least one product that has a price." },
  ],
  sale_prices_with_percentage: ["invalid", "A sale has either a percentage or prices"],
  sale_needs_percentage: [
    "conflict",
    "product_ids needs a sale that has a percentage",
    { sentence: "This sale no longer has a percentage. Open it again to see its prices." },
  ],
  sale_not_plain: [
    "notAllowed",
    "The prices of this list can be changed only through /admin/price-lists",
    { sentence: "This sale has special terms, so its prices cannot be changed here." },
  ],
})

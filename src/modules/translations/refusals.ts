import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  locale_not_offered: [
    "invalid",
    "The marketplace does not offer the language {locale}. Its languages are {offered}",
  ],
  translated_value_unknown: ["invalid", 'The option "{option}" has no value "{value}"'],
  translated_values_alike: [
    "invalid",
    'Two values of the option "{option}" would both read "{value}"',
  ],
})

import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "customFields.boolean.false": "false",
  "customFields.boolean.true": "true",
  "customFields.invalidJson": "{label} is not valid JSON",
  "customFields.title": "Custom fields",
})

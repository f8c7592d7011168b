import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "deleteAction.blocked": "This cannot be done yet:",
  "deleteAction.consequences": "What depends on this:",
  "deleteAction.nothing": "Nothing else depends on this.",
  "deleteAction.unknown": "What depends on this could not be loaded. Cancel, and try again.",
})

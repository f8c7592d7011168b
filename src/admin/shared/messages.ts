import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "answer.lost":
    "The server's answer did not arrive, so this may or may not have been done. Press the button again to find out: nothing is done twice.",
  "answer.tryAgain": "Please try again.",
})

import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("mail", {
  "invite.subject": "You are invited to {team}",
  "invite.text": "You have been invited to join {team}. The link works for 7 days.",
  "invite.accept": "Accept the invite",
  "passwordReset.subject": "Reset your password",
  "passwordReset.text":
    "The link works for 15 minutes. If you did not ask for it, you need do nothing.",
  "passwordReset.choose": "Choose a new password",
  "applicationReceived.subject": "We have your application for {name}",
  "applicationReceived.text":
    "You will hear from us once it is decided. Until then, you can prepare your store.",
  "applicationReceived.signIn": "Sign in",
  "newApplication.subject": "{name} has applied to sell",
  "newApplication.text": "{name} is waiting for a decision.",
  "newApplication.open": "Open the application",
  "store.openDashboard": "Open the dashboard",
  "store.approved.subject": "{name} has been approved",
  "store.approved.text": "Shoppers can now find your store and buy from it.",
  "store.reinstated.subject": "{name} has been reinstated",
  "store.reinstated.text": "Your store is selling again.",
  "store.rejected.subject": "{name} has been rejected",
  "store.rejected.text": "Your store will not be opened.",
  "store.reconsidered.subject": "The application of {name} is being reconsidered",
  "store.reconsidered.text":
    "You can sign in again and prepare your store. You will hear from us once the application is decided.",
  "store.closed.subject": "{name} has been closed",
  "store.closed.text": "Your store no longer sells, and your team can no longer sign in.",
  "store.suspended.subject": "{name} has been suspended",
  "store.suspended.text":
    "Your store is hidden, and its payouts are held. You can still ship open orders, and refund those that you have not been paid for.",
})

import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "invite.invalid.hint": "Copy the whole link from your mail, or ask for a new invite.",
  "invite.invalid.title": "This link is not valid",
  "invite.joinMarketplace": "Join {name}",
  "invite.joinTeam": "Join the team",
  "invite.submit": "Create account",
  "invite.title": "Invite",

  "login.forgotPassword": "Forgot your password?",
  "login.help": "Help: {email}",
  "login.password": "Password",
  "login.submit": "Continue",
  "login.title": "Log in",
  "login.titleWithName": "Log in to {name}",
  "login.wrongCredentials": "These credentials do not match our records.",

  "resetPassword.askAgain": "Ask for a new link",
  "resetPassword.back": "Back to the login",
  "resetPassword.invalid": "This link is incomplete, has expired or has been used.",
  "resetPassword.request.sent": "If {email} has an account, a mail with a link is on its way.",
  "resetPassword.request.submit": "Mail me a link",
  "resetPassword.submit": "Save and log in",
  "resetPassword.title": "Reset your password",

  "signUp.acceptTerms": "I accept the terms",
  "signUp.description.hint": "Shoppers read this on your store's page. You can change it later.",
  "signUp.description.label": "What do you sell?",
  "signUp.email": "Your email",
  "signUp.hint":
    "You can prepare your store at once. It opens when the marketplace has approved it.",
  "signUp.label": "Sell with us",
  "signUp.storeName": "Store name",
  "signUp.submit": "Apply",
  "signUp.terms": "The terms",
})

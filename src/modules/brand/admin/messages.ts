import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "brand.accentColor.hint": "A light one is darkened where it carries text.",
  "brand.accentColor.label": "Accent colour",
  "brand.asksLegalDetails": "Ask new stores for their legal name, country and tax ID",
  "brand.description": "Name, logo, colour, support address, terms and payment instructions",
  "brand.edit.hint": "The shop, the login page and all mail use it.",
  "brand.edit.label": "Edit brand",
  "brand.logoAlt": "The logo",
  "brand.notSet": "None",
  "brand.paymentInstructions.hint":
    "Shown at the checkout, on the order and in the receipt, for manual payment.",
  "brand.paymentInstructions.title": "Payment instructions",
  "brand.privacy.hint": "Linked from every page of the shop.",
  "brand.privacy.title": "Privacy",
  "brand.removeLogoHint": "The name stands alone.",
  "brand.returns.hint": "Also stands for the policy of a store that has none.",
  "brand.returns.title": "Returns",
  "brand.supportEmail.hint": "For shoppers and vendors. Answers to mail go there.",
  "brand.supportEmail.label": "Support address",
  "brand.tagline.hint": "The home page's heading.",
  "brand.tagline.label": "Tagline",
  "brand.terms.hint":
    "Linked from the checkout and from every page of the shop. New stores accept them when they sign up.",
  "brand.terms.title": "Terms",
  "brand.text.empty": "Not written yet.",
  "brand.text.hint": 'Plain text. A line that starts with "# " is a heading.',
  "brand.title": "Brand and legal pages",
})

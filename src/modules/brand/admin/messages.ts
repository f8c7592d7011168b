import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "brand.accentColor.hint": "A light one is darkened where it carries text.",
  "brand.accentColor.label": "Accent colour",
  "brand.asksLegalDetails": "Ask new stores for their legal name, country and tax ID",
  "brand.description":
    "Name, logo, colour, languages, support address, terms and payment instructions",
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

  "languages.add.badCode": "Enter a language's code, such as nl or pt-BR.",
  "languages.add.code": "Language code",
  "languages.add.codeHint": "It can also name a region or a script, as in pt-BR or zh-Hant.",
  "languages.add.hint":
    "The shop offers the language at once. What stores have not translated is shown in the original.",
  "languages.add.label": "Add a language",
  "languages.add.other": "Another language or region",
  "languages.address": "Address in the shop",
  "languages.default": "Default",
  "languages.hint": "Shoppers choose among these languages. You can offer up to {max}.",
  "languages.makeDefault.hint":
    "{name} takes over the shop's main addresses, and {first} moves to addresses of its own. Teams that have not chosen a language get the dashboard and their mail in the new default.",
  "languages.makeDefault.label": "Make default",
  "languages.removeHint":
    "The shop no longer offers {name}, and its addresses lead to the same pages in {first}. Translations are kept, and orders keep their language.",
  "languages.team.hint": "This applies to the whole marketplace team. Each store chooses its own.",
  "languages.team.label": "Your team's language",
  "languages.texts.english": "In English",
  "languages.texts.heading": "Labels and mail",
  "languages.texts.translated": "In this language",
  "languages.title": "Languages",
})

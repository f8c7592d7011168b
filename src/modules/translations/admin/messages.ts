import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "translations.field.description": "Description",
  "translations.field.name": "Name",
  "translations.field.payment_instructions": "Payment instructions",
  "translations.field.privacy": "Privacy",
  "translations.field.return_policy": "Return policy",
  "translations.field.returns": "Returns",
  "translations.field.subtitle": "Subtitle",
  "translations.field.terms": "Terms",
  "translations.field.text": "Text",
  "translations.field.title": "Title",
  "translations.formHint": "Where you leave a field empty, shoppers read the original.",
  "translations.hint":
    "Shoppers read the original wherever there is no translation. The language that the original is written in needs none.",
  "translations.into": "Translate into {language}",
  "translations.label": "Translate",
  "translations.named": "Translate {name}",
  "translations.noTexts": "There is no text to translate yet.",
  "translations.option": "Option “{name}”",
  "translations.original": "Original",
  "translations.outdated":
    "The original has changed since this was translated. Saving marks the translation as up to date.",
  "translations.status.complete": "Translated",
  "translations.status.none": "Not translated",
  "translations.status.outdated": "Out of date",
  "translations.status.partial": "{count} of {total} translated",
  "translations.title": "Translations",
  "translations.value": "{option}: {value}",
})

import { defineMessages } from "../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "categories.add.hint": "The new category comes last among its neighbours.",
  "categories.add.label": "Add a category",
  "categories.delete.hint": "This cannot be undone.",
  "categories.edit.hint": "The shop shows the change at once.",
  "categories.empty": "There are no categories yet.",
  "categories.hint":
    "Shoppers browse the shop by these categories, in this order. Stores put their products into them.",
  "categories.moveDown": "Move {name} down",
  "categories.moveUp": "Move {name} up",
  "categories.parent.label": "Inside",
  "categories.parent.none": "No category (top level)",
  "categories.parent.path": "{parent} > {name}",
  "categories.subcategories": "Subcategories of {name}",
  "categories.visibility.hidden": "Hidden",
  "categories.visibility.hint":
    "Stores can put products into a hidden category. Only you can put products into an internal one.",
  "categories.visibility.internal": "Internal",
  "categories.visibility.label": "Visibility",
  "categories.visibility.shown": "Shown in the shop",
  "categories.webAddress.editHint":
    "The part after /categories/. Links to the old address stop working.",
  "categories.webAddress.invalid": "Use only letters, digits and hyphens.",
  "categories.webAddress.label": "Web address",
  "categories.webAddress.newHint":
    "The part after /categories/. Leave it empty to make it from the name.",
  "categories.webAddress.path": "/categories/{address}",
  "categories.webAddress.taken":
    "Another category has the web address {address}. Choose a different one.",
})

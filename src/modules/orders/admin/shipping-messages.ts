import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "cancelItems.label": "Cancel items",
  "cancelItems.hint":
    "The shopper does not pay for these units, or is refunded for them at once, and is told by mail. Canceling everything also refunds the shipping. This cannot be undone.",
  "cancelItems.none": "Choose at least one unit.",
  "cancelItems.restock": "Put the units back in stock",
  "cancelItems.canceled": "{count, plural, one {# canceled} other {# canceled}}",
  "carriers.title": "Carriers",
  "carriers.description": "Tracking links for the carriers that you ship with",
  "carriers.hint":
    "When you ship with one of these and enter a tracking number, the shopper gets a link to the parcel.",
  "carriers.add.label": "Add carrier",
  "carriers.add.hint": "Open a parcel’s tracking page, and copy its address.",
  "carriers.url": "Tracking address",
  "carriers.urlHint": "Write {placeholder} in the place of the tracking number.",
  "carriers.remove.label": "Remove",
  "carriers.remove.hint": "Parcels that have been shipped keep their links.",
  "returnAddress.title": "Return address",
  "returnAddress.none": "None is set, so a shopper with a return has to ask where to send it.",
  "returnAddress.edit": "Edit return address",
  "returnAddress.hint":
    "A shopper gets this address with the instructions for a return. It is not public.",
})

import { defineMessages } from "../../../platform/language/catalogue"

export const t = defineMessages("dashboard", {
  "shopperChange.parcelHasLeft":
    "A parcel of this purchase has already left, and a new delivery address does not redirect it. A store that has shipped in full keeps the earlier address, and is not mailed.",
  "shopperChange.shippingOfStore": "{store}: {option}",
})

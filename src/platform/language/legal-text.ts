import { defineMessages } from "./catalogue"
import { formats } from "./formats"
import { linesOfText } from "./lines"

const t = defineMessages("document", {
  "business.tradingAs": "trading as {name}",
  "business.taxId": "Tax ID: {id}",
})

interface Business {
  name: string
  legal_name?: string | null
  legal_address?: string | null
  country_code?: string | null
  tax_id?: string | null
}

/** Returns the lines that identify a business on a document. */
export const legalText = ({
  name,
  legal_name,
  legal_address,
  country_code,
  tax_id,
}: Business): string =>
  linesOfText(
    legal_name || name,
    legal_name && legal_name !== name && t("business.tradingAs", { name }),
    legal_address,
    formats.countryName(country_code),
    tax_id && t("business.taxId", { id: tax_id }),
  )

import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  import_variant_column_missing: [
    "invalid",
    'No header row was found with "{id_heading}" or "{sku_heading}"',
  ],
  import_price_column_missing: ["invalid", 'No column has prices: head one as "Price USD"'],
  import_translation_columns_missing: [
    "invalid",
    'The file needs the columns "Kind", "Id", "Field", "Original" and one such as "Translation [de]": start from an export of translations',
  ],
  export_format_unknown: ["invalid", "context.format must be csv or xlsx"],
  import_sheet_not_text: ["invalid", "context.sheet must be a string"],
  import_encoding_unknown: ["invalid", "context.encoding: is not a known encoding"],
  import_currency_unknown: ["invalid", "context.currency_code: is not a currency's code"],
  import_columns_not_object: ["invalid", "context.columns must be an object"],
  import_column_unknown: [
    "invalid",
    "context.columns.{column}: is not a column that can be imported",
  ],
})

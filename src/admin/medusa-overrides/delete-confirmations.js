// Edits that make the confirmations on Medusa's own pages say what depends on the record. See
// edits.js for their format.

/** Puts `text` in place of a dialog's own text, which stays behind under an unused name. */
const inDialog = (file, before, kind, id) => [
  file,
  before,
  before.replace("text:", `text: await Markethall.dependentsAsText("${kind}", ${id}), unusedText:`),
]

module.exports = [
  inDialog(
    "domain/settings/regions/edit/general-section/index.tsx",
    'text: "Are you sure you want to delete this region?"',
    "region",
    "region.id",
  ),
  inDialog(
    "domain/settings/taxes/tax-rate-row.tsx",
    'text: t(\n        "taxes-confirm-delete"',
    "tax_rate",
    "row.original.id",
  ),
  inDialog(
    "domain/sales-channels/pages/details.tsx",
    'text: t(\n        "pages-confirm-delete-sales-channel"',
    "sales_channel",
    "salesChannel.id",
  ),
  [
    "domain/settings/return-reasons/detail.tsx",
    'text={t(\n            "return-reasons-are-you-sure',
    'text={<Markethall.DependentsText kind="return_reason" id={reason.id} />} unusedText={t("return-reasons-are-you-sure',
  ],
  [
    "domain/customers/groups/details.tsx",
    'text={t(\n            "groups-confirm-delete-customer-group"',
    'text={<Markethall.DependentsText kind="customer_group" id={props.customerGroup.id} />} unusedText={t("groups-confirm-delete-customer-group"',
  ],
  // This row's menu deletes without any confirmation.
  [
    "components/templates/customer-group-table/customer-groups-table.tsx",
    "onClick: () => {\n        mutate(",
    'onClick: async () => {\n if (confirm(await Markethall.dependentsAsText("customer_group", row.original.id))) mutate(',
  ],
]

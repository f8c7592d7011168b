// Changes to Medusa's own dashboard pages, which no extension point reaches. They are made while it
// is built: each is a file, a text that it must hold exactly once, and what takes that text's place.
// `Markethall` is additions.tsx.
const fs = require("node:fs")

const UPLOAD = "components/organisms/upload-modal/index.tsx"
const IMPORT = "domain/products/batch-job/import.tsx"
const NEW_PRODUCT = "domain/products/new/index.tsx"
const PRODUCT = "components/organisms/product-general-section/index.tsx"
const FULFIL = "domain/orders/details/create-fulfillment/item-table.tsx"
const ORDER = "domain/orders/details/index.tsx"

const SHELL = [
  [
    "pages/a.tsx",
    "<DashboardRoutes />",
    "<Markethall.Shell><DashboardRoutes /></Markethall.Shell>",
  ],
  [
    "components/templates/layout.tsx",
    "{children}",
    "<Markethall.Page>{children}</Markethall.Page>",
  ],
  [
    "components/organisms/sidebar/index.tsx",
    `<div className="py-3.5">`,
    `<div className="py-3.5"><SidebarMenuItem {...Markethall.overviewLink} triggerHandler={triggerHandler} />`,
  ],
  ["domain/settings/index.tsx", ">Extensions<", ">Marketplace<"],
  // A new page load, so that nothing of one user stays in memory for the next.
  ["components/molecules/user-menu/index.tsx", `navigate("/login")`, `Markethall.load("/login")`],
]

const BY_ROLE = [
  [
    "components/molecules/sidebar-menu-item/index.tsx",
    "<Collapsible\n",
    "Markethall.mayOpen(pageLink) && <Collapsible\n",
  ],
  ["components/atoms/settings-card/index.tsx", "<Link to=", "Markethall.mayOpen(to) && <Link to="],
  [
    "components/organisms/custom-table-header/index.tsx",
    "{views.map(",
    "{views.filter(Markethall.mayOpenTab).map(",
  ],
  [
    ORDER,
    "={customerActionables}",
    "={customerActionables.slice(0, Markethall.isStaff() ? 1 : 9)}",
  ],
  [
    ORDER,
    "anyItemsToFulfil && (",
    "anyItemsToFulfil && !order.children?.length && order.shipping_methods?.length > 0 && (",
  ],
  [
    "domain/orders/details/templates/payment-actionables.tsx",
    "default:\n",
    "default:\n if (Markethall.isStaff()) return null\n",
  ],
  [
    "domain/orders/details/detail-cards/summary.tsx",
    `if (isFeatureEnabled("order_editing")) {`,
    `if (isFeatureEnabled("order_editing") && Markethall.isPlain(order)) {`,
  ],
  [
    "components/organisms/timeline/index.tsx",
    "actions={actions}",
    "actions={Markethall.isPlain(order) ? actions : [actions[0], actions[2]]}",
  ],
  [
    "components/molecules/timeline-events/note.tsx",
    "useAdminUser(event.authorId)",
    "Markethall.useAuthor(event.authorId)",
  ],
  [
    "domain/customers/details/index.tsx",
    "<Actionables actions={actions} forceDropdown />",
    "{!Markethall.isStaff() && <Actionables actions={actions} forceDropdown />}",
  ],
  [
    "domain/pricing/forms/price-list-details-form/price-list-details-form.tsx",
    "<PriceListCustomerGroups form={form} layout={layout} />",
    "{!Markethall.isStaff() && <PriceListCustomerGroups form={form} layout={layout} />}",
  ],
  [
    "domain/discounts/new/discount-form/use-condition-modal-items.tsx",
    "return items\n",
    `return items.filter(({ value }) => value !== "customer_groups" || !Markethall.isStaff())\n`,
  ],
  [
    "domain/settings/currencies/components/currency-tax-setting.tsx",
    "checked={value}",
    "checked={value} disabled={Markethall.isStaff()}",
  ],
  [
    "components/templates/customer-table/index.tsx",
    "]}\n                linkTo=",
    "].slice(Markethall.isStaff() ? 1 : 0)} linkTo=",
  ],
  // Analytics are off, and their settings are not for staff.
  ["pages/invite.tsx", "await createAnalyticsConfig(data.analytics)", ""],
]

const template = fs.readFileSync(require.resolve("../../../data/product-import-template.csv"))

const IMPORTING = [
  [UPLOAD, `accept="text/csv"`, `accept=".csv,.tsv,.txt,.xlsx,text/csv"`],
  [UPLOAD, `"upload-modal-only-csv-files-are-supported"`, `"upload-modal-csv-or-xlsx"`],
  [UPLOAD, "Only .csv files are supported.", "Use a .csv or an .xlsx file."],
  // Medusa's template has its prices in cents, though they are read as whole currency.
  [
    "domain/products/batch-job/download-template.ts",
    "encodeURI(ProductImportCSV)",
    `"data:text/csv;base64,${template.toString("base64")}"`,
  ],
  [UPLOAD, "medusa-template.csv", "product-import-template.csv"],
  [UPLOAD, "size={2967}", `size={${template.length}}`],
  [UPLOAD, "errorMessage={errorMessage}", ""],
  [
    UPLOAD,
    `<div className="text-grey-90 inter-large-semibold mt-8`,
    `{hasError && <Markethall.ImportFaults faults={errorMessage} />}
     <div className="text-grey-90 inter-large-semibold mt-8`,
  ],
  [
    IMPORT,
    `t("batch-job-import-failed"`,
    `e.response?.data?.message ?? t("batch-job-import-failed"`,
  ],
  [IMPORT, `"batch-job-imports-description"`, `"batch-job-imports-by-handle"`],
  [
    IMPORT,
    "To update existing products/variants you must set an existing id in the Product/Variant id columns. If the value is unset a new record will be created.",
    "A row updates the product that has its id, its handle or, with neither, its title. Other rows make new products.",
  ],
]

const PRODUCTS = [
  [PRODUCT, `product?.status === "draft"`, `product?.status !== "published"`],
  [
    PRODUCT,
    "draftState={",
    `draftState={{ proposed: "Proposed", rejected: "Rejected" }[product.status] ?? `,
  ],
  [
    NEW_PRODUCT,
    "<DiscountableForm form=",
    `<Markethall.Zone name="product.new.fields" form={form} /><DiscountableForm form=`,
  ],
  [NEW_PRODUCT, "mutate(payload, {", "mutate({ ...payload, custom_fields: data.custom_fields }, {"],
  // As a component, the list would start anew at each change of a batch job, losing its search,
  // its open menu and the answer to what was chosen there.
  ["domain/products/overview/index.tsx", "<CurrentView />", "{CurrentView()}"],
  // A copy is made of what the list has loaded.
  [
    "components/templates/product-table/index.tsx",
    `fields: "id,`,
    `fields: "id,subtitle,description,custom_fields,`,
  ],
  [
    "components/templates/product-table/use-copy-product.ts",
    `"external_id",`,
    `"external_id", "version", "rating", "review_count", "rejection_reason",`,
  ],
  [
    "components/templates/product-table/use-copy-product.ts",
    `replace(/:/g, "-")`,
    `replace(/[:\\s]/g, "-")`,
  ],
]

const FAULTS = [
  [
    "main.tsx",
    `import "./i18n"`,
    `import "./i18n"\nimport "./extensions/markethall/admin/stock/missed-updates"`,
  ],
  // As a picture, each flag would be fetched from another site.
  ["components/templates/order-table/use-order-column.tsx", `\n                  svg\n`, "\n"],
  // A custom line has no variant.
  [FULFIL, "availableQuantity: item.variant.", "availableQuantity: item.variant?."],
  [FULFIL, "inStockQuantity: item.variant.", "inStockQuantity: item.variant?."],
  [
    "domain/orders/details/receive-return/index.tsx",
    " refetch()\n",
    " Markethall.refetchOrders()\n",
  ],
  [
    "components/templates/discount-table/use-copy-promotion.tsx",
    "await createPromotion.mutate(",
    "copy.rule.conditions = await Markethall.conditionsOf(promotion)\n await createPromotion.mutate(",
  ],
]

module.exports = [...SHELL, ...BY_ROLE, ...IMPORTING, ...PRODUCTS, ...FAULTS]

// Changes to Medusa's own dashboard pages, which no extension point reaches. They are made while it
// is built: each is a file, a text that it must hold exactly once, and what takes that text's place.
// `Markethall` is additions.tsx.
const UPLOAD = "components/organisms/upload-modal/index.tsx"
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
  [
    "components/organisms/login-card/index.tsx",
    `navigate("/a/orders")`,
    `Markethall.load("/a/orders")`,
  ],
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
  [ORDER, "anyItemsToFulfil && (", "anyItemsToFulfil && !order.children?.length && ("],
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
  // Analytics are off, and their settings are not for staff.
  ["pages/invite.tsx", "await createAnalyticsConfig(data.analytics)", ""],
]

module.exports = [
  ...SHELL,
  ...BY_ROLE,
  ["main.tsx", `import "./i18n"`, `import "./i18n"\nimport "./extensions/stock/missed-updates"`],
  // As a picture, each flag would be fetched from another site.
  ["components/templates/order-table/use-order-column.tsx", `\n                  svg\n`, "\n"],
  [UPLOAD, `accept="text/csv"`, `accept=".csv,.tsv,.txt,.xlsx,text/csv"`],
  [UPLOAD, `"upload-modal-only-csv-files-are-supported"`, `"upload-modal-csv-or-xlsx"`],
  [UPLOAD, "Only .csv files are supported.", "Use a .csv or an .xlsx file."],
]

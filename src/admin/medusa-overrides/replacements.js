// Files of Medusa's dashboard that are replaced whole. Each replacement has the same default export.
module.exports = {
  "components/organisms/login-card/index.tsx": "admin/sign-in/login-card",
  "components/seo/index.tsx": "admin/shell/title",
  "components/templates/layout.tsx": "admin/shell/layout",
  "components/templates/login-layout.tsx": "admin/sign-in/layout",
  "domain/customers/index.tsx": "modules/orders/admin/customers/pages",
  "domain/discounts/index.tsx": "admin/codes/pages",
  "domain/gift-cards/index.tsx": "admin/gift-cards/pages",
  "domain/product-categories/index.tsx": "admin/categories/pages",
  "domain/orders/index.tsx": "modules/orders/admin/pages",
  "domain/pricing/index.tsx": "admin/sales/pages",
  "domain/products/edit/index.tsx": "admin/products/page",
  "domain/products/overview/index.tsx": "admin/products/list",
  "domain/settings/users/index.tsx": "admin/team/all-users",
  "pages/invite.tsx": "admin/sign-in/invite",
}

// Files of Medusa's dashboard that give way to one of ours as a whole, which has the same default export.
module.exports = {
  "components/organisms/help-dialog/index.tsx": "admin/shell/help",
  "components/organisms/login-card/index.tsx": "admin/entrance/login-card",
  "components/seo/index.tsx": "admin/shell/title",
  "components/templates/login-layout.tsx": "admin/entrance/layout",
}

// Plugins, and the policies of what you add to this clone: see docs/extending.md.
module.exports = require("markethall").defineConfig({
  plugins: [],
})

// Medusa reads its configuration from this file. It is made from the settings: see docs/settings.md.
module.exports = require("./dist/runtime/medusa-config").medusaConfig()

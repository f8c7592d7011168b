const path = require("node:path")

const folderOf = (name) => path.dirname(require.resolve(`${name}/package.json`))

module.exports = {
  projectConfig: {
    database_url: process.env.DATABASE_URL,
    jwt_secret: process.env.JWT_SECRET,
    cookie_secret: "bench",
  },
  plugins: [folderOf("medusa-fulfillment-manual"), folderOf("medusa-payment-manual")],
  modules: {
    eventBus: { resolve: require.resolve("@medusajs/event-bus-local") },
    cacheService: { resolve: require.resolve("@medusajs/cache-inmemory") },
  },
  featureFlags: { analytics: false, product_categories: true, tax_inclusive_pricing: true },
}
